import { sum } from '../../numerics/basics';
import type { TracePoint } from '../../physics/trace';
import { doubtsOf, hasEcho, type Interpretation } from './doubts';
import { EFFORTS, explain } from './explain';
import type { ScalingProblem } from './messages';
import { pickPoints, seenEdges } from './points';
import type { Fit } from './refine';
import type { Subject } from './subject';
import { resonancesAt, spikeScore } from './spikes';
import { survey } from './survey';
import type { Scaled, ScalingRequest, Verdict } from './types';
import { verify } from './verify';

const LEAST_POINTS = 3;
/** One clear spike of its own, or two that are shared with gyroharmonics. */
const LEAST_SPIKE_SCORE = 0.6;
/** The X trace is all but vertical until fN has grown by this factor. */
const START_OF_TRACE = 1.25;

const withoutPoints = (verdict: Verdict, reason: ScalingProblem): Scaled => ({
  verdict,
  reasons: [reason],
  points: [],
  resonances: [],
  guess: null,
});

/** The X cut-off, where a trace is seen to start or the resonances place it. */
function seenCutoff(scene: Subject, { fit, seen }: Interpretation): TracePoint | null {
  const { fnSatMhz, foF2Mhz } = fit.trial;
  const start = seen.flat().filter(({ reach }) => reach * foF2Mhz < START_OF_TRACE * fnSatMhz);
  const isSeen =
    sum(start.map(({ weight }) => weight)) > 2 * scene.unitX ||
    spikeScore(scene.spikes, fnSatMhz, scene.fhMhz) > LEAST_SPIKE_SCORE;
  const frequencyMhz = Number(fit.curves[0].frequencyMhz[0].toFixed(4));
  return isSeen ? { mode: 'X', frequencyMhz, depthKm: 0 } : null;
}

async function judge(request: ScalingRequest, scene: Subject, fits: Fit[]): Promise<Scaled> {
  if (fits.length === 0) return withoutPoints('no_echo', { code: 'no_trace' });
  const [fit, ...rivals] = fits;
  const reading = { fit, rivals, seen: seenEdges(scene, fit) };
  if (!hasEcho(scene, reading)) return withoutPoints('no_echo', { code: 'no_trace' });

  const cutoff = seenCutoff(scene, reading);
  const traces = fit.curves
    .map(({ mode }, i) => pickPoints(scene, mode, reading.seen[i]))
    .filter((trace) => trace.length >= LEAST_POINTS)
    .flat();
  const points = cutoff
    ? [cutoff, ...traces.filter((p) => p.mode !== 'X' || p.frequencyMhz > cutoff.frequencyMhz)]
    : traces;

  const reasons = doubtsOf(scene, reading);
  if (!cutoff && scene.fnSatMhz === undefined) reasons.push({ code: 'start_unseen' });
  if (reasons.length === 0) {
    const problem = await verify({ ...request.sounding, points }, fit.trial);
    if (problem) reasons.push(problem);
  }
  const good = reasons.length === 0;
  const resonances = resonancesAt(scene.spikes, fit.trial.fnSatMhz, scene.fhMhz)
    .filter(({ weight }) => weight > LEAST_SPIKE_SCORE)
    .map(({ kind, frequencyMhz }) => ({ kind, frequencyMhz: Number(frequencyMhz.toFixed(4)) }));
  return {
    verdict: good ? 'good' : 'doubtful',
    reasons,
    points,
    resonances,
    guess: good ? fit.trial : null,
  };
}

/** Finds the O and X traces of an ionogram, and says how far to trust them. It never throws. */
export async function scaleIonogram(request: ScalingRequest): Promise<Scaled> {
  const surveyed = survey(request);
  if (!surveyed.ok) return withoutPoints('doubtful', surveyed.problem);
  const scene = surveyed.value;
  const quick = explain(scene, request.guess ?? null, EFFORTS.quick);
  const first = await judge(request, scene, quick);
  const isSpread = first.reasons.some(({ code }) => code === 'spread_echoes');
  const isSettled = first.verdict === 'good' && (first.resonances.length > 0 || scene.fnSatMhz);
  if (isSettled || first.verdict === 'no_echo' || isSpread) return first;
  // A doubt, or a start that no spike bears out, may mean that the search missed the right profile.
  const fits = [...quick, ...explain(scene, null, EFFORTS.thorough)];
  return judge(
    request,
    scene,
    fits.sort((a, b) => b.score - a.score),
  );
}
