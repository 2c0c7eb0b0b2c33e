import { forwardModel } from './forward';
import { COEFFICIENTS } from './quadrature';
import { refine, type Fit } from './refine';
import { otherDensities, otherLedges, otherPeaks } from './rivals';
import type { Subject } from './subject';
import { latticeOf, searchProfiles } from './search';
import { likelyDensitiesMhz, spikeScore } from './spikes';
import type { TrialProfile } from './types';

/** How many starts are drawn onto the edges roughly, how many finely, and rivals of each kind. */
export const EFFORTS = {
  quick: { starts: 7, kept: 2, rivals: 1 },
  thorough: { starts: 24, kept: 8, rivals: 3 },
};
type Effort = (typeof EFFORTS)['quick'];

const BOTH_SPIKES = 1.5;
const MOST_ROUNDS = 3;
const ROUGH = [3.5, 2.6, 1.9, 1.3];
const WIDE = [5, 3.5, 2.6, 1.9, 1.3];
const FINE = [2.2, 1.8, 1.4, 1.1, 1];

const byScore = (a: Fit, b: Fit): number => b.score - a.score;

const isUsable = ({ foF2Mhz, fnSatMhz, shape }: TrialProfile): boolean =>
  fnSatMhz > 0 &&
  foF2Mhz > fnSatMhz &&
  shape.length === COEFFICIENTS &&
  shape.every(Number.isFinite);

/** Typed, or borne out by spikes at both fN and fT that suit no other density as well. */
function isDensitySure({ spikes, fhMhz, fnSatMhz }: Subject, trial: TrialProfile): boolean {
  if (fnSatMhz !== undefined) return true;
  const [first, second = 0] = likelyDensitiesMhz(spikes, fhMhz).map((mhz) =>
    spikeScore(spikes, mhz, fhMhz),
  );
  const own = spikeScore(spikes, trial.fnSatMhz, fhMhz);
  return own > Math.max(BOTH_SPIKES, first - 0.3, second + 0.3);
}

/** Profiles that explain the edges and spikes, the best first. */
export function explain(scene: Subject, guess: TrialProfile | null, effort: Effort): Fit[] {
  const model = forwardModel(scene.field, scene.altKm);
  const polish = ({ trial }: Fit): Fit => refine(scene, model, trial, [1.3, 1, 1]);
  const lattice = latticeOf(scene);
  const starts = searchProfiles(scene, lattice, effort.starts);
  if (guess && isUsable(guess)) starts.push(guess);
  const rough = starts.map((start) => refine(scene, model, start, ROUGH)).sort(byScore);
  if (rough.length === 0) return [];
  const fits = rough.map((fit, i) =>
    i < effort.kept ? refine(scene, model, fit.trial, FINE) : fit,
  );

  /** Whether any of the best profile's rivals clearly beats it. The best of them gets a fair trial. */
  const challenge = (others: (best: Fit) => TrialProfile[], slacks: number[]): boolean => {
    const [best] = fits.sort(byScore);
    const rivals = others(best).map((other) => refine(scene, model, other, slacks));
    fits.push(...rivals.sort(byScore).map((fit, i) => (i < effort.rivals ? polish(fit) : fit)));
    return fits.sort(byScore)[0].score > best.score + 3 * scene.unitX;
  };
  const newPeak = (): boolean =>
    challenge((best) => otherPeaks(scene, model, best.trial, effort.rivals), FINE);
  const newDensity = (): boolean =>
    !isDensitySure(scene, fits.sort(byScore)[0].trial) &&
    challenge(
      (best) => otherDensities(scene, model, lattice, best, effort.rivals + 1),
      [...ROUGH, ...FINE],
    );
  const newLedge = (): boolean =>
    challenge((best) => otherLedges(scene, model, best.trial, effort.rivals), WIDE);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (![newDensity(), newPeak(), newLedge()].includes(true)) break;
  }
  // Where the spikes name another density, it gets a whole search of its own.
  const [likeliest] = likelyDensitiesMhz(scene.spikes, scene.fhMhz);
  const isNamed = likeliest && spikeScore(scene.spikes, likeliest, scene.fhMhz) > BOTH_SPIKES;
  const isOther = Math.abs(fits[0].trial.fnSatMhz / likeliest - 1) > 0.05;
  if (scene.fnSatMhz === undefined && isNamed && isOther) {
    fits.push(...explain({ ...scene, fnSatMhz: likeliest }, null, EFFORTS.quick));
  }
  return [polish(fits.sort(byScore)[0]), ...fits.slice(1)];
}
