/** A sweep takes seconds, and each point belongs to the satellite's height at its own time. */
import { clamp } from '../numerics/basics';
import { linearThrough } from '../numerics/interpolate';
import { groupIndex } from '../physics/groupIndex';
import { modeOfWave, type EchoPoint } from '../physics/trace';
import { SOUNDERS, type SounderOrbit } from '../scaling/sounders';
import type { InversionProblem } from './messages';
import type { Sounding } from './sounding';
import { depthKmAt, type Vertical } from './vertical';

/** Sweeps reach the cusp 5 to 20 s after a frame's start, which twice this covers. */
const UNKNOWN_DELAY_S = 10;
/** An error of height that is as large as hmF2's usual one. */
const NOTABLE_KM = 5;
/** The mean motion of a low orbit. */
const ORBIT_RAD_S = 1e-3;
/** μ′ is unbounded at a cut-off, but there the satellite has had no time to move. */
const HIGHEST_INDEX = 5;

export interface Motion {
  /** The satellite's height as the trace leaves it, from which the profile's depths are counted. */
  originKm: number;
  /** Its height as it sounds a point. */
  altKmAt: (point: EchoPoint) => number;
  /** The error of height that is left because the climb or the timing is unknown. */
  sigmaKm: number;
  warnings: InversionProblem[];
}

/** Seconds after the frame's start by frequency: from the points that have a time, or the sweep. */
function clockOf({ points, sounder }: Sounding): ((fMhz: number) => number) | null {
  const timed = points
    .flatMap(({ frequencyMhz: mhz, timeS }) => (timeS === undefined ? [] : { mhz, seconds: timeS }))
    .sort((a, b) => a.mhz - b.mhz);
  const sweep = sounder && SOUNDERS[sounder].sweep;
  const known = 2 * timed.length > points.length ? timed : sweep;
  if (!known) return null;
  return linearThrough(
    known.map(({ mhz }) => mhz),
    known.map(({ seconds }) => seconds),
  );
}

const rmsClimbKmS = ({ lowestKm, highestKm }: SounderOrbit): number =>
  (ORBIT_RAD_S * (highestKm - lowestKm)) / 2 / Math.SQRT2;

/** The cut-off that the profile starts from, or else the first echo. */
const firstOf = (points: readonly EchoPoint[]): EchoPoint =>
  points.find(({ mode, depthKm }) => mode === 'X' && depthKm === 0) ??
  points.reduce((a, b) => (b.frequencyMhz < a.frequencyMhz ? b : a));

export function motionOf(sounding: Sounding): Motion {
  const { place, points, climbKmS, sounder } = sounding;
  const clock = climbKmS && points.length > 0 ? clockOf(sounding) : null;
  if (climbKmS && clock) {
    const altKmAt = ({ timeS, frequencyMhz }: EchoPoint): number =>
      place.altKm + climbKmS * (timeS ?? clock(frequencyMhz));
    return { originKm: altKmAt(firstOf(points)), altKmAt, sigmaKm: 0, warnings: [] };
  }
  const sigmaKm =
    UNKNOWN_DELAY_S * Math.abs(climbKmS ?? (sounder ? rmsClimbKmS(SOUNDERS[sounder].orbit) : 0));
  const code = climbKmS === undefined ? 'climb_unknown' : 'timing_unknown';
  const warnings: InversionProblem[] = sigmaKm >= NOTABLE_KM ? [{ code, sigmaKm }] : [];
  return { originKm: place.altKm, altKmAt: () => place.altKm, sigmaKm, warnings };
}

/** By how much a point lies deeper than it would from a satellite at rest at the vertical's origin. */
export function driftKm(
  point: EchoPoint,
  motion: Motion,
  vertical: Vertical,
  fnMhz: number,
): number {
  const { mode, frequencyMhz, depthKm } = point;
  const extraKm = -depthKmAt(vertical, motion.altKmAt(point));
  if (extraKm === 0 || !(depthKm > 0)) return 0;
  const { field } = vertical;
  const [x, y] = [(fnMhz / frequencyMhz) ** 2, field.fhMhz(0) / frequencyMhz];
  const index = groupIndex(modeOfWave(mode) === 'O', x, y, field.cos2Theta(0));
  // An echo stays an echo, however shallow.
  return Math.min(extraKm * clamp(index, 1, HIGHEST_INDEX), depthKm / 2);
}
