// Which trough, crest, step or outlier would explain most of what a fit leaves, in AR(1) noise.
import { evenSteps } from '../../numerics/interpolate';
import type { Design } from '../design';
import { columnsOf, NARROWEST, STEP_REACH, typicalStep, WIDEST, type Part } from './parts';
import type { Whitening } from './whitening';

/** Trial widths differ by this factor, and trial centres by one width. */
const WIDTH_RATIO = { bump: 1.8, step: 3 };
/** Of the span. Narrower features are reached from these, or from an outlier. */
const NARROWEST_TRIED = 0.008;
/** A bump needs a sounding above half its height, and a trial ignores what is under its foot. */
const LEAST_SEEN = 0.5;
const FOOT = 1e-3;
/** A trial is worked out in full if it gains this share of the best gain before that. */
const WORTH_A_LOOK = 0.3;
const LEAST_POWER = 1e-4;

export interface Candidate {
  part: Part;
  /** The fall in the sum of squares. */
  gain: number;
}

interface Trial {
  part: Part;
  /** Its values from the point `from` on. The rest are 0. */
  values: Float64Array;
  from: number;
}

function productOf({ values, from }: Trial, v: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] * v[from + i];
  return total;
}

function trialsOf({ u, stretch }: Design): Trial[] {
  const step = typicalStep(stretch);
  const trials = [...u].map((place, from): Trial => {
    return { part: { kind: 'outlier', at: [place], sizes: [] }, values: Float64Array.of(1), from };
  });
  for (const kind of ['bump', 'step'] as const) {
    const reach = kind === 'bump' ? 0.5 : STEP_REACH;
    const narrowest = Math.max(1.2 * NARROWEST[kind] * step, NARROWEST_TRIED);
    for (let width = narrowest; width < WIDEST[kind]; width *= WIDTH_RATIO[kind]) {
      for (const centre of evenSteps(-reach, reach, Math.ceil(1 / Math.max(width, 0.7 * step)))) {
        const at = [centre, Math.log(width), ...(kind === 'bump' ? [0] : [])];
        const part: Part = { kind, at, sizes: [] };
        const [column] = columnsOf(part, u).columns;
        if (kind === 'bump' && !column.some((value) => value > LEAST_SEEN)) continue;
        const counts = (value: number): boolean => Math.abs(value) > FOOT;
        const from = column.findIndex(counts);
        trials.push({ part, values: column.slice(from, column.findLastIndex(counts) + 1), from });
      }
    }
  }
  return trials;
}

export class FeatureScan {
  private readonly trials: Trial[];
  private readonly powers = new Map<Whitening, Float64Array>();
  private readonly products: Float64Array;

  constructor(design: Design) {
    this.trials = trialsOf(design);
    this.products = new Float64Array(this.trials.length);
  }

  /** The best trough, crest, step and outlier, given a fit's `residuals` and the columns it spans. */
  best(whitening: Whitening, residuals: Float64Array, span: readonly Float64Array[]): Candidate[] {
    const { trials, products } = this;
    const powers = this.powersOf(whitening);
    const left = whitening.transposed(residuals);
    let most = 0;
    for (let k = 0; k < trials.length; k++) {
      products[k] = productOf(trials[k], left);
      most = Math.max(most, products[k] ** 2 / powers[k]);
    }
    const units = span.map((unit) => whitening.transposed(unit));
    const best = new Map<string, Candidate>();
    for (let k = 0; k < trials.length; k++) {
      if (!(products[k] ** 2 > WORTH_A_LOOK * most * powers[k])) continue;
      const { part } = trials[k];
      let power = (1 + LEAST_POWER) * powers[k];
      for (const unit of units) power -= productOf(trials[k], unit) ** 2;
      const gain = products[k] ** 2 / power;
      const group = part.kind === 'bump' && products[k] < 0 ? 'trough' : part.kind;
      if (gain > (best.get(group)?.gain ?? 0)) best.set(group, { part, gain });
    }
    return [...best.values()];
  }

  /** Of each whitened trial, less the trend. */
  private powersOf(whitening: Whitening): Float64Array {
    const known = this.powers.get(whitening);
    if (known) return known;
    const trend = whitening.trend.map((unit) => whitening.transposed(unit));
    const powers = Float64Array.from(this.trials, (trial) => {
      const whole = whitening.power(trial.values, trial.from);
      const power = trend.reduce((left, unit) => left - productOf(trial, unit) ** 2, whole);
      return power + LEAST_POWER * whole;
    });
    this.powers.set(whitening, powers);
    return powers;
  }
}
