/** Markers at one scale, and the lines that may be they. Scores are as in `Match`. */
export interface Problem {
  places: Float64Array;
  /** Of each gap between two places, in square pixels. */
  variances: Float64Array;
  pxs: Float64Array;
  /** What each line is worth as a marker. */
  worth: Float64Array;
  /** Beyond these pixels a marker is out of the picture, and not missed. */
  firstPx: number;
  lastPx: number;
}

/** One marker in twelve may be lost, and three in a row. */
const MISSING = Math.log(1 / 12);
const LONGEST_STEP = 4;
const PLACING_PX = 0.7;
const MOST_SIGMAS = 3.5;

export const backward = ({ places, variances, pxs, worth, firstPx, lastPx }: Problem): Problem => ({
  places: places.map((place) => -place).reverse(),
  variances: variances.toReversed(),
  pxs: pxs.map((px) => -px).reverse(),
  worth: worth.toReversed(),
  firstPx: -lastPx,
  lastPx: -firstPx,
});

/** Raises marker i's scores by the readings in which the marker seen before it is `from`. */
function step(problem: Problem, scores: Float64Array, from: number, i: number): void {
  const { places, variances, pxs, worth } = problem;
  const count = pxs.length;
  const gap = places[i] - places[from];
  let variance = PLACING_PX * PLACING_PX;
  for (let between = from; between < i; between++) variance += variances[between];
  const reach = MOST_SIGMAS * Math.sqrt(variance);
  const base = (i - from - 1) * MISSING - Math.log(2 * Math.PI * variance) / 2;
  for (let j = 1, first = 0; j < count; j++) {
    const expected = pxs[j] - gap;
    while (pxs[first] < expected - reach) first++;
    for (let k = first; k < j && pxs[k] < expected + reach; k++) {
      const misfit = pxs[k] - expected;
      const score = scores[from * count + k] + worth[k] + base - (misfit * misfit) / (2 * variance);
      if (score > scores[i * count + j]) scores[i * count + j] = score;
    }
  }
}

/** Viterbi's algorithm: the best score of all that comes before marker i, if that is line j. */
export function scoresUpTo(problem: Problem): Float64Array {
  const { places, pxs, firstPx } = problem;
  const scores = new Float64Array(places.length * pxs.length);
  for (let i = 0; i < places.length; i++) {
    for (let j = 0, missed = 0; j < pxs.length; j++) {
      while (missed < i && pxs[j] - places[i] + places[i - 1 - missed] > firstPx) missed++;
      scores[i * pxs.length + j] = missed * MISSING;
    }
    for (let from = Math.max(0, i - LONGEST_STEP); from < i; from++) step(problem, scores, from, i);
  }
  return scores;
}

/** The best score of a whole reading: its last marker's, less those that should follow in view. */
export function bestWhole({ places, pxs, worth, lastPx }: Problem, before: Float64Array): number {
  let best = -Infinity;
  for (let i = 0; i < places.length; i++) {
    for (let j = pxs.length - 1, next = i + 1; j >= 0; j--) {
      while (next < places.length && pxs[j] + places[next] - places[i] < lastPx) next++;
      best = Math.max(best, before[i * pxs.length + j] + worth[j] + (next - i - 1) * MISSING);
    }
  }
  return best;
}
