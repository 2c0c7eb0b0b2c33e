import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, resolve } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const PATH = '/courses/physics/ionowave/';

/** A plain file server with the built app under a sub-path. It sets no header but the type. */
export async function staticHost() {
  /** Text to add to a file, as a new release would change it. */
  const additions = new Map<string, string>();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    const name = pathname.startsWith(PATH) ? pathname.slice(PATH.length) || 'index.html' : '-';
    const path = resolve(process.env.IONOWAVE_DIST ?? 'dist', 'app', name);
    const body = await readFile(path).catch(() => null);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
    response.end(body && Buffer.concat([body, Buffer.from(additions.get(name) ?? '')]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${PATH}`,
    additions,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
