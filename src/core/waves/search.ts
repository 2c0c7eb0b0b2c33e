import { clamp } from '../numerics/basics';
import { evenSteps } from '../numerics/interpolate';
import { nelderMead } from '../numerics/nelderMead';
import type { LeastSquares } from './leastSquares';

// Wave numbers k = 2π / L are counted here in cycles over the span, so the longest wave has k = 1.

/** Harmonics stay this far apart. Nearer than that, two are one wave with a drifting amplitude. */
export const LEAST_SEPARATION = 0.5;
/** Σ A²/2 may be this many times the mean square of y; any more is amplitudes that cancel. */
export const POWER_ALLOWANCE = 4;

/** A trend that is fitted with the harmonics may raise the power of Δy by this factor. */
const TREND_ALLOWANCE = 8;

const SCAN_STEPS_PER_CYCLE = 8;
const STARTS_PER_SCAN = 4;
const FITS_KEPT = 8;
const FITS_EXCHANGED = 3;
const SAME_MINIMUM = 0.1;
const ROUGH = { step: 0.1, tolerance: 0.005 };
const QUICK = { step: 0.06, tolerance: 0.02 };
const FINE = { step: 0.02, tolerance: 1e-7 };

export interface Search {
  fit: LeastSquares;
  mostCycles: number;
  /** Within the range, and separated. */
  held: readonly number[];
}

export interface Trial {
  /** The frequencies that are not held, ascending. */
  free: number[];
  cost: number;
}

/** The power of the harmonics last solved for, each taken alone, relative to that of Δy. */
export function separatePower(fit: LeastSquares, harmonics: number): number {
  let total = 0;
  for (let i = 0; i < 2 * harmonics; i++) total += fit.coefficients[fit.firstHarmonic + i] ** 2;
  const deviation = fit.meanSquare + fit.nuisanceMeanSquare();
  return total / (2 * Math.min(deviation, TREND_ALLOWANCE * fit.meanSquare));
}

/** P(k) itself, unless amplitudes cancel, as they can across a gap or at two points a cycle. */
function costOf(fit: LeastSquares, k: readonly number[]): number {
  const P = fit.solve(k);
  return P + Math.max(0, separatePower(fit, k.length) / POWER_ALLOWANCE - 1) ** 2;
}

/** The stretches of the range in which one more harmonic may lie. */
function roomBeside(taken: readonly number[], mostCycles: number): [number, number][] {
  const walls = [1 - LEAST_SEPARATION, ...taken.toSorted((a, b) => a - b)];
  return walls
    .map((wall, i): [number, number] => [
      wall + LEAST_SEPARATION,
      i + 1 < walls.length ? walls[i + 1] - LEAST_SEPARATION : mostCycles,
    ])
    .filter(([low, high]) => low <= high);
}

/** The best few minima of a scan of one more harmonic, with the others fixed. */
function scanStarts({ fit, mostCycles, held }: Search, free: readonly number[]): number[][] {
  const cycles = [...held, ...free, 0];
  const minima = roomBeside([...held, ...free], mostCycles).flatMap(([low, high]) => {
    const grid = evenSteps(low, high, Math.ceil((high - low) * SCAN_STEPS_PER_CYCLE));
    const costs = grid.map((f) => {
      cycles[cycles.length - 1] = f;
      return costOf(fit, cycles);
    });
    const found = [];
    for (let i = 0; i < grid.length; i++) {
      const falls = i === 0 || costs[i] <= costs[i - 1];
      if (falls && (i + 1 === grid.length || costs[i] < costs[i + 1])) {
        found.push({ f: grid[i], cost: costs[i] });
      }
    }
    return found;
  });
  return minima
    .sort((a, b) => a.cost - b.cost)
    .slice(0, STARTS_PER_SCAN)
    .map(({ f }) => [...free, f].sort((a, b) => a - b));
}

/** Nelder–Mead over the free frequencies, which keep their order among themselves and the held. */
function descend(search: Search, start: readonly number[], precision: typeof FINE): Trial {
  const { fit, mostCycles, held } = search;
  const floors = start.map((f) =>
    Math.max(1, ...held.filter((h) => h < f).map((h) => h + LEAST_SEPARATION)),
  );
  const ceilings = start.map((f) =>
    Math.min(mostCycles, ...held.filter((h) => h > f).map((h) => h - LEAST_SEPARATION)),
  );
  for (let i = start.length - 2; i >= 0; i--) {
    ceilings[i] = Math.min(ceilings[i], ceilings[i + 1] - LEAST_SEPARATION);
  }

  const cycles = [...held, ...start];
  /** Sets the nearby allowed frequencies, and returns the squared distance to them. */
  const allow = (at: readonly number[]): number => {
    let outside = 0;
    let below = 0;
    for (let i = 0; i < at.length; i++) {
      below = clamp(at[i], Math.max(floors[i], below + LEAST_SEPARATION), ceilings[i]);
      cycles[held.length + i] = below;
      outside += (at[i] - below) ** 2;
    }
    return outside;
  };
  // The cost rises outside the bounds, so that the simplex cannot drift there.
  const best = nelderMead((at) => (1 + allow(at)) * (1e-6 + costOf(fit, cycles)), start, precision);
  allow(best.at);
  return { free: cycles.slice(held.length), cost: costOf(fit, cycles) };
}

const alike = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((f, i) => Math.abs(f - b[i]) < SAME_MINIMUM);

/** The best distinct minima among the known trials and those reached by adding to each base. */
function extend(search: Search, bases: readonly number[][], known: readonly Trial[] = []): Trial[] {
  const trials = [...known];
  for (const start of bases.flatMap((base) => scanStarts(search, base))) {
    if (!trials.some(({ free }) => alike(free, start))) trials.push(descend(search, start, ROUGH));
  }
  return trials
    .sort((a, b) => a.cost - b.cost)
    .filter(({ free }, i) => !trials.slice(0, i).some((better) => alike(better.free, free)))
    .slice(0, FITS_KEPT);
}

/**
 * The `count` free frequencies of least residual power, or null if they find no room. Harmonics
 * are added one at a time to each of the best fits so far. Then each harmonic of the best few is
 * taken out and sought again, until that brings no new fit to the top.
 */
export function searchCycles(search: Search, count: number): number[] | null {
  if (count === 0) return [];
  let trials: Trial[] = [{ free: [], cost: 1 }];
  for (let added = 0; added < count; added++) {
    const bases = trials.map((trial) => trial.free);
    trials = extend(search, bases);
  }

  const exchanged: number[][] = [];
  while (count > 1) {
    const next = trials
      .slice(0, FITS_EXCHANGED)
      .find(({ free }) => !exchanged.some((done) => alike(done, free)));
    if (!next) break;
    exchanged.push(next.free);
    const bases = next.free.map((_, i) => next.free.toSpliced(i, 1));
    trials = extend(search, bases, trials);
  }

  // The second descent restarts a simplex that has collapsed against a bound.
  const polished = trials
    .slice(0, FITS_EXCHANGED)
    .map(({ free }) => descend(search, descend(search, free, FINE).free, FINE));
  return polished.sort((a, b) => a.cost - b.cost).at(0)?.free ?? null;
}

/**
 * A search cheap enough to repeat on hundreds of surrogates: each harmonic starts from the best
 * minimum of a scan, and all then descend together. It stops early once the cost is `enough`.
 */
export function searchQuickly(search: Search, count: number, enough = -Infinity): Trial | null {
  let trial: Trial = { free: [], cost: costOf(search.fit, search.held) };
  while (trial.free.length < count && trial.cost > enough) {
    const start = scanStarts(search, trial.free).at(0);
    if (!start) return null;
    trial = descend(search, start, start.length === 1 ? ROUGH : QUICK);
  }
  return trial;
}

/** The minimum nearest to free frequencies that are allowed, in ascending order. */
export const polishCycles = (search: Search, start: readonly number[]): number[] =>
  start.length === 0 ? [] : descend(search, start, ROUGH).free;
