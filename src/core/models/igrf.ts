import { DEG, type Position } from '../place';
import { fail, ok, type Result } from '../result';
import { G11_INDEX, harmonicField, type FieldVector } from './harmonicField';
import type { ModelProblem } from './messages';
import table from './tables/igrf.json';

/** The International Geomagnetic Reference Field on one date. */
export interface Igrf {
  /** The main field in the local geodetic frame. */
  field(position: Position): FieldVector;
  /** Centred-dipole latitude. By convention the geodetic latitude is taken as spherical. */
  dipoleLatitudeDeg(position: Position): number;
  /** East of the meridian that holds the geographic south pole. */
  dipoleLongitudeDeg(position: Position): number;
  /** Of the dipole's northern pole. */
  poleLonDeg: number;
  /** The dipole's field on its equator, at the reference radius. */
  dipoleNt: number;
}

const EPOCHS_MS = table.years.map((year) => Date.UTC(year, 0));
const GAUSS_NT = table.gaussNt.map((row) => Float64Array.from(row));
const LAST = EPOCHS_MS.length - 1;

function gaussAt(timeMs: number): Float64Array {
  let next = 1;
  while (EPOCHS_MS[next] < timeMs) next++;
  const share = (timeMs - EPOCHS_MS[next - 1]) / (EPOCHS_MS[next] - EPOCHS_MS[next - 1]);
  const after = GAUSS_NT[next];
  const gaussNt = GAUSS_NT[next - 1].slice();
  for (let i = 0; i < gaussNt.length; i++) gaussNt[i] += share * (after[i] - gaussNt[i]);
  return gaussNt;
}

function dipoleLatitudeDeg(gaussNt: Float64Array, { latDeg, lonDeg }: Position): number {
  // The northern dipole pole lies along −(g11, h11, g10).
  const g10 = gaussNt[0];
  const g11 = gaussNt[G11_INDEX];
  const h11 = gaussNt[G11_INDEX + 1];
  const equatorial = g11 * Math.cos(lonDeg * DEG) + h11 * Math.sin(lonDeg * DEG);
  const along = g10 * Math.sin(latDeg * DEG) + equatorial * Math.cos(latDeg * DEG);
  const sine = -along / Math.hypot(g10, g11, h11);
  return Math.asin(Math.max(-1, Math.min(1, sine))) / DEG;
}

const poleLon = (gaussNt: Float64Array): number =>
  Math.atan2(-gaussNt[G11_INDEX + 1], -gaussNt[G11_INDEX]);

function dipoleLongitudeDeg(gaussNt: Float64Array, { latDeg, lonDeg }: Position): number {
  const [g10, g11, h11] = [gaussNt[0], gaussNt[G11_INDEX], gaussNt[G11_INDEX + 1]];
  const poleColatitude = Math.atan2(Math.hypot(g11, h11), -g10);
  const [lat, east] = [latDeg * DEG, lonDeg * DEG - poleLon(gaussNt)];
  const forward =
    Math.cos(poleColatitude) * Math.cos(lat) * Math.cos(east) -
    Math.sin(poleColatitude) * Math.sin(lat);
  return Math.atan2(Math.cos(lat) * Math.sin(east), forward) / DEG;
}

export function igrfAt(timeMs: number): Result<Igrf, ModelProblem> {
  if (!(timeMs >= EPOCHS_MS[0] && timeMs <= EPOCHS_MS[LAST])) {
    const [firstYear, lastYear] = [table.years[0], table.years[LAST] - 1];
    return fail({ code: 'date_outside_igrf', timeMs, firstYear, lastYear });
  }
  const gaussNt = gaussAt(timeMs);
  return ok({
    field: (position) => harmonicField(gaussNt, position),
    dipoleLatitudeDeg: (position) => dipoleLatitudeDeg(gaussNt, position),
    dipoleLongitudeDeg: (position) => dipoleLongitudeDeg(gaussNt, position),
    poleLonDeg: poleLon(gaussNt) / DEG,
    dipoleNt: Math.hypot(gaussNt[0], gaussNt[G11_INDEX], gaussNt[G11_INDEX + 1]),
  });
}
