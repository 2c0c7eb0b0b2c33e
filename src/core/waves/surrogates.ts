import { clamp } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import { solverOf, type Design } from './design';
import { drawNoise, lagsOf, linksOf, surrogateCorrelation } from './redNoise';
import { searchQuickly } from './search';
import type { WaveSettings } from './types';

const SEED = 1809;
/** So many surrogates that do as well as the data give the probability to a seventh of itself. */
const ENOUGH_ALARMS = 50;
const SURROGATES = { least: 199, most: 599 };
/** Surrogates × points × harmonics², which the time taken roughly follows. */
const EFFORT = 60_000;

export interface FalseAlarm {
  /** How often noise alone is fitted as well as the data. */
  probability: number;
  /** How many surrogates were tried, and how many of them were fitted as well. */
  surrogates: number;
  alarms: number;
  /** The surrogates' AR(1) coefficient over a typical step. */
  correlation: number;
}

interface Trial {
  fit: WaveSettings['fit'];
  harmonics: number;
  /** In cycles over the span. They were chosen with the data in view, so surrogates hold none. */
  held?: readonly number[];
  /** Those of the fit. Equal if absent. */
  weights?: Float64Array;
  /** The inverse variances of the points if there is no wave. */
  noiseWeights: Float64Array;
  /** Gives up once the probability is sure to be above this. */
  limit?: number;
}

/**
 * Repeats the fit, trend included, on AR(1) noise that is correlated like Δy. The data go through
 * the same quick search as the surrogates, so its misses favour neither. Stopping early follows
 * Besag and Clifford (1991). Null if the harmonics find no room.
 */
export function falseAlarmOf(design: Design, trial: Trial): FalseAlarm | null {
  const { harmonics, held = [], noiseWeights, limit = 1 } = trial;
  const { mostCycles } = design.stretch;
  const { fit, load } = solverOf(design, trial.fit, trial.weights);
  load(design.values);
  const observed = searchQuickly({ fit, mostCycles, held }, harmonics - held.length)?.cost;
  if (observed === undefined) return null;

  const correlation = surrogateCorrelation(design, noiseWeights);
  const links = linksOf(lagsOf(design.u), correlation);
  const affordable = Math.floor(EFFORT / (design.u.length * harmonics ** 2) / 100) * 100 - 1;
  const most = clamp(affordable, SURROGATES.least, SURROGATES.most);
  const enough = Math.min(ENOUGH_ALARMS, Math.ceil(limit * (most + 1)));
  const random = seededRandom(SEED);
  let [surrogates, alarms] = [0, 0];
  while (surrogates < most && alarms < enough) {
    load(drawNoise(links, noiseWeights, random));
    const found = searchQuickly({ fit, mostCycles, held: [] }, harmonics, observed);
    // Where there is no room for the last harmonic, doubt counts against the wave.
    if (!found || found.cost <= observed) alarms++;
    surrogates++;
  }
  const probability = alarms < enough ? (alarms + 1) / (surrogates + 1) : alarms / surrogates;
  return { probability, surrogates, alarms, correlation };
}
