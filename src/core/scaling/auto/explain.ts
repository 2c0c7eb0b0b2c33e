import { forwardModel } from './forward';
import { COEFFICIENTS } from './quadrature';
import { refine, type Fit } from './refine';
import type { Scene } from './scene';
import { searchProfiles } from './search';
import { likelyDensitiesMhz } from './spikes';
import type { TrialProfile } from './types';

const STARTS = 10;
const ROUGH = [3.5, 2.6, 2, 1.5, 1.2];
const FINE = [2.5, 2, 1.5, 1.2, 1, 1];

const byScore = (a: Fit, b: Fit): number => b.score - a.score;

const isUsable = ({ foF2Mhz, fnSatMhz, shape }: TrialProfile): boolean =>
  fnSatMhz > 0 &&
  foF2Mhz > fnSatMhz &&
  shape.length === COEFFICIENTS &&
  shape.every(Number.isFinite);

/** The readings that a fit is easily mistaken for: O as X, X as O, and other resonances. */
function rivalsOf(scene: Scene, trial: TrialProfile): TrialProfile[] {
  const { foF2Mhz, fnSatMhz } = trial;
  const fhMhz = scene.field.fhMhz(Math.max(0, scene.altKm - 300));
  const densitiesMhz = likelyDensitiesMhz(scene.spikes, scene.fhMhz)
    .slice(0, 2)
    .filter((mhz) => scene.fnSatMhz === undefined && Math.abs(mhz / fnSatMhz - 1) > 0.04);
  return [
    { ...trial, foF2Mhz: Math.sqrt(foF2Mhz * (foF2Mhz - fhMhz)) },
    { ...trial, foF2Mhz: fhMhz / 2 + Math.hypot(foF2Mhz, fhMhz / 2) },
    ...densitiesMhz.map((mhz) => ({ ...trial, fnSatMhz: mhz })),
  ].filter(isUsable);
}

/** Profiles that explain the edges and spikes, the best first. */
export function explain(scene: Scene, guess: TrialProfile | null): Fit[] {
  const model = forwardModel(scene.field, scene.altKm, 32, 7);
  const starts = [...searchProfiles(scene, STARTS), ...(guess && isUsable(guess) ? [guess] : [])];
  const rough = starts.map((start) => refine(scene, model, start, ROUGH)).sort(byScore);
  const fits = rough.map((fit, i) => (i < 3 ? refine(scene, model, fit.trial, FINE) : fit));
  for (let round = 0; round < 2 && fits.length > 0; round++) {
    const [best] = fits.sort(byScore);
    for (const rival of rivalsOf(scene, best.trial)) {
      fits.push(refine(scene, model, rival, [...ROUGH, 1.5, 1.2, 1]));
    }
    if (fits.sort(byScore)[0].score < 1.02 * best.score) break;
  }
  return fits.map((fit, i) => (i === 0 ? refine(scene, model, fit.trial, [1.2, 1, 1]) : fit));
}
