import { indicesAt, parseIndexFile } from '../core/models/iri/indexFile';
import type { SolarIndices } from '../core/models/iri/types';
import { modelMessages } from '../core/models/messages';
import type { Place } from '../core/place';
import { describeWith } from '../core/problem';
import { inputError } from './command';
import { readBytes } from './input';

export const INDICES_OPTION = { indices: { type: 'string' } } as const;

/** Gives the solar indices of a user's ig_rz.dat to the soundings that have none of their own. */
export async function withIndices<Item extends { place: Place; indices?: SolarIndices }>(
  items: readonly Item[],
  path: string | undefined,
): Promise<readonly Item[]> {
  if (path === undefined) return items;
  const table = parseIndexFile(new TextDecoder().decode(await readBytes(path)));
  if (!table.ok) throw inputError(`${path}: ${describeWith(modelMessages, table.problem)}`);
  return items.map((item) => ({
    ...item,
    indices: item.indices ?? indicesAt(table.value, item.place.timeMs) ?? undefined,
  }));
}
