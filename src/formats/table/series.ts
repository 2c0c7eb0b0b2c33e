import { PLACE_NAMES } from '../../core/attributes';
import type { Surroundings } from '../../core/context/surroundings';
import { qualityOf } from '../../core/inversion/flags';
import type { Inversion } from '../../core/inversion/inversion';
import { BASE_HEIGHT_KM, HEIGHT_STEP_KM } from '../../core/inversion/sounding';
import { LIMITS } from '../../core/limits';
import { multiplesOf } from '../../core/numerics/basics';
import type { Place } from '../../core/place';
import { ok, type Result } from '../../core/result';
import { densityOf } from '../../core/waves/density';
import { isDensity, type WaveQuantity, type WaveSample } from '../../core/waves/types';
import { contextJson } from '../json/context';
import {
  choiceColumn,
  lenient,
  markColumn,
  numberColumn,
  optional,
  orBlank,
  type Column,
} from './columns';
import { columnKey, type TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import {
  isPlaced,
  readOpenSoundings,
  SOUNDING_COLUMNS,
  soundingCell,
  soundingKeys,
  soundingOf,
  type OpenRow,
  type SoundingKey,
  type SoundingRow,
} from './soundings';
import { csvText, type Cell } from './write';

const FOF2 = numberColumn('foF2_mhz', 'foF2Mhz');
const HMF2 = numberColumn('hmF2_km', 'hmF2Km');
const FN_SAT = numberColumn('fn_sat_mhz', 'fnSatMhz');
export const LEFT_OUT = markColumn('left_out_of_waves');
const fnColumn = (heightKm: number): Column<number> =>
  numberColumn(`fn_${heightKm}`, 'frequencyMhz');

/** The column that holds a quantity. N is worked out from fN. */
export function sourceOf(quantity: WaveQuantity): Column<number> {
  if ('heightKm' in quantity) return fnColumn(quantity.heightKm);
  if (quantity.kind === 'column') return numberColumn(quantity.name);
  return { foF2: FOF2, hmF2: HMF2, fnSat: FN_SAT, neSat: FN_SAT }[quantity.kind];
}

/** The column that holds the standard error of a quantity's column. */
function sigmaOf(quantity: WaveQuantity): Column<number> {
  const { name } = sourceOf(quantity);
  return numberColumn(
    /_(mhz|km|tecu)$/.test(name) ? name.replace(/_[a-z]+$/, '_sigma$&') : `${name}_sigma`,
  );
}

export function quantityName(quantity: WaveQuantity): string {
  if (quantity.kind === 'neSat') return 'ne_sat';
  return quantity.kind === 'ne' ? `ne_${quantity.heightKm}` : sourceOf(quantity).name;
}

const NAMED: Partial<Record<string, WaveQuantity>> = {
  fof2_mhz: { kind: 'foF2' },
  hmf2_km: { kind: 'hmF2' },
  fn_sat_mhz: { kind: 'fnSat' },
  fn_sat: { kind: 'fnSat' },
  ne_sat: { kind: 'neSat' },
  ne_sat_m3: { kind: 'neSat' },
};

/**
 * The quantity that a column's name stands for, in any letter case, as `ne_400` does for N at
 * 400 km. Null for the columns that say which sounding it is, and when and where.
 */
export function quantityNamed(name: string): WaveQuantity | null {
  const key = name.toLowerCase();
  const match = /^(fn|ne)_(\d+(?:\.\d+)?)$/.exec(key);
  if (match) return { kind: match[1] === 'fn' ? 'fn' : 'ne', heightKm: Number(match[2]) };
  const named = Object.entries(NAMED).find(([each]) => columnKey(each) === columnKey(name));
  const isPlace = Object.values(SOUNDING_COLUMNS).some(
    (column) => column.required && columnKey(column.name) === columnKey(name),
  );
  return named?.[1] ?? (isPlace || columnKey(name) === '' ? null : { kind: 'column', name });
}

export type SeriesRow = WaveSample & Pick<SoundingRow, 'line' | 'map'>;

/** The rows of a series that have a value of the quantity. Only those need a time and a place. */
export function readSeries(
  source: TableSource,
  quantity: WaveQuantity,
): Result<Table<SeriesRow>, TableProblem> {
  const columns = {
    value: orBlank(sourceOf(quantity)),
    sigma: optional(sigmaOf(quantity)),
    hmF2Km: optional(HMF2),
    leftOut: LEFT_OUT,
    quality: lenient(choiceColumn('quality', ['good', 'doubtful'] as const)),
  };
  const table = readOpenSoundings(source, columns);
  if (!table.ok) return table;
  const { problems } = table.value;
  const rows = table.value.rows.flatMap((row): SeriesRow[] => {
    const { id, line, map, hmF2Km, leftOut, flags, value, sigma } = row;
    if (value === undefined) return [];
    const sounding: OpenRow = row;
    if (!isPlaced(sounding)) {
      // fN at the satellite can be read from a frame that has no place yet.
      if (sourceOf(quantity) === FN_SAT) return [];
      const { name } =
        SOUNDING_COLUMNS[PLACE_NAMES.find((each) => row[each] === undefined) ?? 'timeMs'];
      problems.push({ code: 'bad_cell', line, column: name, cause: { code: 'empty' } });
      return [];
    }
    const { place, indices } = soundingOf(sounding);
    const doubts = {
      quality: row.quality ?? (flags && qualityOf(flags)),
      flags,
      positionEstimated: row.positionSource === 'station' || undefined,
    };
    const found = isDensity(quantity) ? densityOf(value, sigma) : { value, sigma };
    return [{ id, line, map, place, indices, ...found, hmF2Km, leftOut, ...doubts }];
  });
  return ok({ rows, problems });
}

/** A sounding with no time or position keeps its row. */
type AnyRow = Pick<SoundingRow, 'id'> & Partial<SoundingRow>;

export interface SeriesEntry<Row = AnyRow & Place> {
  row: Row;
  /** Null for a sounding that is not digitized. */
  inversion:
    | (Pick<Inversion, 'status' | 'peak' | 'profile'> &
        Partial<Pick<Inversion, 'quality' | 'flags' | 'thickness'>>)
    | null;
  surroundings?: Surroundings | null;
}

/** The columns of a series table, which are known before any sounding is inverted. */
export interface SeriesLayout {
  keys: SoundingKey[];
  heightsKm: number[];
  withErrors: boolean;
  withContext: boolean;
}

/** The soundings columns in use, the peak, and fN up to the highest satellite or peak above one. */
export function seriesLayout(rows: readonly AnyRow[], withErrors: boolean): SeriesLayout {
  const keys = soundingKeys(rows);
  const topKm = rows.reduce(
    (top, row) => Math.max(top, row.looks === 'up' ? LIMITS.hmF2Km.high : (row.altKm ?? 0)),
    0,
  );
  return {
    keys,
    heightsKm: multiplesOf(HEIGHT_STEP_KM, BASE_HEIGHT_KM, topKm),
    withErrors,
    withContext: true,
  };
}

export function seriesHeader({ keys, heightsKm, withErrors, withContext }: SeriesLayout): string[] {
  const quantities: WaveQuantity[] = [
    { kind: 'foF2' },
    { kind: 'hmF2' },
    ...heightsKm.map((heightKm) => ({ kind: 'fn' as const, heightKm })),
  ];
  const results = [...quantities.map(sourceOf), ...(withErrors ? quantities.map(sigmaOf) : [])];
  return [
    ...keys.map((key) => SOUNDING_COLUMNS[key].name),
    'status',
    'quality',
    'flags',
    ...results.map((c) => c.name),
    ...(withContext ? Object.keys(contextJson()) : []),
  ];
}

export function seriesCells(
  layout: SeriesLayout,
  { row, inversion, surroundings }: SeriesEntry<AnyRow>,
): Cell[] {
  const byHeight = new Map(inversion?.profile.map((sample) => [sample.heightKm, sample]));
  const samples = layout.heightsKm.map((heightKm) => byHeight.get(heightKm));
  const peak = inversion?.peak;
  return [
    ...layout.keys.map((key) => soundingCell(row, key)),
    inversion?.status,
    inversion?.quality,
    (inversion?.flags ?? row.flags)?.join(' '),
    peak?.foF2Mhz,
    peak?.hmF2Km,
    ...samples.map((sample) => sample?.fnMhz),
    ...(layout.withErrors
      ? [peak?.foF2SigmaMhz, peak?.hmF2SigmaKm, ...samples.map((sample) => sample?.fnSigmaMhz)]
      : []),
    ...(layout.withContext ? Object.values(contextJson(surroundings, inversion?.thickness)) : []),
  ];
}

const hasErrors = ({ inversion }: SeriesEntry): boolean =>
  Boolean(inversion?.peak?.foF2SigmaMhz ?? inversion?.peak?.hmF2SigmaKm) ||
  Boolean(inversion?.profile.some((sample) => sample.fnSigmaMhz));

/** The whole series table. It has columns of standard errors, and of context, if any sounding has them. */
export function seriesCsv(entries: readonly SeriesEntry[]): string {
  const layout = seriesLayout(
    entries.map(({ row }) => row),
    entries.some(hasErrors),
  );
  layout.withContext = entries.some((each) => each.surroundings ?? each.inversion?.thickness);
  return csvText(
    seriesHeader(layout),
    entries.map((entry) => seriesCells(layout, entry)),
  );
}
