import {
  byAttribute,
  PLACE_NAMES,
  type AttributeName,
  type AttributeSpec,
  type AttributeValues,
} from '../../core/attributes';
import { soundingAt, type Sounding } from '../../core/inversion/sounding';
import type { Quantity } from '../../core/limits';
import { IRI_MAPS } from '../../core/models/iri/types';
import { isoTime } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import {
  angleColumn,
  choiceColumn,
  FLAGS_COLUMN,
  lenient,
  numberColumn,
  optional,
  orBlank,
  textColumn,
  timeColumn,
  type Column,
} from './columns';
import type { TableSource } from './grid';
import type { TableProblem } from './messages';
import { readTable, type Columns, type RowOf, type Table } from './read';
import type { Cell } from './write';

function attributeColumn(spec: AttributeSpec, name: AttributeName): Column<string | number> {
  if ('choices' in spec) return choiceColumn(spec.column, spec.choices);
  if (name === 'timeMs') return timeColumn(spec.column);
  if (name === 'latDeg' || name === 'lonDeg') return angleColumn(spec.column, name);
  return numberColumn(spec.column, name as Quantity);
}

type PlaceName = (typeof PLACE_NAMES)[number];

const { timeMs, latDeg, lonDeg, altKm, ...others } = byAttribute((spec, name) => {
  const column = attributeColumn(spec, name);
  if (PLACE_NAMES.some((each) => each === name)) return column;
  return spec.lenient ? lenient(column) : optional(column);
}) as {
  [Name in AttributeName]: Column<
    Name extends PlaceName ? number : AttributeValues[Name] | undefined
  >;
};

export const SOUNDING_COLUMNS = {
  id: textColumn('id'),
  ...{ timeMs, latDeg, lonDeg, altKm },
  file: optional(textColumn('file')),
  calibration: optional(textColumn('calibration')),
  ...others,
  map: optional(choiceColumn('map', IRI_MAPS)),
  pinFoF2Mhz: optional(numberColumn('pin_foF2_mhz', 'foF2Mhz')),
  pinHmF2Km: optional(numberColumn('pin_hmF2_km', 'hmF2Km')),
};

/** The scan that `import` made a row from. */
export const SCAN_COLUMN = lenient(textColumn('scan'));

export type SoundingRow = RowOf<typeof SOUNDING_COLUMNS> & { flags?: string[] };

/** A row whose time or position may be missing, as `import` leaves it. */
export type OpenRow = Omit<SoundingRow, PlaceName> & Partial<Pick<SoundingRow, PlaceName>>;

export const isPlaced = (row: OpenRow): row is SoundingRow =>
  PLACE_NAMES.every((name) => row[name] !== undefined);

/** Reads a table with one row a sounding, and the `extra` columns such as a series has. */
export function readSoundingsWith<C extends Columns>(
  source: TableSource,
  extra: C,
): Result<Table<SoundingRow & RowOf<C>>, TableProblem> {
  const table = readTable(source, { ...SOUNDING_COLUMNS, flags: FLAGS_COLUMN, ...extra });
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

export const readSoundings = (source: TableSource): Result<Table<SoundingRow>, TableProblem> =>
  readSoundingsWith(source, {});

/** A row with nothing but an id, or a result, is a footer or a sum more likely than a sounding. */
const isSounding = (row: OpenRow & { scan?: string }): boolean =>
  (row.file ?? row.scan) !== undefined || PLACE_NAMES.some((name) => row[name] !== undefined);

/** As `readSoundingsWith`, but a time or a position may be blank. */
export function readOpenSoundings<C extends Columns>(
  source: TableSource,
  extra = {} as C,
): Result<Table<OpenRow & RowOf<C>>, TableProblem> {
  const place = Object.fromEntries(
    PLACE_NAMES.map((name) => [name, orBlank(SOUNDING_COLUMNS[name])]),
  );
  const table = readSoundingsWith(source, Object.assign({ scan: SCAN_COLUMN }, place, extra));
  if (!table.ok) return table;
  const { rows, problems } = table.value as Table<OpenRow & RowOf<C>>;
  for (const { line } of rows.filter((row) => !isSounding(row)))
    problems.push({ code: 'bad_cell', line, column: 'time', cause: { code: 'empty' } });
  return ok({ rows: rows.filter(isSounding), problems });
}

/** A row as the core takes it, still without its points. */
export function soundingOf(row: SoundingRow): Omit<Sounding, 'points'> {
  const { timeMs, latDeg, lonDeg, altKm } = row;
  return { ...soundingAt({ timeMs, latDeg, lonDeg, altKm }, row), flags: row.flags };
}

export type SoundingKey = keyof typeof SOUNDING_COLUMNS;

/** The columns that these rows need, in the table's order. */
export const soundingKeys = (
  rows: readonly Partial<SoundingRow>[],
  always: readonly SoundingKey[] = [],
): SoundingKey[] =>
  (Object.keys(SOUNDING_COLUMNS) as SoundingKey[]).filter(
    (key) =>
      SOUNDING_COLUMNS[key].required ||
      always.includes(key) ||
      rows.some((row) => row[key] !== undefined),
  );

export const soundingCell = (row: Partial<SoundingRow>, key: SoundingKey): Cell =>
  key === 'timeMs' && row.timeMs !== undefined ? isoTime(row.timeMs) : row[key];
