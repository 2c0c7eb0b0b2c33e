// Writing that leaves no cut file under its final name, and overwrites nobody's work.
import { constants } from 'node:fs';
import { access, appendFile, lstat, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, format, join, parse, resolve } from 'node:path';
import { inputError, usageError } from './command';
import { atPath } from './input';
import { warn } from './output';

/** A device or a pipe, such as /dev/stdout, which can only be written straight. */
export async function isStream(path: string): Promise<boolean> {
  const stats = await stat(path).catch(() => null);
  return stats !== null && !stats.isFile() && !stats.isDirectory();
}

/** Afterwards the file is either as it was or whole. */
export const writeWhole = (path: string, content: string | Uint8Array): Promise<void> =>
  atPath(path, async () => {
    if (await isStream(path)) return writeFile(path, content);
    const target = await realpath(path).catch(() => path);
    const part = `${target}.part`;
    try {
      await rm(part, { force: true });
      await writeFile(part, content, { flag: 'wx' });
      await rename(part, target);
    } catch (error) {
      await rm(part, { force: true }).catch(() => undefined);
      throw error;
    }
  });

/** Fails now if nothing could be written in the folder later. It creates nothing that stays. */
export async function checkFolder(path: string): Promise<void> {
  let nearest = resolve(path);
  while (!(await lstat(nearest).catch(() => null))) nearest = dirname(nearest);
  if (!(await atPath(path, () => stat(nearest))).isDirectory())
    throw inputError(
      `${nearest === resolve(path) ? path : nearest}: This is a file, not a folder.`,
    );
  const probe = join(nearest, `.ionowave-${process.pid}`);
  try {
    await writeFile(probe, '');
    await rm(probe);
  } catch (error) {
    const { code = 'no cause given' } = error as NodeJS.ErrnoException;
    throw inputError(`${path}: Nothing can be written in this folder (${code}).`);
  }
}

/** The same for one file, which may be there already. */
export async function checkFile(path: string): Promise<void> {
  const stats = await stat(path).catch(() => null);
  if (stats?.isDirectory()) throw inputError(`${path}: This is a folder, not a file.`);
  if (stats) await atPath(path, () => access(path, constants.W_OK));
  if (!(await isStream(path))) await checkFolder(dirname(path));
}

/** What is there may be an operator's work, so it is kept as NAME.old-1.csv or the next free. */
export async function keepOld(path: string): Promise<void> {
  const { dir, name, ext } = parse(path);
  const oldPath = (n: number): string => format({ dir, name: `${name}.old-${n}`, ext });
  let n = 1;
  while (await lstat(oldPath(n)).catch(() => null)) n++;
  await atPath(path, () => rename(path, oldPath(n)));
  warn(`${path}: The table that was here is now ${oldPath(n)}.`);
}

export async function checkNotInput(path: string, inputs: readonly string[]): Promise<void> {
  const existing = await realpath(path).catch(() => null);
  for (const input of existing === null ? [] : inputs) {
    if (existing === (await realpath(input).catch(() => null)))
      throw usageError(`--out would overwrite the input ${input}. Choose another folder.`);
  }
}

/** A table too long to hold, which has another name until it is whole. */
export class GrowingFile {
  #isStarted = false;

  constructor(private readonly path: string) {}

  async append(text: string): Promise<void> {
    const part = `${this.path}.part`;
    await atPath(this.path, async () => {
      if (!this.#isStarted) await rm(part, { force: true });
      await appendFile(part, text);
    });
    this.#isStarted = true;
  }

  /** With nothing written, an earlier run's table must not pass for this one's. */
  async finish(): Promise<void> {
    const { path } = this;
    if (this.#isStarted) await atPath(path, () => rename(`${path}.part`, path));
    else if (await lstat(path).catch(() => null)) await keepOld(path);
  }
}
