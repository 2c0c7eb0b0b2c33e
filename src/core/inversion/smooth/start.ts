import { clamp, median } from '../../numerics/basics';
import { reflectionFn2 } from '../../physics/plasma';
import { modeOfWave, type EchoPoint } from '../../physics/trace';
import { markedFn2 } from '../satellitePlasma';
import type { Looks } from '../vertical';
import type { FieldTable } from './fieldTable';
import type { Effort, Guess, Setting } from './fit';
import { isEcho, isGround, isMark, type Observation } from './observations';
import {
  COEFFICIENTS,
  FLOOR,
  Level,
  PARAMETERS,
  PARAMETERS_WITH_GROUND,
  PEAK,
  SATELLITE,
  Shape,
  shareOfU,
  WIDTH,
} from './shape';
import { DEPTH, TYPICAL_VARIANCES } from './variances';

/** The vertical below one sounding. */
export interface SmoothVertical {
  field: FieldTable;
  /** Typed, and so held. */
  fnSatMhz: number | undefined;
  effort: Effort;
  looks: Looks;
  /** The standard error of the distance to the ground. */
  groundSigmaKm: number;
}

const WIDENING = 1;
/** In ln N: how far past the last echo the peak is first put, and at most with ground echoes. */
const FIRST_HEADROOM = 0.08;
const MOST_HEADROOM = 0.5;
const FIRST_FLOOR = 0.1;
/** True depths are about this share of virtual ones. */
const TRUE_SHARE = 0.7;
const FIRST_MISS_KM = 40;

export function fhMhzAt(field: FieldTable, depthKm: number): number {
  const level = new Level();
  field.read(depthKm, level);
  return level.fhMhz;
}

/** Roughly, the ln fN² that reflects an echo. */
export function levelOf({ mode, frequencyMhz, depthKm }: EchoPoint, field: FieldTable): number {
  const fhMhz = fhMhzAt(field, TRUE_SHARE * Math.min(depthKm, field.spanKm));
  return Math.log(
    Math.max(reflectionFn2(modeOfWave(mode), frequencyMhz, fhMhz), 0.02 * frequencyMhz ** 2),
  );
}

/**
 * A plain layer that spans the echoes, to start a fit from. Where nothing gives N at the satellite,
 * ln N there is put `unseenFall` below the first echo's.
 */
export function startFor(
  observations: readonly Observation[],
  { field, fnSatMhz, effort, looks, groundSigmaKm }: SmoothVertical,
  unseenFall: number,
): { setting: Setting; guess: Guess } {
  const echoes = observations.filter(isEcho);
  const levels = echoes.map((echo) => levelOf(echo, field));
  const marked = observations
    .filter(isMark)
    .map((mark) => markedFn2(mark, fhMhzAt(field, 0)))
    .filter((fn2) => fn2 > 0);
  const known = fnSatMhz === undefined ? marked : [fnSatMhz ** 2];
  const satellite = known.length > 0 ? Math.log(median(known)) : Math.min(...levels) - unseenFall;
  const last = Math.max(...levels, satellite);
  // The peak lies between the last echo and the first wave that gets through.
  const through = observations.filter(isGround).map((point) => levelOf(point, field) - last);
  const room = through.length > 0 ? Math.min(...through) : 2 * FIRST_HEADROOM;
  const peak = last + clamp(room / 2, FIRST_HEADROOM / 4, MOST_HEADROOM);

  const uSatellite = Math.sqrt(peak - satellite);
  const depthKm = clamp(TRUE_SHARE * median(echoes.map((echo) => echo.depthKm)), 1, field.spanKm);
  const kmPerU = (depthKm * WIDENING) / Math.expm1(WIDENING * uSatellite);
  const parameters = new Float64Array(through.length > 0 ? PARAMETERS_WITH_GROUND : PARAMETERS);
  for (let i = 0; i < COEFFICIENTS; i++) {
    parameters[i] = Math.log(kmPerU) + WIDENING * uSatellite * shareOfU(i - 1);
  }
  parameters[PEAK] = peak;
  parameters[SATELLITE] = satellite;
  if (through.length > 0) {
    parameters[WIDTH] = Math.log(kmPerU);
    parameters[FLOOR] = Math.log(FIRST_FLOOR);
  }
  const ends = {
    peak,
    satellite,
    satelliteHeld: fnSatMhz !== undefined,
    looks,
    groundSigmaKm: through.length > 0 ? groundSigmaKm : null,
  };
  return {
    setting: { field, effort, ends },
    guess: {
      shape: new Shape(parameters, field),
      variances: TYPICAL_VARIANCES.with(DEPTH, FIRST_MISS_KM ** 2),
    },
  };
}
