import { copyFile, lstat, mkdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, format, parse } from 'node:path';
import type { TracePoint } from '../../core/physics/trace';
import { TRACE_COLUMNS } from '../../formats/table/traces';
import { csvText } from '../../formats/table/write';
import { inputError, usageError } from '../command';
import { atPath } from '../input';
import { warn } from '../output';

const { id, mode, frequencyMhz, depthKm } = TRACE_COLUMNS;
const HEADER = [...[id, mode, frequencyMhz, depthKm].map(({ name }) => name), 'source', 'verdict'];

export interface ScaledFrame {
  id: string;
  status: string;
  points: readonly TracePoint[];
}

/** What was there may be an operator's work, so it is kept under another name. */
async function keepOld(path: string, text: string): Promise<void> {
  const old = await stat(path).catch(() => null);
  if (!old?.isFile() || old.size === 0 || (await readFile(path, 'utf8')) === text) return;
  const { dir, name, ext } = parse(path);
  const oldPath = (n: number): string => format({ dir, name: `${name}.old-${n}`, ext });
  let n = 1;
  while (await lstat(oldPath(n)).catch(() => null)) n++;
  await copyFile(path, oldPath(n));
  warn(`${path}: The table that was here is now ${oldPath(n)}.`);
}

/** Checks the path, so that a bad one shows before any work, and returns what writes the table. */
export async function tracesWriter(
  path: string,
  inputs: readonly string[],
): Promise<(frames: readonly ScaledFrame[]) => Promise<void>> {
  if (path === '') throw usageError('--out needs a file.');
  const existing = await realpath(path).catch(() => null);
  if (existing !== null) {
    if ((await stat(path)).isDirectory())
      throw inputError(`${path}: This is a folder, not a file.`);
    for (const input of new Set(inputs)) {
      if (existing === (await realpath(input).catch(() => null))) {
        throw usageError(`--out would overwrite the input ${input}. Choose another file.`);
      }
    }
  }
  await atPath(dirname(path), () => mkdir(dirname(path), { recursive: true }));

  return async (frames) => {
    const rows = frames.flatMap(({ id, status, points }) =>
      points.map((p) => [id, p.mode, p.frequencyMhz, p.depthKm, 'automatic', status]),
    );
    const text = csvText(HEADER, rows);
    await atPath(path, () => keepOld(path, text));
    await atPath(path, () => writeFile(path, text));
    warn(`Wrote ${path}`);
  };
}
