import { spawnSync } from 'node:child_process';

/** A child's `maxRSS` starts from its parent's, so the peak is the kernel's own mark, or else sampled. */
const WATCH = `import { readFileSync } from 'node:fs';
let peak = 0;
const own = () => process.platform === 'linux' ? 1024 * /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] : 0;
const look = () => (peak = Math.max(peak, process.memoryUsage.rss()));
setInterval(look, 5).unref();
process.on('exit', () => console.error('used', Math.max(own(), look()), process.cpuUsage().user + process.cpuUsage().system));`;

/** Runs the built command, and gives what it printed and what it took. */
export function measuredCommand(...args: string[]) {
  const watch = `--import=data:text/javascript,${encodeURIComponent(WATCH)}`;
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [watch, 'dist/cli/ionowave.js', ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  const [, peakMb, processorS] = ([...stderr.matchAll(/^used (\d+) (\d+)/gm)].at(-1) ?? []).map(
    (n) => Number(n) / 1e6,
  );
  return { status, stderr, seconds, processorS, peakMb };
}
