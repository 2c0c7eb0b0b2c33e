import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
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

/**
 * Sorts the paths into scans and other files, and opens folders to any depth. In a folder, what
 * holds no ionogram is passed over, and so is the folder `out`.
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
      const names = (await atPath(path, () => readdir(path))).filter(
        (name) => !name.startsWith('.'),
      );
      for (const name of names.sort(IN_ORDER.compare)) await visit(join(path, name), false);
      return;
    }
    const kind = await kindOf(path);
    if (kind && IMAGE_KINDS.includes(kind)) files.scans.push(path);
    else if (isNamed || (kind && OTHER_KINDS.includes(kind))) files.others.push(path);
    else if (IMAGE_NAME.test(path)) files.scans.push(path);
  }
  for (const path of paths) {
    const count = (): number => files.scans.length + files.others.length;
    const before = count();
    await visit(path, true);
    if (count() === before) warn(`${path}: This is a folder with no scan or other ionogram in it.`);
  }
  return { ...files, scans: [...new Set(files.scans)] };
}
