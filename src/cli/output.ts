import { systemCause } from './input';

let statusShown = false;
let unsavedWork = false;

/**
 * A reader such as `head` may close the pipe early. That ends the run, unless it has a file to
 * finish. Any other failure to print, such as a full disk, is unusable output.
 */
export function watchOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && process.exitCode === undefined) {
      warn(`The output could not be written: ${systemCause(error)}`);
      process.exitCode = 1;
    }
    if (!unsavedWork) process.exit();
  });
}

export function outliveClosedPipe(): void {
  unsavedWork = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

/** For a terminal: a line on stderr that the next output replaces. */
export function showStatus(text: string): void {
  clearStatus();
  process.stderr.write(text);
  statusShown = true;
}

export function print(text: string): Promise<void> {
  if (process.stdout.isTTY) clearStatus();
  return new Promise((written) => process.stdout.write(text, () => written()));
}

export function warn(message: string): void {
  clearStatus();
  process.stderr.write(`${message}\n`);
}

/** Prints `{"soundings": [...]}` from each sounding's JSON text, so that a large batch is never one string. */
export async function printSoundings(
  texts: AsyncIterable<string> | Iterable<string>,
): Promise<void> {
  let lead = '\n';
  await print('{"soundings": [');
  for await (const text of texts) {
    await print(lead + text);
    lead = ',\n';
  }
  await print('\n]}\n');
}

export function printSoundingsJson<T>(
  soundings: Iterable<T>,
  toJson: (sounding: T) => object,
): Promise<void> {
  function* texts(): Generator<string> {
    for (const sounding of soundings) yield JSON.stringify(toJson(sounding));
  }
  return printSoundings(texts());
}

/** A number to so many decimals and never “-0”, or a dash where it is unknown. */
export const fixed = (value: number | null | undefined, decimals: number): string =>
  value?.toFixed(decimals).replace(/^-(?=[0.]*$)/, '') ?? '-';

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
