// What the columns of a table with one row a height may be called, and the units that names give.
import { LIMITS } from '../../core/limits';
import { densityM3, plasmaFrequencyMhz } from '../../core/physics/plasma';
import { columnKey } from '../table/grid';

/** `Ne (el/cm³)`, `ne_cm-3` and `Ne [cm^-3]` differ only in what this drops. */
export const bareName = (name: string): string =>
  columnKey(name.replace(/[x×]?10\^\{?(\d+)/, '1e$1')).replace(/[/^*{}.⁄]/g, '');

export const LATITUDE_NAMES = ['lat', 'latitude', 'lat_deg', 'latitude_deg', 'glat', 'gdlat'];

export const PLACE_PATTERNS = {
  id: /^(id|profile|profileid|sounding)$/,
  time: /^(time|datetime|timestamp|epoch|utc?)(utc?)?$/,
  lat: /^(lat|latitude|glat|gdlat)(deg|°)?n?$/,
  lon: /^(lon|long|longitude|glon)(deg|°)?e?$/,
};

export const SATELLITE_HEIGHT = /^(sat|satellite)?(alt|altitude|gdalt)(sat)?(km)?$/;
export const HEIGHT = /^(h|z|height|trueheight|realheight)(km|m)?$/;

const DENSITY =
  /^(log10|lg|ln)?(?:ne|n|e?dens|density|electrondensity)(?:1e(\d+))?(?:el|e|electrons|1)?(?:per)?(cm3|cc|m3)?$/;
const FREQUENCY = /^(?:fn|fp|fpe|plasmafreq|plasmafrequency)(mhz|khz|hz)?$/;
const MHZ_PER: Partial<Record<string, number>> = { mhz: 1, khz: 1e-3, hz: 1e-6 };
const HIGHEST_MHZ = LIMITS.fnSatMhz.high;

export interface PlasmaUnit {
  isStated: boolean;
  fnMhz: (value: number) => number;
  /** With no unit stated: whether these values could be in no other. */
  isOnlyReading: (values: readonly number[]) => boolean;
  examples: string;
}

/** Null for a name that is neither a density nor a plasma frequency. */
export function plasmaUnitOf(name: string): PlasmaUnit | null {
  const frequency = FREQUENCY.exec(name);
  if (frequency) {
    const scale = MHZ_PER[frequency[1]];
    return {
      isStated: scale !== undefined,
      fnMhz: (value) => value * (scale ?? 1),
      isOnlyReading: (values) => values.every((value) => value <= HIGHEST_MHZ),
      examples: 'fn_mhz, fn_khz',
    };
  }
  const density = DENSITY.exec(name);
  if (!density) return null;
  const [, log, power = '0', unit] = density as (string | undefined)[];
  const toM3 = 10 ** Number(power) * (unit === 'cm3' || unit === 'cc' ? 1e6 : 1);
  const plain = (value: number): number => (log ? (log === 'ln' ? Math.E : 10) ** value : value);
  return {
    isStated: unit !== undefined,
    fnMhz: (value) => plasmaFrequencyMhz(toM3 * plain(value)),
    // Smaller numbers could be per cm³, or in units of 10⁵ per cm³ or 10¹⁰ per m³.
    isOnlyReading: (values) =>
      !log && power === '0' && values.every((value) => value > densityM3(HIGHEST_MHZ) / 1e6),
    examples: 'ne_m3, ne_cm3',
  };
}
