// What the searches for a wave and for features make of series that hold no wave.
import { clamp, sum } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import { withFreeParts } from './design';
import { dot } from './leastSquares';
import { drawNoise, lagsOf, linksOf, surrogateCorrelation } from './redNoise';
import { isFeature, sumOf, unknownsOf, type Part } from './rival/parts';
import type { Weighing } from './rival/weigh';
import { levelOf, WHITE } from './rival/whitening';

/** A false alarm probability under this counts as significant. */
export const SIGNIFICANCE_LEVEL = 0.05;

const SEED = 1809;
/** So many surrogates that do as well as the data give the probability to a fifth of itself. */
const ENOUGH_ALARMS = 25;
/** The least number is enough while so few of them do, since the probability is then far under the level. */
const SURROGATES = { least: 199, most: 399 };
const FEW_ALARMS = 2;
/**
 * Surrogates have exactly the weights that the data only estimate, so unequal weights add this to
 * their evidence. Without it, simulated series with unequal errors give 6% of false alarms.
 */
const UNKNOWN_WEIGHTS = 1;
/** A wave's chance evidence goes as 1 / (freedom − this), for its three unknowns (Bartlett 1937). */
const BARTLETT = 2.5;

export interface FalseAlarm {
  /** How often noise, beside any features, speaks for a wave as strongly as the data. */
  probability: number;
  /** How many surrogates were tried, and how many of them did. */
  surrogates: number;
  alarms: number;
  /** The surrogates' AR(1) coefficient over a typical step. */
  correlation: number;
}

const thresholdOf = (evidence: readonly number[]): number =>
  evidence.toSorted((a, b) => b - a)[Math.round(SIGNIFICANCE_LEVEL * (evidence.length + 1)) - 2];

/**
 * Each is the features that stand beside the best wave, in AR(1) noise like what the rival
 * leaves. Features that only imitate the wave would carry it into the surrogates.
 * They are drawn as they are needed, and are the same each time.
 */
export class Surrogates {
  private readonly evidence: number[] = [];
  private readonly correlation: number;
  private readonly features: Part[];
  /** Starts a run of surrogates with these features. Each call of it gives the next one's evidence. */
  private readonly runWith: (features: readonly Part[]) => () => number;
  private readonly draw: () => number;
  private readonly freedom: number;

  constructor({ contest, rival, wavy }: Weighing) {
    const { design, fitter } = contest;
    const { weights, floor } = fitter;
    contest.load(design.values);
    fitter.span(rival.parts, WHITE);
    const free = withFreeParts(design, rival.parts);
    const freedom = Math.max(1, design.u.length - free.columns.length);
    const size = Math.sqrt((dot(fitter.residuals, fitter.residuals) + floor) / freedom);

    this.correlation = surrogateCorrelation(free, weights);
    if (this.correlation < 0 && wavy) {
      // A short wave alternates as such noise does, so only what it leaves can show that noise.
      const beside = surrogateCorrelation(withFreeParts(design, wavy.parts), weights);
      this.correlation = clamp(beside, this.correlation, 0);
    }
    const [links, level] = [linksOf(lagsOf(design.u), this.correlation), levelOf(this.correlation)];
    const allowance = weights.some((weight) => weight !== weights[0]) ? UNKNOWN_WEIGHTS : 0;
    this.runWith = (features) => {
      const [random, structure] = [seededRandom(SEED), sumOf(features, design.u)];
      return () => {
        const values = drawNoise(links, weights, random);
        for (let i = 0; i < values.length; i++) values[i] = structure[i] + size * values[i];
        let found = contest.searchQuickly(values, features, level);
        // Features too weak to hold their shape in this noise are as good as none.
        if (!found.wavy) found = contest.searchQuickly(values, [], level);
        if (!found.wavy) return Infinity;
        // Features cost more beside a wave, and the data pay that. Surrogates do not, since their
        // features are not chosen to suit their noise as the data's were.
        const paid = contest.prices.of(found.wavy.parts.filter(isFeature));
        return found.rival.score - found.wavy.misfit - paid + allowance;
      };
    };
    this.features = (wavy ?? rival).parts.filter(isFeature);
    this.draw = this.runWith(this.features);
    this.freedom = design.u.length - design.columns.length;
  }

  /** Stopping early follows Besag and Clifford (1991). */
  falseAlarm(observed: number): FalseAlarm {
    let [surrogates, alarms] = [0, 0];
    const most = (): number => (alarms > FEW_ALARMS ? SURROGATES.most : SURROGATES.least);
    while (surrogates < most() && alarms < ENOUGH_ALARMS) {
      if ((this.evidence[surrogates++] ??= this.draw()) >= observed) alarms++;
    }
    const stopped = alarms === ENOUGH_ALARMS;
    const probability = stopped ? alarms / surrogates : (alarms + 1) / (surrogates + 1);
    return { probability, surrogates, alarms, correlation: this.correlation };
  }

  /** The evidence above which a wave is significant, beside any features. */
  thresholds(): (features: readonly Part[]) => number {
    while (this.evidence.length < SURROGATES.least) this.evidence.push(this.draw());
    const own = thresholdOf(this.evidence);
    const chance = (parts: readonly Part[]): number =>
      1 / Math.max(1, this.freedom - sum(parts.map(unknownsOf)) - BARTLETT);
    const added = chance(this.features) - chance([]);
    if (added === 0) return (features) => (own * chance(features)) / chance([]);
    const bare = thresholdOf(Array.from({ length: SURROGATES.least }, this.runWith([])));
    return (features) => bare + (Math.max(0, own - bare) * (chance(features) - chance([]))) / added;
  }
}
