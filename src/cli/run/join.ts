import { readFile } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import Papa from 'papaparse';
import { GrowingFile } from '../files';
import { atPath } from '../input';

const PREFIXED = new Set(['id', 'file', 'calibration']);

async function cellsAt(path: string, preview = 0): Promise<string[][]> {
  const text = await atPath(path, () => readFile(path, 'utf8'));
  return Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: true, preview }).data;
}

/** A column that only a later table has goes after the one that it follows there. */
function withColumns(header: string[], names: readonly string[]): string[] {
  return names.reduce(
    (all, name, i) =>
      all.includes(name) ? all : all.toSpliced(all.indexOf(names[i - 1]) + 1, 0, name),
    header,
  );
}

/** The rolls' series as one table, written a roll at a time. Ids and paths start with their roll's folder. */
export async function joinSeries(paths: readonly string[], joinedPath: string): Promise<void> {
  let header: string[] = [];
  for (const path of paths) header = withColumns(header, (await cellsAt(path, 1))[0]);
  const joined = new GrowingFile(joinedPath);
  const append = (rows: string[][]) => joined.append(`${Papa.unparse(rows, { newline: '\n' })}\n`);
  await append([header]);
  for (const path of paths) {
    const [names, ...rows] = await cellsAt(path);
    const roll = relative(dirname(joinedPath), dirname(path))
      .replaceAll(sep, '/')
      .replace(/^[=+\-@]/, './$&');
    const places = header.map((name) => names.indexOf(name));
    const cellOf = (row: string[], i: number): string => {
      const cell = places[i] < 0 ? '' : row[places[i]];
      return cell !== '' && PREFIXED.has(header[i]) ? `${roll}/${cell}` : cell;
    };
    await append(rows.map((row) => header.map((_, i) => cellOf(row, i))));
  }
  await joined.finish();
}
