import type { FrameImage } from '../schema';
import { baseName, stemOf } from './opened';

/** macOS spells й and é in file names with two characters each. */
export const fileKey = (path: string): string => baseName(path).normalize().toLowerCase();

/** Where a path that is written in the table at `from` leads, within the drop. */
export function pathKey(path: string, from = ''): string {
  const parts = from.split('/').slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/').normalize().toLowerCase();
}

export const pathOf = ({ path, fileName }: FrameImage): string => path ?? fileName;

/** Paths start at whichever folder was dropped, so two may name one file if one ends the other. */
export function mayBeOneFile(a: string, b: string): boolean {
  const [first, second] = [`/${pathKey(a)}`, `/${pathKey(b)}`];
  return first.endsWith(second) || second.endsWith(first);
}

export const folderOf = (path: string): string => path.split('/').slice(0, -1).join('/');

/** A name that tells a file from those of its name in other folders. */
export const nameWithFolder = (path: string): string =>
  [baseName(folderOf(path)), stemOf(path)].filter(Boolean).join('-');
