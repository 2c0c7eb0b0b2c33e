import { TRACE_MODES, type EchoPoint } from '../../core/physics/trace';
import { fail, ok, type Result } from '../../core/result';
import { readTraces, tracesById } from '../../formats/table/traces';
import { CommandError } from '../command';
import { readRows } from '../input';

/** A traces table in a tenth of the memory of its rows. */
export interface PackedTraces {
  /** The line where each id first stands, and its stretch of `numbers`. */
  byId: Map<string, { line: number; start: number; end: number }>;
  /** For each point, the index of its mode, its frequency and its depth. */
  numbers: Float64Array;
}

/** A failure is the message for the user, as plain text so that it can cross between threads. */
export async function readPackedTraces(path: string): Promise<Result<PackedTraces, string>> {
  let rows;
  try {
    rows = await readRows(path, readTraces);
  } catch (error) {
    if (error instanceof CommandError) return fail(error.message);
    throw error;
  }
  const packed: PackedTraces = { byId: new Map(), numbers: new Float64Array(3 * rows.length) };
  let end = 0;
  for (const [id, points] of tracesById(rows)) {
    const start = end;
    for (const { mode, frequencyMhz, depthKm } of points) {
      packed.numbers.set([TRACE_MODES.indexOf(mode), frequencyMhz, depthKm], end);
      end += 3;
    }
    packed.byId.set(id, { line: points[0].line, start, end });
  }
  return ok(packed);
}

export function pointsOf({ byId, numbers }: PackedTraces, id: string): EchoPoint[] {
  const { start, end } = byId.get(id) ?? { start: 0, end: 0 };
  const points = [];
  for (let i = start; i < end; i += 3) {
    points.push({
      mode: TRACE_MODES[numbers[i]],
      frequencyMhz: numbers[i + 1],
      depthKm: numbers[i + 2],
    });
  }
  return points;
}
