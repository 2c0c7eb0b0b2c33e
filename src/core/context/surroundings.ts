// Where a sounding stands toward the Sun and in the magnetic field.
import { gstime } from 'satellite.js';
import { localField } from '../models/fieldPath';
import { igrfAt } from '../models/igrf';
import { DAY_MS, DEG, type Place, type Position } from '../place';
import { localTimeH } from './localTime';
import { lShell } from './shell';

export interface Surroundings {
  /** Mean solar time. */
  localTimeH: number;
  /** Below the satellite, with no refraction. */
  solarZenithDeg: number;
  /**
   * UT plus the dipole longitude and the pole's own longitude, which gives the ISIS archive's values.
   * Counted from the Sun's dipole longitude instead, it would differ by up to 20 minutes.
   */
  mltH: number;
  /** McIlwain's, at the satellite. Null in the polar cap. */
  lShell: number | null;
  /** At the satellite: tan λ = ½ tan I. */
  dipLatDeg: number;
}

const J2000_MS = Date.UTC(2000, 0, 1, 12);

/** The Astronomical Almanac's short formula, good to 0.01°. satellite.js's `sunPos` is up to 1° off. */
function underTheSun(timeMs: number): Position {
  const days = (timeMs - J2000_MS) / DAY_MS;
  const anomaly = (357.528 + 0.9856003 * days) * DEG;
  const longitude =
    (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * DEG;
  const tilt = (23.439 - 4e-7 * days) * DEG;
  const rtasc = Math.atan2(Math.cos(tilt) * Math.sin(longitude), Math.cos(longitude));
  const decl = Math.asin(Math.sin(tilt) * Math.sin(longitude));
  return { latDeg: decl / DEG, lonDeg: (rtasc - gstime(new Date(timeMs))) / DEG, altKm: 0 };
}

/** Null for a date outside IGRF. */
export function surroundingsOf(place: Place): Surroundings | null {
  const model = igrfAt(place.timeMs);
  if (!model.ok) return null;
  const igrf = model.value;
  const sun = underTheSun(place.timeMs);
  const [lat, declination] = [place.latDeg * DEG, sun.latDeg * DEG];
  const cosZenith =
    Math.sin(lat) * Math.sin(declination) +
    Math.cos(lat) * Math.cos(declination) * Math.cos((place.lonDeg - sun.lonDeg) * DEG);
  return {
    localTimeH: localTimeH(place),
    solarZenithDeg: Math.acos(Math.max(-1, Math.min(1, cosZenith))) / DEG,
    mltH: localTimeH({ ...place, lonDeg: igrf.dipoleLongitudeDeg(place) + igrf.poleLonDeg }),
    lShell: lShell(igrf, place),
    dipLatDeg: Math.atan(Math.tan(localField(igrf, place).dipDeg * DEG) / 2) / DEG,
  };
}
