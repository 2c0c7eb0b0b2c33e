import { surroundingsOf } from '../../core/context/surroundings';
import { invertSounding, unplacedInversion, type Inversion } from '../../core/inversion/inversion';
import { describeInversionProblem } from '../../core/inversion/messages';
import type { InversionSettings, Sounding } from '../../core/inversion/sounding';
import type { EchoPoint } from '../../core/physics/trace';
import { inversionJson } from '../../formats/json/inversion';
import { seriesCells, type SeriesLayout } from '../../formats/table/series';
import type { OpenRow } from '../../formats/table/soundings';
import { csvLines } from '../../formats/table/write';
import { fixed } from '../output';

export interface RowJob {
  row: OpenRow;
  /** Undefined for a row with no time or position. */
  sounding: Omit<Sounding, 'points'> | undefined;
  points: readonly EchoPoint[];
  settings: InversionSettings;
  json: boolean;
  series: SeriesLayout | undefined;
}

/** A sounding's share of each output, as text, so that only the printing is left to the main thread. */
export interface RowResult {
  notes: string[];
  cells: string[];
  /** These two are empty unless asked for. */
  json: string;
  seriesLine: string;
}

type SeriesCell = [name: string, cell: (inversion: Inversion) => string, smoothOnly?: true];

const COLUMNS: SeriesCell[] = [
  ['status', ({ status }) => status],
  ['foF2_mhz', ({ peak }) => fixed(peak?.foF2Mhz, 2)],
  ['foF2_sigma_mhz', ({ peak }) => fixed(peak?.foF2SigmaMhz, 3), true],
  ['hmF2_km', ({ peak }) => fixed(peak?.hmF2Km, 0)],
  ['hmF2_sigma_km', ({ peak }) => fixed(peak?.hmF2SigmaKm, 1), true],
  ['ox_check_km', ({ oxCheckKm }) => fixed(oxCheckKm, 0)],
  ['fn_sat_mhz', ({ density }) => fixed(density?.fnMhz, 3)],
  ['fh_sat_mhz', ({ satellite }) => fixed(satellite?.fhMhz, 3)],
  ['mlat_deg', ({ satellite }) => fixed(satellite?.mlatDeg, 2)],
  ['points_used', ({ points }) => String(points.filter((point) => point.used).length)],
  ['quality', ({ quality }) => quality ?? '-'],
  ['flags', ({ flags }) => flags.join(' ')],
];

const columnsFor = ({ method }: InversionSettings): SeriesCell[] =>
  COLUMNS.filter(([, , smoothOnly]) => !smoothOnly || method === 'smooth');

export const tableHeader = (settings: InversionSettings): string[] => [
  'id',
  ...columnsFor(settings).map(([name]) => name),
];

export async function invertRow({
  row,
  sounding,
  points,
  settings,
  json,
  series,
}: RowJob): Promise<RowResult> {
  const map = row.map ?? settings.map;
  const inversion = sounding
    ? await invertSounding({ ...sounding, points }, { ...settings, map })
    : unplacedInversion({ ...row, points });
  const { problem, warnings, satellite } = inversion;
  const surroundings =
    sounding && satellite && (json || series) ? surroundingsOf(sounding.place) : null;
  return {
    notes: (problem ? [problem, ...warnings] : warnings).map(
      (note) => `${row.id}: ${describeInversionProblem(note)}`,
    ),
    cells: json ? [] : [row.id, ...columnsFor(settings).map(([, cell]) => cell(inversion))],
    json: json ? JSON.stringify(inversionJson(row.id, inversion, surroundings)) : '',
    seriesLine: series ? csvLines([seriesCells(series, { row, inversion, surroundings })]) : '',
  };
}
