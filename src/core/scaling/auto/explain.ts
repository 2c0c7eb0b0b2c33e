import { forwardModel } from './forward';
import { COEFFICIENTS } from './quadrature';
import { refine, type Fit } from './refine';
import { otherDensities, otherPeaks } from './rivals';
import type { Scene } from './scene';
import { latticeOf, searchProfiles } from './search';
import type { TrialProfile } from './types';

/** How many starts are drawn onto the edges roughly, and how many of those finely. */
export const EFFORTS = { quick: { starts: 7, kept: 2 }, thorough: { starts: 24, kept: 8 } };
type Effort = (typeof EFFORTS)['quick'];

const MOST_ROUNDS = 3;
const ROUGH = [3.5, 2.6, 1.9, 1.3];
const FINE = [2.2, 1.8, 1.4, 1.1, 1];

const byScore = (a: Fit, b: Fit): number => b.score - a.score;

const isUsable = ({ foF2Mhz, fnSatMhz, shape }: TrialProfile): boolean =>
  fnSatMhz > 0 &&
  foF2Mhz > fnSatMhz &&
  shape.length === COEFFICIENTS &&
  shape.every(Number.isFinite);

/** Profiles that explain the edges and spikes, the best first. */
export function explain(scene: Scene, guess: TrialProfile | null, effort: Effort): Fit[] {
  const model = forwardModel(scene.field, scene.altKm);
  const lattice = latticeOf(scene);
  const starts = searchProfiles(scene, lattice, effort.starts);
  if (guess && isUsable(guess)) starts.push(guess);
  const rough = starts.map((start) => refine(scene, model, start, ROUGH)).sort(byScore);
  if (rough.length === 0) return [];
  const fits = rough.map((fit, i) => (i < effort.kept ? refine(scene, model, fit.trial, FINE) : fit));

  /** Whether any of the best profile's rivals clearly beats it. */
  const challenge = (others: (best: TrialProfile) => TrialProfile[], slacks: number[]): boolean => {
    const [best] = fits.sort(byScore);
    fits.push(...others(best.trial).map((other) => refine(scene, model, other, slacks)));
    return fits.sort(byScore)[0].score > best.score + 3 * scene.unitX;
  };
  const newPeak = (): boolean => challenge((best) => otherPeaks(scene, model, best), FINE);
  const newDensity = (): boolean =>
    challenge((best) => otherDensities(scene, model, lattice, best), [...ROUGH, 1]);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (![newDensity(), newPeak()].includes(true)) break;
  }
  return fits.map((fit, i) => (i === 0 ? refine(scene, model, fit.trial, [1.2, 1, 1]) : fit));
}
