import type { Inversion } from '../../core/inversion/inversion';
import { BASE_HEIGHT_KM, HEIGHT_STEP_KM } from '../../core/inversion/sounding';
import { LIMITS } from '../../core/limits';
import { multiplesOf } from '../../core/numerics/basics';
import { densityM3 } from '../../core/physics/plasma';
import type { Place } from '../../core/place';
import { ok, type Result } from '../../core/result';
import type { WaveQuantity, WaveSample } from '../../core/waves/types';
import { markColumn, numberColumn, optional, orBlank, type Column } from './columns';
import type { TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import {
  readSoundingsWith,
  SOUNDING_COLUMNS,
  soundingCell,
  soundingKeys,
  soundingOf,
  type SoundingKey,
  type SoundingRow,
} from './soundings';
import { csvText, type Cell } from './write';

const FOF2 = numberColumn('foF2_mhz', 'foF2Mhz');
const HMF2 = numberColumn('hmF2_km', 'hmF2Km');
export const LEFT_OUT = markColumn('left_out_of_waves');
const fnColumn = (heightKm: number): Column<number> =>
  numberColumn(`fn_${heightKm}`, 'frequencyMhz');

/** The column that holds a quantity. N is worked out from fN. */
export function sourceOf(quantity: WaveQuantity): Column<number> {
  if ('heightKm' in quantity) return fnColumn(quantity.heightKm);
  return quantity.kind === 'foF2' ? FOF2 : HMF2;
}

/** The column that holds the standard error of a quantity's column. */
function sigmaOf(quantity: WaveQuantity): Column<number> {
  if ('heightKm' in quantity) return numberColumn(`fn_${quantity.heightKm}_sigma`);
  return numberColumn(quantity.kind === 'foF2' ? 'foF2_sigma_mhz' : 'hmF2_sigma_km');
}

export const quantityName = (quantity: WaveQuantity): string =>
  quantity.kind === 'ne' ? `ne_${quantity.heightKm}` : sourceOf(quantity).name;

/** The quantity named `foF2_mhz`, `hmF2_km`, `fn_400` or `ne_400`, in any letter case. */
export function quantityNamed(name: string): WaveQuantity | null {
  const key = name.toLowerCase();
  if (key === FOF2.name.toLowerCase()) return { kind: 'foF2' };
  if (key === HMF2.name.toLowerCase()) return { kind: 'hmF2' };
  const match = /^(fn|ne)_(\d+(?:\.\d+)?)$/.exec(key);
  return match && { kind: match[1] === 'fn' ? 'fn' : 'ne', heightKm: Number(match[2]) };
}

export type SeriesRow = WaveSample & Pick<SoundingRow, 'line' | 'map'>;

/** The rows of a series that have a value of the quantity. */
export function readSeries(
  source: TableSource,
  quantity: WaveQuantity,
): Result<Table<SeriesRow>, TableProblem> {
  const columns = {
    value: orBlank(sourceOf(quantity)),
    sigma: optional(sigmaOf(quantity)),
    hmF2Km: optional(HMF2),
    leftOut: LEFT_OUT,
  };
  const table = readSoundingsWith(source, columns);
  if (!table.ok) return table;
  const rows = table.value.rows.flatMap((row): SeriesRow[] => {
    const { id, line, map, hmF2Km, leftOut } = row;
    if (row.value === undefined) return [];
    const { place, indices } = soundingOf(row);
    const value = quantity.kind === 'ne' ? densityM3(row.value) : row.value;
    // N goes as fN², so its relative error is twice as large.
    const sigma =
      row.sigma && (quantity.kind === 'ne' ? (2 * value * row.sigma) / row.value : row.sigma);
    return [{ id, line, map, place, indices, value, sigma, hmF2Km, leftOut }];
  });
  return ok({ rows, problems: table.value.problems });
}

/** A sounding with no time or position keeps its row. */
type AnyRow = Pick<SoundingRow, 'id'> & Partial<SoundingRow>;

export interface SeriesEntry<Row = AnyRow & Place> {
  row: Row;
  /** Null for a sounding that is not digitized. */
  inversion:
    | (Pick<Inversion, 'status' | 'peak' | 'profile'> &
        Partial<Pick<Inversion, 'quality' | 'flags'>>)
    | null;
}

/** The columns of a series table, which are known before any sounding is inverted. */
export interface SeriesLayout {
  keys: SoundingKey[];
  heightsKm: number[];
  withErrors: boolean;
}

/** The soundings columns in use, the peak, and fN up to the highest satellite or peak above one. */
export function seriesLayout(rows: readonly AnyRow[], withErrors: boolean): SeriesLayout {
  const keys = soundingKeys(rows);
  const topKm = rows.reduce(
    (top, row) => Math.max(top, row.looks === 'up' ? LIMITS.hmF2Km.high : (row.altKm ?? 0)),
    0,
  );
  return { keys, heightsKm: multiplesOf(HEIGHT_STEP_KM, BASE_HEIGHT_KM, topKm), withErrors };
}

export function seriesHeader({ keys, heightsKm, withErrors }: SeriesLayout): string[] {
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
  ];
}

export function seriesCells(layout: SeriesLayout, { row, inversion }: SeriesEntry<AnyRow>): Cell[] {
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
  ];
}

const hasErrors = ({ inversion }: SeriesEntry): boolean =>
  Boolean(inversion?.peak?.foF2SigmaMhz ?? inversion?.peak?.hmF2SigmaKm) ||
  Boolean(inversion?.profile.some((sample) => sample.fnSigmaMhz));

/** The whole series table. It has columns of standard errors if any sounding has one. */
export function seriesCsv(entries: readonly SeriesEntry[]): string {
  const layout = seriesLayout(
    entries.map(({ row }) => row),
    entries.some(hasErrors),
  );
  return csvText(
    seriesHeader(layout),
    entries.map((entry) => seriesCells(layout, entry)),
  );
}
