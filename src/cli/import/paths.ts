import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isReadyProfiles, PROFILES_HEAD_BYTES } from '../../formats/archive/read';
import type { FileKind } from '../../formats/sniff';
import { CommandError } from '../command';
import { atPath, inspect } from '../input';
import { warn } from '../output';

const IN_ORDER = new Intl.Collator('en', { numeric: true });

const IMAGE_KINDS: FileKind[] = ['png', 'jpeg', 'tiff', 'bmp', 'gif', 'webp'];
const OTHER_KINDS: FileKind[] = ['cdf', 'mat', 'wav'];

/** A download that failed leaves an empty file or a web page under a scan's name. */
const IMAGE_NAME = /\.(png|jpe?g|tiff?)$/i;

export interface GivenFiles {
  scans: string[];
  others: string[];
}

/** Null for what cannot be looked into twice, such as a pipe, or at all. */
async function kindOf(path: string): Promise<FileKind | null> {
  if (!(await stat(path).catch(() => null))?.isFile()) return null;
  try {
    return (await inspect(path)).kind;
  } catch (error) {
    if (error instanceof CommandError) return null;
    throw error;
  }
}

/** A text is told by its start, since it may be a table of positions too long to hold. */
async function holdsProfiles(path: string): Promise<boolean> {
  const chunks = await atPath(path, () =>
    createReadStream(path, { end: PROFILES_HEAD_BYTES }).toArray(),
  );
  return isReadyProfiles(Buffer.concat(chunks as Buffer[]));
}

async function listOf(
  path: string,
  isNamed: boolean,
  kinds = OTHER_KINDS,
): Promise<keyof GivenFiles | null> {
  const kind = await kindOf(path);
  if (kind && IMAGE_KINDS.includes(kind)) return 'scans';
  if (isNamed || (kind && kinds.includes(kind))) return 'others';
  if (IMAGE_NAME.test(path)) return 'scans';
  return kind === 'text' && (await holdsProfiles(path)) ? 'others' : null;
}

/** The paths of what a folder holds, in the order of their numbers, without what is hidden. */
export const entriesOf = async (folder: string): Promise<string[]> =>
  (await atPath(folder, () => readdir(folder)))
    .filter((name) => !name.startsWith('.'))
    .sort(IN_ORDER.compare)
    .map((name) => join(folder, name));

/** Of a folder's entries: the scans, and the ready profiles and files of these kinds. */
export async function sortedFiles(
  paths: readonly string[],
  kinds: FileKind[],
): Promise<GivenFiles> {
  const files: GivenFiles = { scans: [], others: [] };
  for (const path of paths) {
    const list =
      (await stat(path).catch(() => null))?.isFile() && (await listOf(path, false, kinds));
    if (list) files[list].push(path);
  }
  return files;
}

/**
 * Sorts the paths into scans and other files, and opens folders to any depth. In a folder, what
 * holds no ionogram or profile is passed over, and so is the folder `out`.
 */
export async function givenFiles(paths: readonly string[], out: string): Promise<GivenFiles> {
  const files: GivenFiles = { scans: [], others: [] };
  const entered = new Set<string>();
  const outPath = await realpath(out).catch(() => null);

  async function visit(path: string, isNamed: boolean): Promise<void> {
    if ((await stat(path).catch(() => null))?.isDirectory()) {
      const real = await realpath(path);
      if (entered.has(real) || (real === outPath && !isNamed)) return;
      entered.add(real);
      for (const entry of await entriesOf(path)) await visit(entry, false);
      return;
    }
    const list = await listOf(path, isNamed);
    if (list) files[list].push(path);
  }
  for (const path of paths) {
    const count = (): number => files.scans.length + files.others.length;
    const before = count();
    await visit(path, true);
    if (count() === before) warn(`${path}: This is a folder with no scan or other ionogram in it.`);
  }
  return { ...files, scans: [...new Set(files.scans)] };
}
