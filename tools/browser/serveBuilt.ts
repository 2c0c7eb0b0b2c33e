import { spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** Starts the built `ionowave serve` on a free port. `IONOWAVE_DIST` names another build than `dist`. */
export function serveBuilt(
  cli = resolve(process.env.IONOWAVE_DIST ?? 'dist', 'cli/ionowave.js'),
): Promise<{ url: string; stop: () => void }> {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((started, failed) => {
    server.once('exit', () =>
      failed(new Error('The app could not be served. Run `npm run build` first.')),
    );
    server.stdout.once('data', (line: Buffer) => {
      started({ url: /http\S+/.exec(line.toString())?.[0] ?? '', stop: () => server.kill() });
    });
  });
}
