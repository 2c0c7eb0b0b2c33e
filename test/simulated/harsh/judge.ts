import { invertSounding, type Inversion } from '../../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../../../src/core/inversion/sounding';
import { rootMeanSquare } from '../../../src/core/numerics/basics';
import { scaleIonogram } from '../../../src/core/scaling/auto/scale';
import type { FilmFrame } from './film';
import type { HarshFrame } from './frame';

export interface Truth {
  foF2Mhz: number;
  hmF2Km: number;
  /** Its trace reaches the cusp, or it has ground echoes. */
  showsPeak: boolean;
  /** NaN where unknown. */
  fnMhzAt: (heightKm: number) => number;
}

export interface Outcome {
  status: string;
  /** Of its points, whatever the status. */
  inversion: Inversion;
  /** Null for a frame with no echo. */
  truth: Truth | null;
}

/** With a peak, within these bounds. With none, fN is within 5% RMS down to the last echo. */
export function isWithin({ inversion, truth }: Outcome, share: number, km: number): boolean {
  const { peak, profile, lowestEchoKm } = inversion;
  if (!truth || lowestEchoKm === null) return false;
  if (peak) {
    const missKm = Math.abs(peak.hmF2Km - truth.hmF2Km);
    return Math.abs(peak.foF2Mhz / truth.foF2Mhz - 1) <= share && missKm <= km;
  }
  const misses = profile
    .filter(({ heightKm }) => heightKm >= lowestEchoKm)
    .map(({ heightKm, fnMhz }) => fnMhz / truth.fnMhzAt(heightKm) - 1);
  return rootMeanSquare(misses.filter(Number.isFinite)) <= Math.max(0.05, 2 * share);
}

export const isGood = ({ status }: Outcome): boolean => status === 'good';

/** A frame that shows its peak is right only with one. */
export const isAccurate = (outcome: Outcome): boolean =>
  isWithin(outcome, 0.02, 20) && (outcome.inversion.peak !== null || !outcome.truth?.showsPeak);

export const isRight = (outcome: Outcome): boolean => isGood(outcome) && isAccurate(outcome);
export const isWrong = (outcome: Outcome): boolean => isGood(outcome) && !isAccurate(outcome);
export const isFarOff = (outcome: Outcome): boolean =>
  isGood(outcome) && !isWithin(outcome, 0.05, 50);

/** Scales a simulated frame with its true axes, and inverts the points. */
export async function outcomeOf(frame: HarshFrame | FilmFrame): Promise<Outcome> {
  const { image, calibration, place, profile, echoes, kind } = frame;
  const { verdict, points } = await scaleIonogram({ image, calibration, sounding: { place } });
  const truth = {
    ...frame.truth,
    showsPeak: kind !== 'fading' || echoes.some((echo) => echo.kind === 'ground'),
    fnMhzAt: (heightKm: number) => Math.sqrt(profile.fn2(place.altKm - heightKm)),
  };
  const inversion = await invertSounding({ place, points }, DEFAULT_SETTINGS);
  return { status: verdict, inversion, truth: kind === 'empty' ? null : truth };
}
