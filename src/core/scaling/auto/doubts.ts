import { median, sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { chanceCusp } from './chance';
import type { Edge } from './edges';
import { peakDepthKm } from './forward';
import { matchEdges } from './match';
import type { ScalingProblem } from './messages';
import { reachOf, seenEdges, type Seen } from './points';
import type { Fit } from './refine';
import type { Subject } from './subject';
import { spreadOf } from './spread';

/** The limits below were set on simulated frames. Amounts of echo are in columns of clear echo. */
const LEAST_ECHO = 9;
const LEAST_COVER = 0.4;
const MOST_THICKNESS_KM = 90;
const HEAVY_SPREAD_KM = 250;
const LEAST_REACH = 0.95;
const STEEP_REACH = 0.985;
const LEAST_LEAD = 2.8;
const LEAST_LEAD_OF_LONE_O = 8;
const WIDEST_GAP = 1.9;
const MOST_UNEXPLAINED = 0.18;
const MOST_AHEAD = 5;

const DECOY_SHIFTS_KM = [-240, -170, -100, 130, 200];

/** The best fit with the edges that bear it out, for X and for O, and the fits that it beat. */
export interface Interpretation {
  fit: Fit;
  seen: Seen[][];
  rivals: Fit[];
}

const solid = ({ weight, support }: { weight: number; support: number }): number =>
  weight * Math.min(1, 2 * support);

/** A search finds some curve in any noise; an echo holds far more than that curve moved aside. */
export function hasEcho(scene: Subject, { fit, seen }: Interpretation): boolean {
  const chance = DECOY_SHIFTS_KM.map((km) => {
    const moved = fit.curves.map((c) => ({ ...c, depthKm: c.depthKm.map((depth) => depth + km) }));
    return sum(matchEdges(scene, moved, 1).map(({ edge }) => solid(edge)));
  });
  const echo = sum(seen.flat().map(({ edge }) => solid(edge)));
  return echo > LEAST_ECHO * scene.unitX + 3 * median(chance);
}

function weakEchoes(scene: Subject, { fit, seen }: Interpretation): ScalingProblem | null {
  const columns = new Set(seen.flat().map(({ edge }) => edge.x));
  const first = Math.max(0, scene.frequency.pxAt(fit.curves[0].frequencyMhz[0]));
  const share = columns.size / (Math.max(...columns) + 1 - Math.min(first, ...columns));
  return share < LEAST_COVER ? { code: 'weak_echoes', share } : null;
}

/** Light spread behind a sharp leading edge leaves that edge as good as a thin trace. */
function spreadEchoes(scene: Subject, { seen }: Interpretation): ScalingProblem | null {
  const { thicknessKm, isSharp } = spreadOf(scene, seen.flat());
  const isSpread = thicknessKm > Math.max(MOST_THICKNESS_KM, 10 * scene.unitKm);
  return isSpread && (!isSharp || thicknessKm > HEAVY_SPREAD_KM)
    ? { code: 'spread_echoes', thicknessKm }
    : null;
}

/** The longest run of plasma frequencies from which neither mode brings an echo. */
function traceGap(_: Subject, { fit, seen }: Interpretation): ScalingProblem | null {
  const { fnSatMhz, foF2Mhz } = fit.trial;
  const fnsMhz = [fnSatMhz, ...seen.flat().map(({ reach }) => reach * foF2Mhz)].sort(
    (a, b) => a - b,
  );
  const after = fnsMhz.findIndex(
    (mhz, i) => mhz > WIDEST_GAP * fnsMhz[i - 1] && mhz > 0.25 * foF2Mhz,
  );
  return after < 0 ? null : { code: 'trace_gap', fromMhz: fnsMhz[after - 1], toMhz: fnsMhz[after] };
}

function noCusp(_: Subject, { seen }: Interpretation): ScalingProblem | null {
  return reachOf(seen.flat()) > LEAST_REACH ? null : { code: 'no_cusp' };
}

/** Another profile, with another peak, explains the image almost as well. */
function closeRival(scene: Subject, reading: Interpretation): ScalingProblem | null {
  if (noCusp(scene, reading)) return null;
  const { fit, rivals, seen } = reading;
  const [lastX, lastO] = seen.map((matches) => matches.at(-1)?.edge.x ?? 0);
  // X always goes on past O. A trace that ends alone is called O only by a wide lead.
  const leastLead = lastX > lastO ? LEAST_LEAD : LEAST_LEAD_OF_LONE_O;
  const lead = leastLead * scene.unitX + chanceCusp(scene, fit);
  // Any cusp can be called a ledge over a peak that sends no echo. That is no rival to a steep one.
  const isUnseen = (rival: Fit): boolean =>
    reachOf(seen.flat()) > STEEP_REACH && reachOf(seenEdges(scene, rival).flat()) < LEAST_REACH;
  const close = rivals
    .filter((rival) => rival.score > fit.score - lead && !isUnseen(rival))
    .map(({ trial }) => trial);
  const apartMhz = Math.max(0.3 * scene.fhMhz, 0.025 * fit.trial.foF2Mhz);
  if (close.some(({ foF2Mhz }) => Math.abs(foF2Mhz - fit.trial.foF2Mhz) > apartMhz)) {
    return { code: 'modes_unclear' };
  }
  const depthKm = peakDepthKm(fit.trial.shape);
  const moved = close.some(({ shape }) => Math.abs(peakDepthKm(shape) - depthKm) > 35);
  return moved ? { code: 'peak_uncertain' } : null;
}

/** Clear echoes off the curves that cannot be a Z trace, a second hop or the ground's. */
function strayEchoes(scene: Subject, { fit, seen }: Interpretation): ScalingProblem | null {
  const [x, o] = fit.curves.map((curve) => {
    const xs = curve.frequencyMhz.map(scene.frequency.pxAt);
    return { xs, depthKmAt: linearThrough(xs, curve.depthKm) };
  });
  const usual = median(seen.flat().map(({ edge }) => edge.strength));
  const taken = new Set(fit.matches.map(({ edge }) => edge));
  const peakKm = peakDepthKm(fit.trial.shape);
  const nearKm = 5 * scene.unitKm;
  const spread = spreadOf(scene, seen.flat());
  const trailKm = spread.isSharp ? spread.thicknessKm : 0;
  const isBeside = ({ xs, depthKmAt }: typeof x, edge: Edge): boolean => {
    if (edge.x >= xs[xs.length - 1]) return false;
    const aroundKm = [-2, 2].map((side) => depthKmAt(edge.x + side * scene.unitX));
    const [topKm, bottomKm] = [Math.min(...aroundKm), Math.max(...aroundKm) + trailKm];
    return edge.depthKm > topKm - nearKm && edge.depthKm < bottomKm + nearKm;
  };
  const amounts = { anywhere: 0, ahead: 0 };
  for (const edge of scene.edges.flat()) {
    if (edge.x < x.xs[0] || edge.support < 0.3 || edge.strength < usual / 4) continue;
    const depthsKm = [x, o].flatMap(({ xs, depthKmAt }) =>
      edge.x < xs[xs.length - 1] ? depthKmAt(edge.x) : [],
    );
    if (taken.has(edge) || [x, o].some((curve) => isBeside(curve, edge))) continue;
    const highestKm = Math.min(...depthsKm);
    const deepestKm = Math.min(1.7 * highestKm, Math.max(scene.altKm - 50, ...depthsKm));
    if (edge.depthKm > deepestKm) continue;
    if (edge.depthKm > 0.6 * peakKm) amounts.anywhere += solid(edge);
    // No echo comes before the first, so one that does is a part of the trace that was missed.
    const isAhead = edge.depthKm < highestKm && edge.x < x.xs[x.xs.length - 1] + 30 * scene.unitX;
    const isLine = edge.slope > 0 || edge.depthKm > 0.9 * peakKm;
    if (isAhead && isLine && !edge.groundLike) amounts.ahead += solid(edge);
  }
  const explained = sum(seen.flat().map(({ edge }) => solid(edge)));
  const isMuch =
    amounts.anywhere > MOST_UNEXPLAINED * explained || amounts.ahead > MOST_AHEAD * scene.unitX;
  return isMuch ? { code: 'echoes_unexplained' } : null;
}

export const doubtsOf = (scene: Subject, reading: Interpretation): ScalingProblem[] =>
  [spreadEchoes, weakEchoes, traceGap, noCusp, closeRival, strayEchoes].flatMap(
    (doubt) => doubt(scene, reading) ?? [],
  );
