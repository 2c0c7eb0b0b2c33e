// Dots and numerals both lie on a lattice: a lane for each digit, and in it the places 1, 2, 4, 8.
import { mean, sum } from '../../numerics/basics';
import type { Box } from '../../raster/grey';

export const PLACES = [0, 1, 2, 3];

interface Point {
  x: number;
  y: number;
}

/** What is known of a style's lattice. Each `Sigma` is a standard deviation. */
export interface LatticeRule {
  lanes: number;
  /** The lanes' pitch in picture heights. */
  pitch: number;
  /** The step in y from one place to the next, in lane pitches. */
  placeStep: number;
  /** How far a mark strays from its lane, in lane pitches, and from its place, in steps. */
  laneSigma: number;
  placeSigma: number;
}

export interface Lattice {
  /** Of the first lane's place 1. */
  origin: Point;
  pitch: number;
  placeStep: number;
  /** The slope of a row of places. */
  lean: number;
  cost: number;
  /** The lane of each mark, or −1 for one that is off the lattice. */
  lanes: number[];
}

/** The cost of calling a mark a speck. */
const SPECK_COST = 7;
/** A crop makes the picture look lower than it is, so the pitch may be well over the rule's. */
const PITCH_RANGE = [0.8, 1.5];
const PITCH_SIGMA = 0.15;
/** The share by which the step between places varies, as the film's speed and the scan's do. */
const STEP_SIGMA = 0.07;
/** Real codes lean by up to 0.03 against the picture. */
const LEAN_SIGMA = 0.025;
const LEANS = Array.from({ length: 21 }, (_, i) => 0.007 * (i - 10));
/** Fits that cost this much more than the best can give no rival. */
const KEPT_COST = 12;
const MOST_FITS = 16;

const misfit = (deviation: number, sigma: number): number => (deviation / sigma) ** 2 / 2;

function bestOf<T extends { cost: number }>(fits: Iterable<T>): T[] {
  const sorted = [...fits].sort((a, b) => a.cost - b.cost);
  return sorted.filter(({ cost }) => cost < sorted[0].cost + KEPT_COST).slice(0, MOST_FITS);
}

/** The sum of products about the means. */
function moment(a: number[], b: number[]): number {
  const [meanA, meanB] = [mean(a), mean(b)];
  return sum(a.map((value, i) => (value - meanA) * (b[i] - meanB)));
}

/** A few marks spread over the code, of which one at least is no speck. */
const anchorsOf = (marks: Point[]): Point[] =>
  marks.filter((_, i) => i % Math.ceil(marks.length / 4) === 0);

/** The index of each position on a row of whole numbers, or −1 if it is too far from any. */
function indices(positions: number[], count: number, sigma: number): number[] {
  const reach = Math.min(0.42, sigma * Math.sqrt(2 * SPECK_COST));
  return positions.map((position) => {
    const index = Math.round(position);
    return index >= 0 && index < count && Math.abs(position - index) < reach ? index : -1;
  });
}

const specksIn = (found: number[]): number => found.filter((index) => index < 0).length;

/** The distinct numberings that leave nearly the fewest specks. */
function fullest(numberings: number[][]): number[][] {
  const specks = numberings.map(specksIn);
  const most = Math.min(...specks) + 1;
  const kept = numberings.filter((_, i) => specks[i] <= most);
  return [...new Map(kept.map((found) => [found.join(), found])).values()];
}

function laneFits(marks: Point[], rule: LatticeRule, usualPitch: number) {
  const numberings: number[][] = [];
  for (let scale = PITCH_RANGE[0]; scale < PITCH_RANGE[1]; scale *= 1.015) {
    for (const anchor of anchorsOf(marks)) {
      const from = marks.map(({ x }) => (x - anchor.x) / (scale * usualPitch));
      const strays = from.filter((at) => Math.abs(at - Math.round(at)) > 0.3).length;
      if (strays > marks.length / 3) continue;
      for (let lane = 0; lane < rule.lanes; lane++)
        numberings.push(
          indices(
            from.map((at) => at + lane),
            rule.lanes,
            rule.laneSigma,
          ),
        );
    }
  }
  return bestOf(
    fullest(numberings).flatMap((lanes) => {
      const used = lanes.filter((lane) => lane >= 0);
      if (new Set(used).size < 3) return [];
      const xs = marks.filter((_, i) => lanes[i] >= 0).map(({ x }) => x);
      const pitch = moment(used, xs) / moment(used, used);
      const x = mean(xs) - pitch * mean(used);
      const cost =
        sum(xs.map((at, i) => misfit((at - x) / pitch - used[i], rule.laneSigma))) +
        SPECK_COST * specksIn(lanes) +
        misfit(Math.log(pitch / usualPitch), PITCH_SIGMA);
      return { x, pitch, lanes, cost };
    }),
  );
}

/** Least squares for the step and the lean, each drawn toward its usual value. */
function placeFit(marks: Point[], places: number[], usualStep: number, sigma: number) {
  const used = places.filter((place) => place >= 0);
  const on = marks.filter((_, i) => places[i] >= 0);
  const [xs, ys] = [on.map(({ x }) => x), on.map(({ y }) => y)];
  const stepWeight = (sigma / STEP_SIGMA) ** 2;
  const [pp, px] = [moment(used, used) + stepWeight, moment(used, xs)];
  const xx = moment(xs, xs) + ((sigma * usualStep) / LEAN_SIGMA) ** 2;
  const [py, xy] = [moment(used, ys) + stepWeight * usualStep, moment(xs, ys)];
  const placeStep = (py * xx - xy * px) / (pp * xx - px * px);
  const lean = (xy - px * placeStep) / xx;
  const y = mean(ys) - placeStep * mean(used) - lean * mean(xs);
  const cost =
    sum(ys.map((at, i) => misfit((at - y - lean * xs[i]) / placeStep - used[i], sigma))) +
    SPECK_COST * specksIn(places) +
    misfit(placeStep / usualStep - 1, STEP_SIGMA) +
    misfit(lean, LEAN_SIGMA);
  return { y, placeStep, lean, cost, places };
}

function placeFits(marks: Point[], usualStep: number, sigma: number) {
  const numberings: number[][] = [];
  for (const anchor of anchorsOf(marks)) {
    for (const lean of LEANS) {
      for (const step of [0.93 * usualStep, 1.07 * usualStep]) {
        const from = marks.map(({ x, y }) => (y - anchor.y - lean * (x - anchor.x)) / step);
        for (const place of PLACES)
          numberings.push(
            indices(
              from.map((at) => at + place),
              PLACES.length,
              sigma,
            ),
          );
      }
    }
  }
  return bestOf(fullest(numberings).map((places) => placeFit(marks, places, usualStep, sigma)));
}

/** Every lattice that fits the marks about as well as the best, with each possible origin. */
export function fitLattices(marks: Point[], rule: LatticeRule, pictureSpan: number): Lattice[] {
  // Fits that differ only in their first lane share their places.
  const known = new Map<string, ReturnType<typeof placeFits>>();
  return bestOf(
    laneFits(marks, rule, rule.pitch * pictureSpan).flatMap(({ x, pitch, lanes, cost }) => {
      const key = `${pitch.toFixed(3)} ${lanes.map((lane) => lane < 0).join()}`;
      const inLanes = marks.filter((_, i) => lanes[i] >= 0);
      const fits = known.get(key) ?? placeFits(inLanes, rule.placeStep * pitch, rule.placeSigma);
      known.set(key, fits);
      return fits.map(({ y, placeStep, lean, places, cost: more }) => ({
        origin: { x, y: y + lean * x },
        pitch,
        placeStep,
        lean,
        cost: cost + more,
        lanes: lanes.map((lane, i) => (places[inLanes.indexOf(marks[i])] >= 0 ? lane : -1)),
      }));
    }),
  );
}

export const cellAt = (lattice: Lattice, lane: number, place: number): Point => ({
  x: lattice.origin.x + lane * lattice.pitch,
  y: lattice.origin.y + lane * lattice.pitch * lattice.lean + place * lattice.placeStep,
});

/** The whole lattice, with a margin. */
export function latticeBox(lattice: Lattice, lanes: number): Box {
  const ys = [0, lanes - 1].flatMap((lane) => [0, 3].map((at) => cellAt(lattice, lane, at).y));
  const margin = 0.6 * lattice.pitch;
  return {
    left: lattice.origin.x - margin,
    right: cellAt(lattice, lanes - 1, 0).x + margin,
    top: Math.min(...ys) - margin,
    bottom: Math.max(...ys) + margin,
  };
}

/** The cost of each value of a lane, from the evidence for (+) or against (−) a mark at each place. */
export const laneCosts = (evidence: number[], values = 10): number[] =>
  Array.from({ length: values }, (_, value) =>
    sum(evidence.map((odds, place) => Math.max(0, (value >> place) & 1 ? -odds : odds))),
  );
