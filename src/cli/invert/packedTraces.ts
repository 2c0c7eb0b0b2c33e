import { TRACE_MODES, type EchoPoint } from '../../core/physics/trace';
import { fail, ok, type Result } from '../../core/result';
import { readTraces, tracesById, type TraceRow } from '../../formats/table/traces';
import { CommandError } from '../command';
import { readRows } from '../input';

/** A traces table in a tenth of the memory of its rows. */
export interface PackedTraces {
  /** The line where each id first stands, and its stretch of `numbers`. */
  byId: Map<string, { line: number; start: number; end: number }>;
  /** For each point: the index of its mode, its frequency, depth and time, and the index of its flags. */
  numbers: Float64Array;
  /** Each list of flags that occurs. */
  flagLists: string[][];
}

const FIELDS = 5;

/** A failure is the message for the user, as plain text so that it can cross between threads. */
export async function readPackedTraces(path: string): Promise<Result<PackedTraces, string>> {
  let rows;
  try {
    rows = await readRows(path, readTraces);
  } catch (error) {
    if (error instanceof CommandError) return fail(error.message);
    throw error;
  }
  const numbers = new Float64Array(FIELDS * rows.length);
  const packed: PackedTraces = { byId: new Map(), numbers, flagLists: [] };
  const listIndices = new Map<string, number>();
  function indexOfFlags({ flags = [], automatic }: TraceRow): number {
    // The `source` column says the same as the flag.
    const list = automatic && !flags.includes('automatic') ? [...flags, 'automatic'] : flags;
    const key = list.join(' ');
    const index = listIndices.get(key) ?? packed.flagLists.push(list) - 1;
    listIndices.set(key, index);
    return index;
  }

  let end = 0;
  for (const [id, points] of tracesById(rows)) {
    const start = end;
    for (const point of points) {
      const { mode, frequencyMhz, depthKm, timeS = NaN } = point;
      numbers.set(
        [TRACE_MODES.indexOf(mode), frequencyMhz, depthKm, timeS, indexOfFlags(point)],
        end,
      );
      end += FIELDS;
    }
    packed.byId.set(id, { line: points[0].line, start, end });
  }
  return ok(packed);
}

export function pointsOf({ byId, numbers, flagLists }: PackedTraces, id: string): EchoPoint[] {
  const { start, end } = byId.get(id) ?? { start: 0, end: 0 };
  const points = [];
  for (let i = start; i < end; i += FIELDS) {
    points.push({
      mode: TRACE_MODES[numbers[i]],
      frequencyMhz: numbers[i + 1],
      depthKm: numbers[i + 2],
      timeS: Number.isNaN(numbers[i + 3]) ? undefined : numbers[i + 3],
      flags: flagLists[numbers[i + 4]],
    });
  }
  return points;
}
