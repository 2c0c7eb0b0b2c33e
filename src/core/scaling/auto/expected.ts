/** What is expected of any profile before its echoes are seen. */
import type { Subject } from './subject';
import { CHAPMAN_GROWTH, descentOf, LAYERS, LEVELS, MIDDLES, topU } from './trial';
import type { TrialProfile } from './types';

/** The unknowns: ln |dz/du| of each layer and of the bottomside's two parts, and then these. */
export const CRITICAL = LAYERS + 2;
export const START = LAYERS + 3;
export const GROUND = LAYERS + 4;
export const UNKNOWNS = LAYERS + 5;

/**
 * The slope of ln |dz/du| wanders with u, by this σ over a unit of u: little under `fromU`, where a
 * peak is round, and much above `toU`, where ledges and light ions bend a profile.
 */
const WANDER = { atPeak: 0.9, above: 7, fromU: 0.4, toU: 1 };
/** That slope is usually this, as scale heights grow upward. The σ is of its mean over a unit of u. */
const GROWTH = { usual: 1, sigma: 1 };
/** At the peak |dz/du| is twice the scale height. Its σ is in its logarithm. */
export const PEAK_WIDTH = { km: 110, sigma: 0.5 };
const PEAK_GROWTH_SIGMA = 0.7;
/** A bottomside is a little thinner than a topside. */
export const BOTTOMSIDE_WIDTH = { km: 85, sigma: 0.5 };
/** A peak lies between these heights, give or take this σ. */
export const PEAK_HEIGHTS = { fromKm: 200, toKm: 480, sigmaKm: 20 };
/**
 * Any other fN at the satellite has a share of the chance that the spikes leave over. Where they are
 * sure it has next to none, since oblique echoes can mimic another start. Their ln odds are weighed
 * up, as neighbouring columns of an echo repeat each other.
 */
export const SPIKES = { wrong: 0.6, sure: 0.95, wrongIfSure: 5e-7, weight: 4 };
/** A typed fN is held to this share. */
const HELD = 0.002;

/** One linear equation, divided by its error: Σ terms × change = miss. */
export interface Expectation {
  terms: [unknown: number, factor: number][];
  miss: number;
  cost: number;
}

function normal(terms: Expectation['terms'], miss: number, sigma: number): Expectation {
  const scaled = terms.map(([unknown, factor]): [number, number] => [unknown, factor / sigma]);
  return { terms: scaled, miss: miss / sigma, cost: 0.5 * (miss / sigma) ** 2 };
}

/** With long tails, as a ledge needs: the cost is √(1 + miss²) − 1. */
function lenient(terms: Expectation['terms'], miss: number, sigma: number): Expectation {
  const size = Math.sqrt(1 + (miss / sigma) ** 2);
  return { ...normal(terms, miss, sigma * Math.sqrt(size)), cost: size - 1 };
}

/** What the spikes say for a density at the satellite that is known to within `blurMhz`. */
export function spikeEvidence({ starts }: Subject, fnMhz: number, blurMhz = 0): number {
  const chance = starts.at(0)?.chance ?? 0;
  const wrongOdds = chance > SPIKES.sure ? SPIKES.wrongIfSure : SPIKES.wrong * (1 - chance);
  let odds = wrongOdds;
  for (const { mhz, sigmaMhz, chance } of starts)
    odds += chance * Math.exp(-0.5 * ((fnMhz - mhz) / Math.hypot(sigmaMhz, blurMhz)) ** 2);
  return SPIKES.weight * Math.log(odds / wrongOdds);
}

function ofStart(subject: Subject, { fnSatMhz }: TrialProfile): Expectation {
  if (subject.fnSatMhz !== undefined)
    return normal([[START, 1]], Math.log(subject.fnSatMhz / fnSatMhz), HELD);
  const cost = -spikeEvidence(subject, fnSatMhz);
  const near = subject.starts.find(
    ({ mhz, sigmaMhz, chance }) => chance > SPIKES.sure || Math.abs(mhz - fnSatMhz) < 3 * sigmaMhz,
  );
  if (!near || cost > -1) return { terms: [], miss: 0, cost };
  const sigmaMhz = near.sigmaMhz / Math.sqrt(SPIKES.weight);
  return { ...normal([[START, fnSatMhz]], near.mhz - fnSatMhz, sigmaMhz), cost };
}

export function expectations(subject: Subject, trial: TrialProfile): Expectation[] {
  const { shape, ground } = trial;
  const top = topU(trial);
  const all = [ofStart(subject, trial)];
  const sumOf = (terms: Expectation['terms']): number =>
    terms.reduce((total, [k, factor]) => total + factor * shape[k], 0);
  const perU = (k: number): number => 1 / (top * (MIDDLES[k] - MIDDLES[k + 1]));
  for (let k = 1; k < LAYERS - 1; k++) {
    const ramp = (top * MIDDLES[k] - WANDER.fromU) / (WANDER.toU - WANDER.fromU);
    const wander = WANDER.atPeak * (WANDER.above / WANDER.atPeak) ** Math.min(1, Math.max(0, ramp));
    const [above, below] = [perU(k - 1), perU(k)];
    // prettier-ignore
    const terms: Expectation['terms'] = [[k - 1, above], [k, -above - below], [k + 1, below]];
    // Long tails let a ledge through, but near the peak they would let one pass for a cusp.
    all.push(
      (ramp < 0.5 ? normal : lenient)(
        terms,
        -sumOf(terms),
        wander * Math.sqrt(top * (LEVELS[k] - LEVELS[k + 1])),
      ),
    );
    // prettier-ignore
    const slope: Expectation['terms'] = [[k - 1, above], [k, -above]];
    all.push(lenient(slope, GROWTH.usual - sumOf(slope), GROWTH.sigma * Math.sqrt(above)));
  }
  const last = LAYERS - 1;
  // prettier-ignore
  const growth: Expectation['terms'] = [[last - 1, perU(last - 1)], [last, -perU(last - 1)]];
  all.push(
    normal(growth, CHAPMAN_GROWTH - sumOf(growth), PEAK_GROWTH_SIGMA),
    normal([[last, 1]], Math.log(PEAK_WIDTH.km) - shape[last], PEAK_WIDTH.sigma),
  );

  const { depthsKm } = descentOf(trial);
  const heightKm = subject.altKm - depthsKm[LAYERS];
  const oddKm =
    Math.max(0, heightKm - PEAK_HEIGHTS.toKm) + Math.min(0, heightKm - PEAK_HEIGHTS.fromKm);
  if (oddKm !== 0) {
    const thicknesses = shape.map((_, k): [number, number] => [k, depthsKm[k + 1] - depthsKm[k]]);
    all.push(normal(thicknesses, oddKm, PEAK_HEIGHTS.sigmaKm));
  }
  if (ground) {
    all.push(
      ...ground.widthsKm.map((km, i) =>
        normal([[LAYERS + i, 1]], Math.log(BOTTOMSIDE_WIDTH.km / km), BOTTOMSIDE_WIDTH.sigma),
      ),
      normal([[GROUND, 1]], subject.altKm - ground.depthKm, subject.groundSigmaKm),
    );
  }
  return all;
}
