// The options that `waves`, `passes` and `run` share.
import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { IRI_MAPS, type IriMap } from '../../core/models/iri/types';
import {
  FEATURE_CHOICES,
  HARMONICS,
  TRENDS,
  WAVE_FITS,
  type WaveQuantity,
  type WaveSettings,
} from '../../core/waves/types';
import { quantityNamed, type SeriesRow } from '../../formats/table/series';
import { inputError, oneOf, required, usageError, wholeNumber } from '../command';
import { INDICES_OPTION, withIndices } from '../indices';

export const FIT_OPTIONS = {
  column: { type: 'string' },
  fit: { type: 'string' },
  harmonics: { type: 'string' },
  trend: { type: 'string' },
  features: { type: 'string' },
  map: { type: 'string' },
  'leave-out-doubtful': { type: 'boolean' },
  ...INDICES_OPTION,
} as const;

export const FIT_USAGE =
  '[--fit joint|paper] [--harmonics P] [--trend iri|cubic] [--features none|auto] [--map ursi|ccir] [--leave-out-doubtful] [--indices FILE]';

type FitValues = Partial<
  Record<Exclude<keyof typeof FIT_OPTIONS, 'leave-out-doubtful'>, string> & {
    'leave-out-doubtful': boolean;
  }
>;

export interface AskedFit {
  settings: Omit<WaveSettings, 'map'>;
  /** Null leaves it to the table. */
  map: IriMap | null;
  leaveOutDoubtful: boolean;
  indicesPath?: string;
}

function quantityOf(column: string): WaveQuantity {
  const quantity = quantityNamed(column);
  if (quantity && !('heightKm' in quantity && quantity.heightKm < BASE_HEIGHT_KM)) return quantity;
  throw usageError(
    `--column must be foF2_mhz, hmF2_km, fn_sat_mhz, ne_sat, fn_ or ne_ with a height from ${BASE_HEIGHT_KM} km, as in fn_400, or another column of numbers besides the time and the place, not “${column}”.`,
  );
}

export const askedFit = (values: FitValues): AskedFit => ({
  settings: {
    quantity: quantityOf(required('column', values.column)),
    fit: oneOf('fit', values.fit ?? 'joint', WAVE_FITS),
    harmonics: wholeNumber('harmonics', values.harmonics ?? '1', HARMONICS.least, HARMONICS.most),
    trend: oneOf('trend', values.trend ?? 'iri', TRENDS),
    features: oneOf('features', values.features ?? 'none', FEATURE_CHOICES),
    abscissa: 'mlat',
  },
  map: values.map === undefined ? null : oneOf('map', values.map, IRI_MAPS),
  leaveOutDoubtful: values['leave-out-doubtful'] ?? false,
  indicesPath: values.indices,
});

export const samplesFor = async (
  rows: readonly SeriesRow[],
  asked: AskedFit,
): Promise<SeriesRow[]> =>
  (await withIndices(rows, asked.indicesPath)).map((row) =>
    asked.leaveOutDoubtful && row.quality === 'doubtful' ? { ...row, leftOut: true } : row,
  );

/** A change of map within a pass would put a step in the trend. */
export function mapOf(path: string, rows: readonly SeriesRow[]): IriMap {
  const [first = IRI_MAPS[0], ...others] = rows.map((row) => row.map ?? IRI_MAPS[0]);
  const other = others.findIndex((map) => map !== first);
  if (other < 0) return first;
  throw inputError(
    `${path}, line ${rows[other + 1].line}: The map changes within the series. Choose one with --map.`,
  );
}
