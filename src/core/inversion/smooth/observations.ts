import { clamp } from '../../numerics/basics';
import { cutoffMhz, upperHybridMhz } from '../../physics/plasma';
import type { Resonance } from '../../physics/resonances';
import { isGroundMode, modeOfWave, type GroundMode, type TracePoint } from '../../physics/trace';
import type { MergedPoint } from '../merge';
import { echoOf } from './echo';
import { groundEchoOf } from './groundEcho';
import type { Row } from './linear';
import {
  INTERVALS,
  PARAMETERS,
  PARAMETERS_WITH_GROUND,
  SATELLITE,
  zeroGradient,
  type Level,
  type Shape,
} from './shape';
import { DEPTH, frequencyVariance, type Variances } from './variances';

export type GroundPoint = TracePoint<GroundMode>;

/** An O or X echo, or a mark that gives N at the satellite: a cut-off, fN or fT. */
export type TopsideObservation = TracePoint | Resonance;
export type Observation = TopsideObservation | GroundPoint;

export const isGround = (seen: Observation): seen is GroundPoint =>
  'mode' in seen && isGroundMode(seen.mode);

export const isEcho = (seen: Observation): seen is TracePoint & { readonly echo?: true } =>
  'mode' in seen && seen.depthKm > 0 && !isGroundMode(seen.mode);

export const isMark = (seen: Observation): seen is TopsideObservation & { readonly mark?: true } =>
  !('mode' in seen && seen.depthKm > 0);

export interface ObservedRow extends Row {
  /** The spline's coordinate at the level that it sees. */
  s: number;
  /** How the residual grows with the marked frequency. */
  missKmPerMhz: number;
}

/** Puts a mark's miss on the scale of the echoes' misses, so that one rule judges both. */
const MARK_KM_PER_MHZ = 1000;
/** No echo is modelled nearer than this share of its frequency to either end of its trace. */
const END_MARGIN = 2e-5;
/** Nearer to the critical frequency the nodes of a ground echo miss the thin layer that delays it. */
const GROUND_MARGIN = 1e-3;
const MOST_MOVES = 8;

const cutoffAt = ({ mode }: MergedPoint, { fn2, fhMhz }: Level): number =>
  cutoffMhz(modeOfWave(mode), Math.sqrt(fn2), fhMhz);

function markRow(mark: TopsideObservation, shape: Shape): ObservedRow {
  const { fn2, fhMhz } = shape.knots[INTERVALS];
  const modelMhz = (fnMhz: number): number => {
    if ('mode' in mark) return cutoffMhz(mark.mode, fnMhz, fhMhz);
    return mark.kind === 'upperHybrid' ? upperHybridMhz(fnMhz, fhMhz) : fnMhz;
  };
  const fMhz = modelMhz(Math.sqrt(fn2));
  const gradient = zeroGradient();
  gradient[SATELLITE] = (MARK_KM_PER_MHZ * (modelMhz(Math.sqrt(fn2 * 1.0001)) - fMhz)) / 0.0001;
  return {
    residual: MARK_KM_PER_MHZ * (mark.frequencyMhz - fMhz),
    gradient,
    first: SATELLITE,
    end: PARAMETERS,
    fixedVariance: 0,
    source: DEPTH,
    loads: [0, MARK_KM_PER_MHZ ** 2, (MARK_KM_PER_MHZ * fMhz) ** 2],
    s: INTERVALS,
    missKmPerMhz: MARK_KM_PER_MHZ,
  };
}

/**
 * A point errs in both axes, so it is compared with the tangent at the nearest place on the model's
 * trace. That also gives a finite miss to a point just outside the trace's range of frequencies.
 */
function echoRow(point: MergedPoint, shape: Shape, variances: Variances): ObservedRow {
  const { frequencyMhz, depthKm, worth = 1 } = point;
  const fromGround = isGroundMode(point.mode);
  const ordinary = modeOfWave(point.mode) === 'O';
  const criticalMhz = cutoffAt(point, shape.knots[0]);
  const lowMhz = fromGround
    ? criticalMhz * (1 + GROUND_MARGIN)
    : cutoffAt(point, shape.knots[INTERVALS]);
  const highMhz = fromGround ? Infinity : criticalMhz;
  const varianceMhz2 = frequencyVariance(variances, frequencyMhz);
  const inside = (fMhz: number, marginMhz: number): number => {
    const margin = Math.min(marginMhz, (highMhz - lowMhz) / 4);
    return clamp(fMhz, lowMhz + margin, highMhz - margin);
  };

  let fMhz = inside(frequencyMhz, Math.sqrt(varianceMhz2));
  for (let move = 0; ; move++) {
    const echo = (fromGround ? groundEchoOf : echoOf)(shape, ordinary, fMhz);
    const { gradient, first, s, kmPerMhz } = echo;
    const residual = depthKm - echo.depthKm - kmPerMhz * (frequencyMhz - fMhz);
    const load = kmPerMhz * kmPerMhz;
    const shiftMhz =
      (residual * kmPerMhz * varianceMhz2) / (variances[DEPTH] + load * varianceMhz2);
    // The tangent holds over a small part of the way to the nearer end.
    const roomMhz = Math.min(fMhz - lowMhz, highMhz - fMhz);
    const nextMhz = inside(frequencyMhz + shiftMhz, Math.max(roomMhz / 3, END_MARGIN * fMhz));
    if (move === MOST_MOVES || !(Math.abs(nextMhz - fMhz) > 0.1 * roomMhz)) {
      return {
        residual,
        gradient,
        first,
        end: fromGround ? PARAMETERS_WITH_GROUND : PARAMETERS,
        fixedVariance: 0,
        source: DEPTH,
        loads: [1 / worth, load / worth, (load * frequencyMhz * frequencyMhz) / worth],
        s,
        missKmPerMhz: -kmPerMhz,
      };
    }
    fMhz = nextMhz;
  }
}

export const observe = (seen: Observation, shape: Shape, variances: Variances): ObservedRow =>
  isEcho(seen) || isGround(seen) ? echoRow(seen, shape, variances) : markRow(seen, shape);
