import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isoTime } from '../../src/core/place';
import { csvText } from '../../src/formats/table/write';
import type { Benchmark } from './measure';
import { simulatedSoundings } from './soundings';

const CLI = join(process.env.IONOWAVE_DIST ?? 'dist', 'cli/ionowave.js');

/** Tables of `count` soundings of 44 points, which repeat those of one simulated pass. */
function writeTables(folder: string, count: number): string[] {
  const pass = simulatedSoundings(250, ['X', 'O']);
  const all = Array.from({ length: count }, (_, i) => ({
    ...pass[i % pass.length].sounding,
    id: `s${i}`,
  }));
  const [soundings, traces] = [join(folder, 'soundings.csv'), join(folder, 'traces.csv')];
  const places = all.map(({ id, place: p }) => [
    id,
    isoTime(p.timeMs),
    p.latDeg,
    p.lonDeg,
    p.altKm,
  ]);
  const points = all.flatMap(({ id, points }) =>
    points.map((p) => [id, p.mode, p.frequencyMhz.toFixed(3), p.depthKm.toFixed(1)]),
  );
  writeFileSync(soundings, csvText(['id', 'time', 'lat', 'lon', 'alt_km'], places));
  writeFileSync(traces, csvText(['id', 'mode', 'f_mhz', 'depth_km'], points));
  return ['--soundings', soundings, '--traces', traces];
}

/** Runs the built command with a module that records its peak resident memory as it exits. */
async function invert(folder: string, args: string[]): Promise<{ s: number; mb: number }> {
  const [probe, peak] = [join(folder, 'probe.mjs'), join(folder, 'peak')];
  writeFileSync(
    probe,
    `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS)));`,
  );
  const start = performance.now();
  const run = spawn(
    process.execPath,
    ['--import', pathToFileURL(probe).href, CLI, 'invert', ...args],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  run.stdout.resume();
  const [status] = (await once(run, 'close')) as [number];
  if (status !== 0) throw new Error(`invert ended with status ${status}.`);
  return {
    s: (performance.now() - start) / 1000,
    mb: (Number(readFileSync(peak, 'utf8')) * 1024) / 1e6,
  };
}

export const batch: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ionowave-batch-'));
  try {
    const outputs = ['--json', '--out', join(folder, 'out')];
    const few = [...writeTables(folder, 1000), ...outputs];
    const small = await invert(folder, few);
    const alone = await invert(folder, [...few, '--threads', '1']);
    const large = await invert(folder, [...writeTables(folder, 10_000), ...outputs]);
    return [
      { name: '`invert --json --out`, 1,000 soundings of 44 points', value: small.s, unit: 's' },
      { name: 'The same on one thread', value: alone.s, unit: 's' },
      { name: '10,000 soundings against 1,000', value: large.s / small.s, unit: '×', limit: 12 },
      { name: '10,000 soundings, peak memory', value: large.mb, unit: 'MB', limit: 500 },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
};
