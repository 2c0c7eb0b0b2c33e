import { once } from 'node:events';

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function warn(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** Prints `{"soundings": [...]}` a sounding at a time, so that a large batch is never one string. */
export async function printSoundingsJson<T>(
  soundings: AsyncIterable<T> | Iterable<T>,
  toJson: (sounding: T) => object,
): Promise<void> {
  let lead = '\n';
  await print('{"soundings": [');
  for await (const sounding of soundings) {
    await print(lead + JSON.stringify(toJson(sounding)));
    lead = ',\n';
  }
  await print('\n]}\n');
}

/** A number to so many decimals, or a dash where it is unknown. */
export const fixed = (value: number | null | undefined, decimals: number): string =>
  value?.toFixed(decimals) ?? '-';

/** Prints aligned columns: numbers to the right, words to the left. */
export async function printTable(header: string[], rows: string[][]): Promise<void> {
  const columns = header.map((name, i) => ({
    width: rows.reduce((width, row) => Math.max(width, row[i].length), name.length),
    numeric: rows.every((row) => row[i] === '-' || !Number.isNaN(Number(row[i]))),
  }));
  const format = (row: string[]): string =>
    columns
      .map(({ width, numeric }, i) => (numeric ? row[i].padStart(width) : row[i].padEnd(width)))
      .join('  ')
      .trimEnd();
  await print(`${[header, ...rows].map(format).join('\n')}\n`);
}
