import type { Sounding } from '../../core/inversion/sounding';
import { IRI_MAPS } from '../../core/models/iri/types';
import { fail, ok, type Result } from '../../core/result';
import {
  angleColumn,
  choiceColumn,
  numberColumn,
  optional,
  textColumn,
  timeColumn,
} from './columns';
import type { TableSource } from './grid';
import type { TableProblem } from './messages';
import { readTable, type Columns, type RowOf, type Table } from './read';

export const SOUNDING_COLUMNS = {
  id: textColumn('id'),
  timeMs: timeColumn('time'),
  latDeg: angleColumn('lat', 'latDeg'),
  lonDeg: angleColumn('lon', 'lonDeg'),
  altKm: numberColumn('alt_km', 'altKm'),
  file: optional(textColumn('file')),
  calibration: optional(textColumn('calibration')),
  fnSatMhz: optional(numberColumn('fn_sat_mhz', 'fnSatMhz')),
  fhSatMhz: optional(numberColumn('fh_sat_mhz', 'fhSatMhz')),
  dipDeg: optional(numberColumn('dip_deg', 'dipDeg')),
  rz12: optional(numberColumn('rz12', 'rz12')),
  ig12: optional(numberColumn('ig12', 'ig12')),
  map: optional(choiceColumn('map', IRI_MAPS)),
  pinFoF2Mhz: optional(numberColumn('pin_foF2_mhz', 'foF2Mhz')),
  pinHmF2Km: optional(numberColumn('pin_hmF2_km', 'hmF2Km')),
};

export type SoundingRow = RowOf<typeof SOUNDING_COLUMNS>;

/** Reads a table with one row a sounding, and the `extra` columns such as a series has. */
export function readSoundingsWith<C extends Columns>(
  source: TableSource,
  extra: C,
): Result<Table<SoundingRow & RowOf<C>>, TableProblem> {
  const table = readTable(source, { ...SOUNDING_COLUMNS, ...extra });
  if (!table.ok) return table;
  const { problems } = table.value;
  const firstLines = new Map<string, number>();
  const rows = (table.value.rows as (SoundingRow & RowOf<C>)[]).filter((row) => {
    const { id, line, rz12, ig12 }: SoundingRow = row;
    const firstLine = firstLines.get(id);
    if (firstLine !== undefined) {
      problems.push({ code: 'repeated_id', line, id, firstLine });
    } else if ((rz12 === undefined) !== (ig12 === undefined)) {
      const column = rz12 === undefined ? 'rz12' : 'ig12';
      problems.push({ code: 'bad_cell', line, column, cause: { code: 'empty' } });
    } else {
      firstLines.set(id, line);
      return true;
    }
    return false;
  });
  return rows.length + problems.length > 0 ? ok({ rows, problems }) : fail({ code: 'no_rows' });
}

export const readSoundings = (bytes: Uint8Array): Result<Table<SoundingRow>, TableProblem> =>
  readSoundingsWith(bytes, {});

/** A row as the core takes it, still without its points. */
export function soundingOf(row: SoundingRow): Omit<Sounding, 'points'> {
  const { timeMs, latDeg, lonDeg, altKm, fnSatMhz, fhSatMhz, dipDeg, rz12, ig12 } = row;
  const indices = rz12 === undefined || ig12 === undefined ? undefined : { rz12, ig12 };
  return { place: { timeMs, latDeg, lonDeg, altKm }, fnSatMhz, fhSatMhz, dipDeg, indices };
}
