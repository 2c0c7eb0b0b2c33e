import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { inputError, usageError } from '../command';
import { entriesOf, sortedFiles } from '../import/paths';
import { atPath } from '../input';
import { RECORD_NAME } from './record';

export interface Roll {
  folder: string;
  /** Its path from the folder that was given, and so the place of its results under --out. */
  name: string;
}

const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => null))?.isDirectory() ?? false;

/** The files of a roll that hold ionograms or profiles. Recordings and MAT files need an operator. */
export async function filesOfRoll(folder: string) {
  return sortedFiles(await entriesOf(folder), ['cdf']);
}

/** Every folder, at any depth, that itself holds such files. Those that `run` wrote are passed over. */
export async function findRolls(folders: readonly string[], out: string): Promise<Roll[]> {
  const rolls: Roll[] = [];
  const outPath = await realpath(out).catch(() => null);
  const entered = new Set([outPath]);

  async function visit(folder: string, name: string): Promise<void> {
    const real = await realpath(folder);
    if (entered.has(real) || (await atPath(folder, () => readdir(folder))).includes(RECORD_NAME))
      return;
    entered.add(real);
    const { scans, others } = await filesOfRoll(folder);
    if (scans.length + others.length > 0)
      rolls.push({ folder, name: name || basename(resolve(folder)) });
    for (const path of await entriesOf(folder))
      if (await isFolder(path)) await visit(path, join(name, basename(path)));
  }
  for (const folder of folders) {
    if (!(await atPath(folder, () => stat(folder))).isDirectory())
      throw inputError(`${folder}: This is a file, not a folder.`);
    if (outPath === (await realpath(folder)))
      throw usageError('--out must not be a folder that is read. Choose another.');
    await visit(folder, folders.length > 1 ? basename(resolve(folder)) : '');
  }

  const byName = new Map<string, string>();
  for (const { name, folder } of rolls) {
    const other = byName.get(name.toLowerCase());
    if (other)
      throw usageError(
        `${other} and ${folder} would share the folder ${join(out, name)}. Give a folder that holds both.`,
      );
    byName.set(name.toLowerCase(), folder);
  }
  return rolls;
}
