import { csvText, type Cell } from './write';

/** A row of a table, by column name. */
export type FlatRecord = Record<string, Cell | boolean>;

/** The numbers, texts and flags of a JSON object, without its lists. */
export const scalarsOf = (json: object): FlatRecord =>
  Object.fromEntries(
    Object.entries(json as Record<string, Cell | boolean | object>).filter(
      (entry): entry is [string, Cell | boolean] =>
        entry[1] === null || typeof entry[1] !== 'object',
    ),
  );

/** CSV with every column that any record has. Flags are written `true` and `false`. */
export function recordsCsv(records: readonly FlatRecord[]): string {
  const names = new Set<string>();
  for (const record of records) for (const name in record) names.add(name);
  const header = [...names];
  const cellOf = (value: FlatRecord[string]): Cell =>
    typeof value === 'boolean' ? String(value) : value;
  return csvText(
    header,
    records.map((record) => header.map((name) => cellOf(record[name]))),
  );
}
