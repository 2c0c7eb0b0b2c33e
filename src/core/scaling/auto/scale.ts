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

/** Each curve's points, after its cut-off where that is seen. */
function pointsOf(subject: Subject, found: Interpretation, resonances: Resonance[]): EchoPoint[] {
  const { fit, hasGround, hasStart } = found;
  // In thin plasma X's cut-off is all but fH, and only O's tells the density.
  const cutoffsMhz = [
    hasStart ? rounded(fit.curves[0].frequenciesMhz[0]) : undefined,
    resonances.find(({ kind }) => kind === 'plasma')?.frequencyMhz,
  ];
  return (hasGround ? fit.curves : fit.curves.slice(0, 2)).flatMap(({ mode }, i) => {
    const points = pickPoints(subject, mode, fit.shown[i]);
    const frequencyMhz = cutoffsMhz.at(i);
    if (frequencyMhz === undefined) return points;
    const beyond = points.filter((point) => point.frequencyMhz > frequencyMhz);
    return [{ mode, frequencyMhz, depthKm: 0 }, ...beyond];
  });
}

/** Finds the traces and ground echoes of an ionogram, and says how far to trust them. It never throws. */
export async function scaleIonogram(request: ScalingRequest): Promise<Scaled> {
  const surveyed = survey(request);
  if (!surveyed.ok) return withoutPoints('doubtful', surveyed.problem);
  const subject = surveyed.value;
  const fits = explain(subject, request.guess ?? null);
  if (!(sum(fits.at(0)?.scores ?? []) > LEAST_ECHO))
    return withoutPoints('no_echo', { code: 'no_trace' });

  const [fit] = fits;
  const resonances = resonancesOf(subject, fit);
  const isSure = resonances.length > 0 && subject.starts[0].chance > SPIKES.sure;
  const hasStart = isSure || echoLevelsMhz(fit)[0] < START_OF_TRACE * fit.trial.fnSatMhz;
  const found = { ...endingOf(subject, fits), fit, fits, band: bandOf(subject, fit), hasStart };
  const reasons = doubtsOf(subject, found);

  const notes: FlagCode[] = ['automatic', found.kind === 'cusp' ? 'cusp' : 'faded'];
  if (found.band.thicknessKm > SPREAD_KM) notes.push('thick');
  const picked = pointsOf(subject, found, resonances);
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
