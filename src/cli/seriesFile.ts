import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { seriesCsv, type SeriesEntry } from '../formats/table/series';
import { usageError } from './command';
import { atPath } from './input';
import { warn } from './output';

/**
 * Makes the folder, so that a bad one shows before any work, and returns what writes its
 * series.csv. Paths in the soundings table are rewritten to lead to the same files from there.
 */
export async function seriesWriter(
  folder: string,
  inputs: { soundings: string; traces: string },
): Promise<(entries: readonly SeriesEntry[]) => Promise<void>> {
  if (folder === '') throw usageError('--out needs a folder.');
  await atPath(folder, () => mkdir(folder, { recursive: true }));
  const path = join(folder, 'series.csv');
  const existing = await realpath(path).catch(() => null);
  for (const input of Object.values(inputs)) {
    if (existing === (await realpath(input).catch(() => input))) {
      throw usageError(`--out would overwrite the input ${input}. Choose another folder.`);
    }
  }

  const [from, to] = await Promise.all([realpath(dirname(inputs.soundings)), realpath(folder)]);
  const moved = (file?: string): string | undefined =>
    file && relative(to, resolve(from, file)).replaceAll(sep, '/');
  return async (entries) => {
    const text = seriesCsv(
      entries.map(({ row, inversion }) => ({
        row: { ...row, file: moved(row.file), calibration: moved(row.calibration) },
        inversion,
      })),
    );
    await atPath(path, () => writeFile(path, text));
    warn(`Wrote ${path}`);
  };
}
