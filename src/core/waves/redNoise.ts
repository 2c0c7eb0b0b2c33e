// AR(1) noise at uneven places: the correlation is ρ over a typical step, and ρˢ over s of them.
import { clamp, mean, median } from '../numerics/basics';
import { seededRandom, type Random } from '../numerics/random';
import { findRoot } from '../numerics/root';
import { GAP_PERIODS, stepsOf } from '../section/course';
import type { Design } from './design';
import { dot, LeastSquares } from './leastSquares';

/** Each sounding has an error of its own, so two at nearly one place are not nearly equal. */
const LEAST_LAG = 0.5;
const MOST_CORRELATION = 0.98;
/** Random numbers spent on each trial of ρ. They give it to about 0.02. */
const MATCHING_DRAWS = 2000;
const MATCHING_SEED = 338;

/** From each place to the next, in typical steps. */
export function lagsOf(u: Float64Array): number[] {
  const steps = stepsOf([...u]).map(Math.abs);
  const typical = median(steps);
  return steps.map((step) => Math.max(LEAST_LAG, step / typical));
}

/** The correlation of each point with the one before, which is 0 for the first. */
export function linksOf(lags: readonly number[], rho: number): Float64Array {
  const links = new Float64Array(lags.length + 1);
  const decay = Math.log(Math.abs(rho));
  lags.forEach((lag, i) => {
    links[i + 1] = Math.exp(decay * lag) * (rho < 0 && Math.round(lag) % 2 === 1 ? -1 : 1);
  });
  return links;
}

/** Noise whose variance at each point is 1 / weight. */
export function drawNoise(
  links: Float64Array,
  weights: Float64Array,
  random: Random,
): Float64Array {
  let last = 0;
  return links.map((link, i) => {
    last = link * last + Math.sqrt(1 - link * link) * random.normal();
    return last / Math.sqrt(weights[i]);
  });
}

/** Turns noise of unit variance with these links into white noise. */
export function whiten(links: Float64Array, values: Float64Array): Float64Array {
  const white = values.slice();
  for (let i = 1; i < white.length; i++) {
    white[i] = (values[i] - links[i] * values[i - 1]) / Math.sqrt(1 - links[i] * links[i]);
  }
  return white;
}

/**
 * The surrogates' ρ. Δy's own autocorrelation is too low, since the trend takes the slowest part
 * of any noise with it. The ρ whose noise matches Δy after the trend is too high, since a wave
 * raises it too. Halfway between, false alarms stay near their level and real waves are found.
 */
export function surrogateCorrelation(design: Design, weights: Float64Array): number {
  const { u, values, columns } = design;
  const trend = new LeastSquares({ u, y: values, nuisance: columns, mostCycles: 0, weights });
  const lags = lagsOf(u);
  // Points on either side of a gap are no neighbours, and would pull the estimate towards 0.
  const pairs = lags.flatMap((lag, i) => (lag < GAP_PERIODS ? i : []));
  const autocorrelation = (y: Float64Array): number => {
    const even = trend.replaceY(y).map((deviation, i) => deviation * Math.sqrt(weights[i]));
    const product = mean(pairs.map((i) => even[i] * even[i + 1]));
    return clamp((product * lags.length) / dot(even, even), -MOST_CORRELATION, MOST_CORRELATION);
  };
  const observed = autocorrelation(values);
  const excess = (rho: number): number => {
    const [links, random] = [linksOf(lags, rho), seededRandom(MATCHING_SEED)];
    const draws = Array.from({ length: Math.ceil(MATCHING_DRAWS / u.length) }, () =>
      autocorrelation(drawNoise(links, weights, random)),
    );
    return mean(draws) - observed;
  };
  const end = excess(0) < 0 ? MOST_CORRELATION : -MOST_CORRELATION;
  const matching = excess(end) * end > 0 ? findRoot(excess, 0, end, 0.005) : end;
  return (observed + matching) / 2;
}

/** The variance of Σ factor · noise, for noise of unit variance, from the point `from` on. */
export function varianceOf(links: Float64Array, factors: ArrayLike<number>, from = 0): number {
  let [total, carried] = [0, 0];
  for (let i = 0; i < factors.length; i++) {
    carried *= links[from + i];
    total += factors[i] * (factors[i] + 2 * carried);
    carried += factors[i];
  }
  return total;
}
