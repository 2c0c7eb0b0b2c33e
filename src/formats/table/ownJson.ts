// Our own JSON files of traces and of a series open wherever their tables do.
import * as z from 'zod/mini';
import { recordsCsv, scalarsOf } from './records';

const records = z.array(z.looseObject({}));
const schema = z.looseObject({
  ionowave_version: z.string(),
  series: z.optional(records),
  soundings: z.optional(z.array(z.looseObject({ points: records }))),
});

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** The same table as CSV, or null for any other text. */
export function ownJsonAsCsv(text: string): string | null {
  if (!/^\s*\{/.test(text)) return null;
  const { data } = schema.safeParse(parsed(text));
  if (!data) return null;
  const { series, soundings, method, modes, mg, map } = data;
  const points = soundings?.flatMap(({ id, simulated, points: own }) =>
    own.map((point) => ({ id, ...point, simulated, method, modes, mg, map })),
  );
  const rows = series ?? points;
  return rows ? recordsCsv(rows.map(scalarsOf)) : null;
}
