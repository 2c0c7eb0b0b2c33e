import type { DateOrder } from '../text/time';
import type { ScanClues } from '../../core/models/orbit/placement';
import type { PositionSource } from '../../core/models/orbit/source';
import { readElementSets } from '../../core/models/orbit/tleLines';
import { fail, ok, type Result } from '../../core/result';
import { SIZE_LIMITS } from '../limits';
import type { TableProblem } from '../table/messages';
import { decodeText } from '../text/decode';
import { readEphemeris } from './ephemeris';
import { POSITIONS_HEAD_BYTES, positionsKind } from './kind';
import type { PositionsProblem } from './messages';
import { readOrbitCheck } from './orbitCheck';

export interface Positions {
  source: PositionSource;
  /** What was damaged, and left out. */
  warnings: PositionsProblem[];
}

type Read = Result<Positions, PositionsProblem>;

const PIECE_BYTES = 2 ** 20;

/** A Blob or File piece by piece. Not every browser can iterate its `stream()`. */
export async function* piecesOf(blob: Pick<Blob, 'size' | 'slice'>): AsyncIterable<Uint8Array> {
  for (let at = 0; at < blob.size; at += PIECE_BYTES)
    yield new Uint8Array(await blob.slice(at, at + PIECE_BYTES).arrayBuffer());
}

const badTable = (cause: TableProblem): PositionsProblem => ({ code: 'bad_table', cause });

function joined(pieces: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(pieces.reduce((total, { length }) => total + length, 0));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

function readElements(bytes: Uint8Array): Read {
  const history = readElementSets(decodeText(bytes) ?? '');
  if (!history.ok) return fail({ code: 'bad_elements', cause: history.problem });
  const { sets, skipped } = history.value;
  const warnings: PositionsProblem[] = skipped ? [{ code: 'bad_elements', cause: skipped }] : [];
  return ok({ source: { kind: 'tle', sets }, warnings });
}

function readPlaces(bytes: Uint8Array, dateOrder?: DateOrder): Read {
  const table = readEphemeris(bytes, dateOrder);
  if (!table.ok) {
    const { problem } = table;
    const isOther =
      problem.code === 'not_text' ||
      (problem.code === 'missing_columns' && problem.missing.length > 2);
    return fail(isOther ? { code: 'not_positions' } : badTable(problem));
  }
  const { rows, problems } = table.value;
  if (rows.length === 0) return fail(badTable(problems.at(0) ?? { code: 'no_rows' }));
  return ok({ source: { kind: 'ephemeris', places: rows }, warnings: problems.map(badTable) });
}

/**
 * Reads element sets, an ephemeris or an `orbit_check` table, told apart by content. The last is
 * streamed, and only the rows that `scans` may need are kept. Any other table of times and
 * positions, such as a soundings table, serves as an ephemeris.
 */
export async function readPositions(
  pieces: AsyncIterable<Uint8Array>,
  scans: readonly ScanClues[],
  dateOrder?: DateOrder,
): Promise<Read> {
  const iterator = pieces[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];
  let bytes = 0;
  async function holdPast(count: number): Promise<void> {
    while (bytes <= count) {
      const next = await iterator.next();
      if (next.done) return;
      held.push(next.value);
      bytes += next.value.length;
    }
  }
  async function* fromStart(): AsyncIterable<Uint8Array> {
    yield* held;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }

  try {
    await holdPast(POSITIONS_HEAD_BYTES);
    const kind = positionsKind(joined(held));
    if (kind === 'station_table') return fail({ code: 'station_table' });
    if (kind === 'orbit_check') {
      const table = await readOrbitCheck(fromStart(), scans);
      if (!table.ok) return fail(badTable(table.problem));
      const { rows, problems } = table.value;
      return ok({ source: { kind, rows }, warnings: problems.map(badTable) });
    }
    const limit = SIZE_LIMITS.textBytes;
    await holdPast(limit);
    if (bytes > limit) return fail({ code: 'too_large', limit });
    return kind === 'tle' ? readElements(joined(held)) : readPlaces(joined(held), dateOrder);
  } finally {
    await iterator.return?.();
  }
}
