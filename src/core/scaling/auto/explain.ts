/** Finds the profiles that best explain a picture, with the rivals that they had to beat. */
import { bandOf } from './band';
import { descend } from './descend';
import { sharpnessOf } from './evidence';
import { endingOf, isSteep } from './ending';
import { CRITICAL, START } from './expected';
import { Gains } from './gains';
import { findGroundEchoes, LEAST_GROUND, withGround, type GroundEcho } from './ground';
import { deepestMhz, refine, type Fit } from './refine';
import type { Subject } from './subject';
import { descentOf, LAYERS, peakDepthKm, withPeak } from './trial';
import type { TrialProfile } from './types';

/** The gates' widths at each step, for a first look, a close one, and a change of the end. */
const ROUGH = [2.2, 1.7, 1.3];
const FINE = [1.6, 1.3, 1, 1];
const MOVED = [2.2, 1.5, 1];
/** So many descents are followed up. */
const DESCENTS = 5;
/** Starts, or ends, within this share of each other are one. */
const SAME_SHARE = 0.02;
/** A search's score is rough. What trails the best by this much cannot catch up. */
const HOPELESS = 45;
/** A lone ground echo must give a seen cusp's foF2 to this share, and lose no more than this of its score by it. */
const LONE_GROUND = { share: 0.01, loss: 0.2 };
/** The shares of foF2 at which a trace is tried to end, from a steep cusp to none. */
const REACHES = [0.996, 0.985, 0.965, 0.935, 0.89];

const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** How far the X cusp lies above the O cusp. */
export const splitOf = ({ medium }: Subject, { trial }: Fit): number =>
  medium.fhMhz(peakDepthKm(trial)) / 2;

/** A guess may come from storage, and so from another release. */
const isUsable = ({ foF2Mhz, fnSatMhz, shape }: TrialProfile): boolean =>
  fnSatMhz > 0 && foF2Mhz > fnSatMhz && shape.length === LAYERS && shape.every(Number.isFinite);

const movedPeak = (fit: Fit, foF2Mhz: number): TrialProfile | null =>
  withPeak(descentOf(fit.trial), deepestMhz(fit), foF2Mhz);

/** Profiles that differ in how they start, the best first. */
function topsides(subject: Subject, gains: Gains, guess: TrialProfile | null): Fit[] {
  const found = descend(subject, gains, DESCENTS);
  const starts = found
    .filter(({ score }) => score > found[0].score - HOPELESS)
    .map((descent) => {
      const lastMhz = descent.fnsMhz[descent.fnsMhz.length - 1];
      return withPeak(descent, lastMhz, lastMhz / REACHES[2]);
    });
  return [...starts, guess]
    .flatMap((start) => (start ? refine(subject, start, ROUGH) : []))
    .sort(byScore);
}

/** The profiles of the other starts, given the same end. */
function withOtherStarts(subject: Subject, fit: Fit, others: readonly Fit[]): Fit[] {
  return others.flatMap(({ trial }) => {
    if (Math.abs(trial.fnSatMhz / fit.trial.fnSatMhz - 1) < SAME_SHARE) return [];
    const ended = withPeak(descentOf(trial), deepestMhz(fit), fit.trial.foF2Mhz);
    const rough = ended && refine(subject, ended, ROUGH, [CRITICAL]);
    if (!rough) return [];
    return rough.score > fit.score - HOPELESS / 2
      ? refine(subject, rough.trial, [...MOVED, ...FINE], [CRITICAL])
      : rough;
  });
}

/** The same topside with its peak held at each distance, and with its last echo's mode changed. */
function withOtherEnds(subject: Subject, fit: Fit): Fit[] {
  const [endMhz, splitMhz] = [deepestMhz(fit), splitOf(subject, fit)];
  const moved = (foF2Mhz: number, held: number[]): Fit[] => {
    const trial = movedPeak(fit, foF2Mhz);
    return trial ? [refine(subject, trial, MOVED, held)] : [];
  };
  const scanned = REACHES.flatMap((reach) => moved(endMhz / reach, [CRITICAL, START])).sort(
    byScore,
  );
  const swapped = [-splitMhz, splitMhz].flatMap((mhz) =>
    moved((endMhz + mhz) / REACHES[1], [START]),
  );
  return [
    ...scanned,
    ...swapped,
    ...scanned.slice(0, 1).map(({ trial }) => refine(subject, trial, FINE.slice(1), [START])),
  ];
}

/** The topside with ground echoes: under its own peak, and under theirs, taken for either mode. */
function withGrounds(
  subject: Subject,
  topsides: readonly Fit[],
  echoes: readonly GroundEcho[],
  best: GroundEcho,
): Fit[] {
  const [fit] = topsides;
  const hasCusp = endingOf(subject, topsides).kind === 'cusp' && isSteep(fit);
  const near = (mhz: number): GroundEcho =>
    echoes.reduce((a, b) => (Math.abs(b.foF2Mhz - mhz) < Math.abs(a.foF2Mhz - mhz) ? b : a));
  const own = near(fit.trial.foF2Mhz);
  const splitMhz = splitOf(subject, fit);
  const others = [0, -splitMhz, splitMhz].map((mhz) => near(best.foF2Mhz + mhz));
  const fits = [...new Set([own, ...others])].flatMap((echo) => {
    const trial = echo === own ? fit.trial : movedPeak(fit, echo.foF2Mhz);
    if (!trial || echo.score < best.score / 2) return [];
    return refine(subject, withGround(subject, trial, echo), [...ROUGH, 1], [START]);
  });
  if (!hasCusp) return fits;
  // A pair of ground echoes outweighs a cusp. The shape of one alone hangs on the unknown bottomside.
  const groundScore = ({ scores }: Fit): number => scores[2] + scores[3];
  const most = Math.max(...fits.map(groundScore));
  return fits.filter(
    (other) =>
      Math.min(other.scores[2], other.scores[3]) > LEAST_GROUND / 4 ||
      (Math.abs(other.trial.foF2Mhz / fit.trial.foF2Mhz - 1) < LONE_GROUND.share &&
        groundScore(other) > (1 - LONE_GROUND.loss) * most),
  );
}

/** The best first. */
export function explain(surveyed: Subject, guess: TrialProfile | null): Fit[] {
  const gains = new Gains(surveyed);
  const echoes = findGroundEchoes(surveyed, gains);
  const ground = echoes.toSorted(byScore).find(({ score }) => score > LEAST_GROUND);
  for (const curve of ground?.curves ?? []) gains.erase(curve);

  const rough = topsides(surveyed, gains, guess && isUsable(guess) ? guess : null);
  if (rough.length === 0) return [];
  const close = refine(surveyed, rough[0].trial, FINE);
  const sharpness = sharpnessOf(bandOf(surveyed, close).raggedKm / surveyed.rowKm);
  const subject = { ...surveyed, sharpness };
  const first = refine(subject, close.trial, [1]);
  const fits = [first, ...withOtherEnds(subject, first)].sort(byScore);
  fits.push(
    ...withOtherStarts(
      subject,
      fits[0],
      rough.filter(({ score }) => score > rough[0].score - HOPELESS),
    ),
  );
  // A profile that starts elsewhere or reaches further has rivals of its own.
  const [second] = fits.sort(byScore);
  const changes = [
    deepestMhz(second) / deepestMhz(first),
    second.trial.fnSatMhz / first.trial.fnSatMhz,
  ];
  if (
    changes.some((ratio) => Math.abs(ratio - 1) > SAME_SHARE) &&
    !(ground && ground.score > HOPELESS)
  )
    fits.push(...withOtherEnds(subject, second));
  if (ground) fits.push(...withGrounds(subject, fits.sort(byScore), echoes, ground));
  fits.sort(byScore);
  return [refine(subject, fits[0].trial, [1, 1.2, 1]), ...fits.slice(1)].sort(byScore);
}
