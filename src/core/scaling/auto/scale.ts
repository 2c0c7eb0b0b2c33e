import type { FlagCode } from '../../inversion/flags';
import { sum } from '../../numerics/basics';
import { upperHybridMhz } from '../../physics/plasma';
import type { Resonance } from '../../physics/resonances';
import type { EchoPoint } from '../../physics/trace';
import { bandOf, SPREAD_KM } from './band';
import { doubtsOf, echoLevelsMhz, type Interpretation } from './doubts';
import { endingOf } from './ending';
import { APPEARANCE } from './evidence';
import { SPIKES } from './expected';
import { explain } from './explain';
import { flagOf, type ScalingProblem } from './messages';
import { pickPoints } from './points';
import type { Fit } from './refine';
import type { Subject } from './subject';
import { survey } from './survey';
import type { Scaled, ScalingRequest, Verdict } from './types';
import { verify } from './verify';

/** The best curves through the grain of a frame with no echo gather less than this. */
const LEAST_ECHO = 4 * APPEARANCE;
/** An echo from within this factor of fN at the satellite shows where the traces start. */
const START_OF_TRACE = 1.5;
/** A spike is a resonance's within this many of its σ. */
const SPIKE_SIGMAS = 2;

const withoutPoints = (verdict: Verdict, reason: ScalingProblem): Scaled => ({
  verdict,
  reasons: [reason],
  points: [],
  resonances: [],
  guess: null,
});

const rounded = (mhz: number): number => Number(mhz.toFixed(4));

/** The spikes at fN and fT, where the spikes and the traces agree on the density. */
function resonancesOf(
  { starts, spikes, medium }: Subject,
  { trial: { fnSatMhz } }: Fit,
): Resonance[] {
  const isAt = (mhz: number, other: number, sigmaMhz: number): boolean =>
    Math.abs(mhz - other) < SPIKE_SIGMAS * sigmaMhz;
  if (!starts.some(({ mhz, sigmaMhz }) => isAt(fnSatMhz, mhz, sigmaMhz))) return [];
  const fhMhz = medium.fhMhz(0);
  const lines = [
    ['plasma', fnSatMhz],
    ['upperHybrid', upperHybridMhz(fnSatMhz, fhMhz)],
  ] as const;
  return lines.flatMap(([kind, mhz]) => {
    const spike = spikes.find(({ frequencyMhz, sigmaMhz }) => isAt(mhz, frequencyMhz, sigmaMhz));
    const isOwn =
      spike && !isAt(fhMhz * Math.round(mhz / fhMhz), spike.frequencyMhz, spike.sigmaMhz);
    return isOwn ? { kind, frequencyMhz: rounded(spike.frequencyMhz) } : [];
  });
}

function pointsOf(
  subject: Subject,
  { fit, hasGround }: Interpretation,
  hasStart: boolean,
): EchoPoint[] {
  const curves = hasGround ? fit.curves : fit.curves.slice(0, 2);
  const points = curves.flatMap(({ mode }, i) => pickPoints(subject, mode, fit.shown[i]));
  if (!hasStart) return points;
  const frequencyMhz = rounded(curves[0].frequenciesMhz[0]);
  const beyond = points.filter((point) => point.mode !== 'X' || point.frequencyMhz > frequencyMhz);
  return [{ mode: 'X', frequencyMhz, depthKm: 0 }, ...beyond];
}

/** Finds the traces and ground echoes of an ionogram, and says how far to trust them. It never throws. */
export async function scaleIonogram(request: ScalingRequest): Promise<Scaled> {
  const surveyed = survey(request);
  if (!surveyed.ok) return withoutPoints('doubtful', surveyed.problem);
  const subject = surveyed.value;
  const fits = explain(subject, request.guess ?? null);
  if (!(sum(fits.at(0)?.scores ?? []) > LEAST_ECHO))
    return withoutPoints('no_echo', { code: 'no_trace' });

  const ending = endingOf(subject, fits);
  const [fit] = fits;
  const found = { ...ending, fit, fits, band: bandOf(subject, fit) };
  const reasons = doubtsOf(subject, found);
  const resonances = resonancesOf(subject, fit);
  const isSure = resonances.length > 0 && subject.starts[0].chance > SPIKES.sure;
  const hasStart = isSure || echoLevelsMhz(fit)[0] < START_OF_TRACE * fit.trial.fnSatMhz;
  const isNamed = reasons.some(({ code }) => code === 'start_unseen');
  if (!hasStart && subject.fnSatMhz === undefined && !isNamed)
    reasons.push({ code: 'start_unseen' });

  const notes: FlagCode[] = ['automatic', ending.kind === 'cusp' ? 'cusp' : 'faded'];
  if (found.band.thicknessKm > SPREAD_KM) notes.push('thick');
  const picked = pointsOf(subject, found, hasStart);
  // In thin plasma X's cut-off is all but fH, and only O's tells the density.
  const plasma = resonances.find(({ kind }) => kind === 'plasma');
  const firstO = picked.findIndex(({ mode }) => mode !== 'X');
  if (plasma)
    picked.splice(firstO < 0 ? picked.length : firstO, 0, {
      mode: 'O',
      frequencyMhz: plasma.frequencyMhz,
      depthKm: 0,
    });
  const flagged = (): EchoPoint[] => {
    const flags = [...notes, ...reasons.flatMap(flagOf)];
    return picked.map((point) => ({ ...point, flags }));
  };
  if (reasons.length === 0) {
    const problem = await verify({ ...request.sounding, points: flagged() }, found);
    if (problem) reasons.push(problem);
  }
  const isGood = reasons.length === 0;
  return {
    verdict: isGood ? 'good' : 'doubtful',
    reasons,
    points: flagged(),
    resonances,
    guess: isGood ? { ...fit.trial, ground: undefined } : null,
  };
}
