import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputError, parseOptions, wholeNumber, type Command } from '../command';
import { atPath } from '../input';
import { print } from '../output';
import { CONTENT_SECURITY_POLICY } from './policy';

const HOST = '127.0.0.1';
/** Browsers keep saved projects by address, so the port never changes by itself. */
const DEFAULT_PORT = 1809;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** The whole app by URL path. Nothing else can be asked for, and a rebuild cannot tear it. */
async function loadApp(folder: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    files.set(`/${relative(folder, path).replaceAll(sep, '/')}`, await readFile(path));
  }
  return files;
}

function appServer(files: Map<string, Buffer>): Server {
  return createServer((request, response) => {
    const asked = (request.url ?? '/').split('?')[0];
    const path = asked === '/' ? '/index.html' : asked;
    const body = files.get(path);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (!body) {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    } else {
      response.writeHead(200, {
        'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Length': body.length,
        'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        'X-Content-Type-Options': 'nosniff',
        // Workers take their policy from this header, not from the page.
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      });
      response.end(body);
    }
  });
}

async function run(args: string[]): Promise<void> {
  const options = { port: { type: 'string', default: String(DEFAULT_PORT) } } as const;
  const port = wholeNumber('port', parseOptions({ args, options }).values.port, 0, 65535);
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  const server = appServer(await atPath(folder, () => loadApp(folder)));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw inputError(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use, perhaps by Ionowave itself. Choose another with --port N (or npm start -- --port N).`
        : `Cannot listen on port ${port}: ${message}`,
    );
  }
  await print(`Ionowave is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
}

export const serve: Command = {
  usage: '[--port N]',
  summary: `Serve the app on ${HOST}, port ${DEFAULT_PORT} by default. This is the default command.`,
  run,
};
