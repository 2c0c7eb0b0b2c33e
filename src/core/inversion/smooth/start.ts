import { clamp, median } from '../../numerics/basics';
import { reflectionFn2 } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import { markedFn2 } from '../satellitePlasma';
import type { FieldTable } from './fieldTable';
import type { Effort, Guess, Setting } from './fit';
import { isEcho, type Observation } from './observations';
import { COEFFICIENTS, Level, PARAMETERS, PEAK, SATELLITE, Shape, shareOfU } from './shape';
import { DEPTH, TYPICAL_VARIANCES } from './variances';

/** The vertical below one sounding. */
export interface SmoothVertical {
  field: FieldTable;
  /** Typed, and so held. */
  fnSatMhz: number | undefined;
  effort: Effort;
}

const WIDENING = 1;
/** True depths are about this share of virtual ones. */
const TRUE_SHARE = 0.7;
const FIRST_MISS_KM = 40;

export function fhMhzAt(field: FieldTable, depthKm: number): number {
  const level = new Level();
  field.read(depthKm, level);
  return level.fhMhz;
}

/** Roughly, the ln fN² that reflects an echo. */
export function levelOf({ mode, frequencyMhz, depthKm }: TracePoint, field: FieldTable): number {
  const fhMhz = fhMhzAt(field, TRUE_SHARE * Math.min(depthKm, field.altKm));
  return Math.log(Math.max(reflectionFn2(mode, frequencyMhz, fhMhz), 0.02 * frequencyMhz ** 2));
}

/**
 * A plain layer that spans the echoes, to start a fit from. Where nothing gives N at the satellite,
 * ln N there is put `unseenFall` below the first echo's.
 */
export function startFor(
  observations: readonly Observation[],
  { field, fnSatMhz, effort }: SmoothVertical,
  unseenFall: number,
): { setting: Setting; guess: Guess } {
  const echoes = observations.filter(isEcho);
  const levels = echoes.map((echo) => levelOf(echo, field));
  const marked = observations
    .filter((seen) => !isEcho(seen))
    .map((mark) => markedFn2(mark, fhMhzAt(field, 0)))
    .filter((fn2) => fn2 > 0);
  const known = fnSatMhz === undefined ? marked : [fnSatMhz ** 2];
  const satellite = known.length > 0 ? Math.log(median(known)) : Math.min(...levels) - unseenFall;
  const peak = Math.max(...levels, satellite) + 0.08;

  const uSatellite = Math.sqrt(peak - satellite);
  const depthKm = clamp(TRUE_SHARE * median(echoes.map((echo) => echo.depthKm)), 1, field.altKm);
  const kmPerU = (depthKm * WIDENING) / Math.expm1(WIDENING * uSatellite);
  const parameters = new Float64Array(PARAMETERS);
  for (let i = 0; i < COEFFICIENTS; i++) {
    parameters[i] = Math.log(kmPerU) + WIDENING * uSatellite * shareOfU(i - 1);
  }
  parameters[PEAK] = peak;
  parameters[SATELLITE] = satellite;
  return {
    setting: { field, effort, ends: { peak, satellite, satelliteHeld: fnSatMhz !== undefined } },
    guess: {
      shape: new Shape(parameters, field),
      variances: TYPICAL_VARIANCES.with(DEPTH, FIRST_MISS_KM ** 2),
    },
  };
}
