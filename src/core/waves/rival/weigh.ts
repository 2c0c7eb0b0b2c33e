// A series weighed: its best account with a wave and its best without, in noise of unknown ρ.
import { linearThrough } from '../../numerics/interpolate';
import { designOf, withFreeParts, type Observation } from '../design';
import { scatterOf, usableErrors } from '../scatter';
import { toU, type Stretch } from '../stretch';
import type { WaveSettings } from '../types';
import { evidenceOf, type Outcome } from './account';
import { Contest } from './contest';
import { isFeature, type Part } from './parts';
import type { LatitudeAt } from './prices';

/** Weights that change by less than this factor do not call for a second search. */
const SAME_WEIGHT = 1.3;

export interface Weighing extends Outcome {
  contest: Contest;
}

export function latitudeAlong(stretch: Stretch, points: readonly Observation[]): LatitudeAt {
  const ascending = points.toSorted((a, b) => a.x - b.x);
  return linearThrough(
    ascending.map(({ x }) => toU(stretch, x)),
    ascending.map(({ x, mlatDeg = x }) => mlatDeg),
  );
}

/** The likelier account's parts, judged without surrogates. */
function partsOf(weighing: Weighing): Part[] {
  const { rival, wavy, contest } = weighing;
  return (wavy && evidenceOf(weighing) > contest.prices.firstWave ? wavy : rival).parts;
}

/** The features to fit a wave beside. */
export const structureOf = (weighing: Weighing): Part[] => partsOf(weighing).filter(isFeature);

/**
 * A wave counts as scatter, or the weights would suit any wave that noise holds. So does a feature
 * until it is found, and stated errors are weighed again after that.
 */
export function weigh(
  trend: WaveSettings['trend'],
  stretch: Stretch,
  points: readonly Observation[],
): Weighing {
  const design = designOf(trend, stretch, points);
  const errors = usableErrors(points.map(({ sigma }) => sigma));
  const under = (weights: Float64Array): Weighing => {
    const contest = new Contest(design, weights, latitudeAlong(stretch, points));
    return { contest, ...contest.search() };
  };
  const { weights } = scatterOf(design, errors, 0);
  const first = under(weights);
  const again = scatterOf(withFreeParts(design, structureOf(first)), errors, 0).weights;
  const same = again.every((w, i) => Math.abs(Math.log(w / weights[i])) < Math.log(SAME_WEIGHT));
  return same ? first : under(again);
}
