import { DAY_MS } from '../../core/place';
import type { CdfVariable } from './types';

const YEAR_0_MS = -719_528 * DAY_MS;
const YEAR_1_MS = YEAR_0_MS + 366 * DAY_MS;
const MJD_OF_1970 = 40_587;

/** Noon on 2000-01-01 in Terrestrial Time, on the atomic clock (TAI), which is 32.184 s behind. */
const J2000_TAI_MS = Date.UTC(2000, 0, 1, 12) - 32_184;

/** TAI − UTC from each month on (IERS): seconds, and until 1972 a drift in s a day from an MJD. */
const OFFSETS: [month: string, seconds: number, mjd?: number, drift?: number][] = [
  ['1960-01', 1.417818, 37300, 0.001296],
  ['1961-01', 1.422818, 37300, 0.001296],
  ['1961-08', 1.372818, 37300, 0.001296],
  ['1962-01', 1.845858, 37665, 0.0011232],
  ['1963-11', 1.945858, 37665, 0.0011232],
  ['1964-01', 3.24013, 38761, 0.001296],
  ['1964-04', 3.34013, 38761, 0.001296],
  ['1964-09', 3.44013, 38761, 0.001296],
  ['1965-01', 3.54013, 38761, 0.001296],
  ['1965-03', 3.64013, 38761, 0.001296],
  ['1965-07', 3.74013, 38761, 0.001296],
  ['1965-09', 3.84013, 38761, 0.001296],
  ['1966-01', 4.31317, 39126, 0.002592],
  ['1968-02', 4.21317, 39126, 0.002592],
  ...`1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01
      1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07
      1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`
    .split(/\s+/)
    .map((month, i): [string, number] => [month, 10 + i]),
];

const STEPS = OFFSETS.map(([month, seconds, mjd = 0, drift = 0]) => ({
  fromMs: Date.parse(month),
  // The CDF library takes the drift at noon for the whole day.
  offsetMs: (timeMs: number) =>
    1000 * (seconds + drift * (Math.floor(Math.round(timeMs) / DAY_MS) + 0.5 + MJD_OF_1970 - mjd)),
}));

function tt2000Ms(nanoseconds: bigint): number {
  // The lowest values are the fill, the pad and the mark of an illegal time.
  if (nanoseconds < 4n - 2n ** 63n) return NaN;
  const taiMs = J2000_TAI_MS + Number(nanoseconds / 1000n) / 1000;
  const step = STEPS.findLast(({ fromMs, offsetMs }) => taiMs - offsetMs(fromMs) >= fromMs);
  return step ? taiMs - step.offsetMs(taiMs - step.offsetMs(taiMs)) : taiMs;
}

const sinceYear0 = (ms: number): number =>
  ms + YEAR_0_MS >= YEAR_1_MS && ms < 10_000 * 365 * DAY_MS ? ms + YEAR_0_MS : NaN;

/** A variable of any of the three time types, in ms since 1970 UT. Fill and pad become NaN. */
export function timesMs({ type, values }: Pick<CdfVariable, 'type' | 'values'>): Float64Array {
  if (type === 'tt2000' && values instanceof BigInt64Array) {
    return Float64Array.from(values, tt2000Ms);
  }
  if (!(values instanceof Float64Array)) return new Float64Array(0);
  if (type !== 'epoch16') return type === 'epoch' ? values.map(sinceYear0) : new Float64Array(0);
  return Float64Array.from(
    { length: values.length / 2 },
    (_, i) => sinceYear0(1000 * values[2 * i]) + values[2 * i + 1] / 1e9,
  );
}
