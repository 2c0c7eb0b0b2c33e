import { checkLimits } from '../../core/limits';
import type { SounderId } from '../../core/scaling/sounders';
import type { ImportedFrame } from '../imported';
import { ordinalDateMs, timeOfDayMs } from '../text/time';
import type { CdfWarning } from './messages';
import type { Cdf } from './types';

export const HEADER_VARIABLES = [
  'year',
  'doy',
  'hr',
  'min',
  'sec',
  'geo_coord',
  'FH',
  'satellite',
  'mixed_mode',
];

export const SATELLITES: SounderId[] = ['alouette-1', 'alouette-2', 'isis-1', 'isis-2'];

/** The frame's start and its first line may be this far apart without a remark. */
const LONGEST_FRAME_MS = 60_000;

/** The first `count` values of a variable, with NaN for those that it lacks. */
export function numbersOf(cdf: Cdf, name: string, count: number): number[] {
  const values = cdf.variables.get(name)?.values;
  // 44.2 is not to become 44.20000076293945.
  const asNumber = (value: unknown): number =>
    values instanceof Float32Array ? Number(Number(value).toPrecision(7)) : Number(value);
  return Array.from({ length: count }, (_, i) => asNumber(values?.[i]));
}

function startMs(cdf: Cdf): number {
  const parts = ['year', 'doy', 'hr', 'min', 'sec'].map((name) => numbersOf(cdf, name, 1)[0]);
  if (!parts.every((part) => part >= 0)) return NaN;
  const [given, day, hours, minutes, seconds] = parts;
  // These satellites sounded from 1962 to 1990.
  const year = given < 100 ? 1900 + given : given;
  if (year < 1957 || year > 2100 || seconds > 61) return NaN;
  return ordinalDateMs(year, day) + timeOfDayMs(hours, minutes, 0) + Math.round(1000 * seconds);
}

/** What a CDF says that it holds, by the usual global attributes. */
export function titleOf({ attributes }: Cdf): string | null {
  const texts = ['Logical_source_description', 'TITLE', 'Title', 'Descriptor', 'Source_name']
    .map((name) => attributes.get(name)?.[0]?.[0])
    .map((text) => (typeof text === 'string' ? text.replace(/[\p{Cc}\s]+/gu, ' ').trim() : ''));
  return texts.find((text) => text !== '')?.slice(0, 200) ?? null;
}

export interface Header extends Pick<ImportedFrame, 'attributes' | 'sounder'> {
  /** What the markers' times count from. */
  originMs: number;
  warnings: CdfWarning[];
}

export function readHeader(cdf: Cdf, firstLineMs: number): Header {
  const attributes: Header['attributes'] = {};
  const warnings: CdfWarning[] = [];
  if (numbersOf(cdf, 'mixed_mode', 1)[0] === 1) warnings.push({ code: 'mixed_mode' });

  const start = startMs(cdf);
  const timeMs = Number.isNaN(start) ? Math.round(firstLineMs) : start;
  if (Number.isNaN(timeMs)) warnings.push({ code: 'no_time' });
  else attributes.timeMs = timeMs;
  const apartMs = Math.abs(timeMs - firstLineMs);
  const differ = apartMs > LONGEST_FRAME_MS;
  if (differ) warnings.push({ code: 'times_differ', seconds: Math.round(apartMs / 1000) });

  const [latDeg, lonDeg, altKm] = numbersOf(cdf, 'geo_coord', 3);
  if (checkLimits({ latDeg, lonDeg, altKm })) warnings.push({ code: 'no_position' });
  else Object.assign(attributes, { latDeg, lonDeg, altKm });

  // DIP is left out: in whole degrees it is coarser than the field model's.
  const [fhSatMhz] = numbersOf(cdf, 'FH', 1);
  if (!checkLimits({ fhSatMhz })) attributes.fhSatMhz = fhSatMhz;

  const [satellite] = numbersOf(cdf, 'satellite', 1);
  const sounder = SATELLITES.find((_, i) => satellite === i + 1);
  return { attributes, sounder, originMs: differ ? firstLineMs : timeMs, warnings };
}
