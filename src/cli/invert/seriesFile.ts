import { mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { seriesHeader, type SeriesLayout } from '../../formats/table/series';
import type { OpenRow } from '../../formats/table/soundings';
import { csvLines } from '../../formats/table/write';
import { inputError, usageError } from '../command';
import { atPath } from '../input';
import { outliveClosedPipe, warn } from '../output';

export interface SeriesFile {
  /** The row with its paths rewritten to lead to the same files from the series' folder. */
  relocate: (row: OpenRow) => OpenRow;
  append: (line: string) => Promise<void>;
  finish: () => Promise<void>;
}

/**
 * Starts the folder's series.csv, so that a bad folder shows before any work. It is written under
 * another name until it is whole, so a run that is cut short leaves the last one as it was.
 */
export async function startSeries(
  folder: string,
  layout: SeriesLayout,
  inputs: { soundings: string; traces: string },
): Promise<SeriesFile> {
  if (folder === '') throw usageError('--out needs a folder.');
  await atPath(folder, () => mkdir(folder, { recursive: true }));
  const path = join(folder, 'series.csv');
  const existing = await realpath(path).catch(() => null);
  for (const input of Object.values(inputs)) {
    if (existing === (await realpath(input).catch(() => input))) {
      throw usageError(`--out would overwrite the input ${input}. Choose another folder.`);
    }
  }
  if (existing !== null && (await stat(existing)).isDirectory()) {
    throw inputError(`${path}: This is a folder, not a file.`);
  }

  const [from, to] = await Promise.all([realpath(dirname(inputs.soundings)), realpath(folder)]);
  const moved = (file?: string): string | undefined =>
    file && relative(to, resolve(from, file)).replaceAll(sep, '/');
  const partPath = `${path}.part`;
  const part = await atPath(path, () => open(partPath, 'w'));
  const append = (line: string): Promise<void> =>
    atPath(path, () => part.appendFile(line)).catch(async (error: unknown) => {
      await rm(partPath, { force: true });
      throw error;
    });
  await append(csvLines([seriesHeader(layout)]));
  outliveClosedPipe();
  return {
    relocate: (row) => ({ ...row, file: moved(row.file), calibration: moved(row.calibration) }),
    append,
    async finish() {
      await atPath(path, () => part.close().then(() => rename(partPath, path)));
      warn(`Wrote ${path}`);
    },
  };
}
