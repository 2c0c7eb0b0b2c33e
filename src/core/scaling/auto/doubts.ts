/** The reasons not to trust the best profile. */
import { sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { SPREAD_KM, type Band } from './band';
import type { Ending } from './ending';
import { gateRows } from './evidence';
import { PEAK_HEIGHTS, SPIKES } from './expected';
import { splitOf } from './explain';
import type { ScalingProblem } from './messages';
import { matchedOf } from './points';
import { deepestMhz, type Fit } from './refine';
import type { Subject } from './subject';
import { descentOf, peakDepthKm } from './trial';
import type { TrialProfile } from './types';

/** A spread band's leading edge is from straight below if it is this smooth and this unbroken. */
const SHARP = { raggedKm: 5, cover: 0.9 };
/** A trace with less evidence, or with an edge in fewer of its columns, is weak. The lesser trace needs less. */
const WEAK = { score: 60, cover: 0.4, secondTrace: 10 };
/** A gap is where fN grows by this factor with no echo, up to above this share of the last echo's. */
const GAP = { factor: 1.9, share: 0.3 };
/** A profile within this score of the best could be the true one. A start rests on few, faint edges. */
const RIVAL_LEAD = { peak: 2, start: 6 };
/** It matters if its foF2 differs by this share, or a depth by this much. */
const DIFFERENT = { share: 0.025, km: 20 };
/**
 * Edges of at least this weight, ahead of the curves, may amount to this share of those on them.
 * Past the last echo they are counted up to this many times its column.
 */
const UNEXPLAINED = { weight: 0.5, share: 0.15, beyond: 1.3 };

export interface Interpretation extends Ending {
  fit: Fit;
  band: Band;
  /** A sure spike or an early echo gives the density at the satellite. */
  hasStart: boolean;
  /** Every profile that was tried, the best first. */
  fits: readonly Fit[];
}

type Doubt = (subject: Subject, found: Interpretation) => ScalingProblem | null;

const spreadEchoes: Doubt = (_, { band: { thicknessKm, raggedKm, cover } }) =>
  thicknessKm > SPREAD_KM && (raggedKm > SHARP.raggedKm || cover < SHARP.cover)
    ? { code: 'spread_echoes', thicknessKm }
    : null;

const weakEchoes: Doubt = (_, { band, fit }) =>
  band.cover < WEAK.cover || fit.scores[0] + fit.scores[1] < WEAK.score
    ? { code: 'weak_echoes', share: band.cover }
    : null;

/** fN at the reflection of each edge on either trace, rising. */
export function echoLevelsMhz({ shown, curves }: Fit): number[] {
  const fnsMhz = curves[1].frequenciesMhz;
  const fnAt = linearThrough([...fnsMhz.keys()], fnsMhz);
  return matchedOf(shown.slice(0, 2).flat())
    .map(({ along }) => fnAt(along))
    .sort((a, b) => a - b);
}

const traceGap: Doubt = (_, { fit }) => {
  const fnsMhz = [fit.trial.fnSatMhz, ...echoLevelsMhz(fit)];
  const after = fnsMhz.findIndex(
    (mhz, i) => mhz > GAP.factor * fnsMhz[i - 1] && mhz > GAP.share * deepestMhz(fit),
  );
  return after < 0 ? null : { code: 'trace_gap', fromMhz: fnsMhz[after - 1], toMhz: fnsMhz[after] };
};

/** One line alone could be either mode, or the ground's echo, unless the spikes say where X starts. */
const loneTrace: Doubt = ({ starts, fnSatMhz }, { fit }) => {
  const isFixed = fnSatMhz !== undefined || (starts.at(0)?.chance ?? 0) > SPIKES.sure;
  const isLone = Math.min(fit.scores[0], fit.scores[1]) < WEAK.secondTrace;
  return isLone && !isFixed ? { code: 'modes_unclear' } : null;
};

const unclearEnd: Doubt = (_, { kind }) => (kind === 'unclear' ? { code: 'cusp_unclear' } : null);

const rivalsOf = (fits: readonly Fit[], lead: number): TrialProfile[] =>
  fits.filter(({ score }) => score > fits[0].score - lead).map(({ trial }) => trial);

/** Nothing shows the start, or another one explains the traces almost as well with other depths. */
const startUnseen: Doubt = ({ fnSatMhz }, { fit, fits, hasStart }) => {
  if (!hasStart && fnSatMhz === undefined) return { code: 'start_unseen' };
  const [own, ...others] = rivalsOf(
    fits.filter(({ trial }) => !trial.ground),
    RIVAL_LEAD.start,
  ).map((trial) => {
    const { fnsMhz, depthsKm } = descentOf(trial);
    return linearThrough(fnsMhz, depthsKm)(deepestMhz(fit) / 2);
  });
  return others.some((km) => Math.abs(km - own) > DIFFERENT.km) ? { code: 'start_unseen' } : null;
};

/** Another peak explains the picture almost as well. */
const rivalPeak: Doubt = (subject, { fit, fits, kind, hasGround }) => {
  if (kind !== 'cusp' && !hasGround) return null;
  const { foF2Mhz } = fit.trial;
  const apartMhz = Math.max(
    ...rivalsOf(fits, RIVAL_LEAD.peak).map((rival) => Math.abs(rival.foF2Mhz - foF2Mhz)),
  );
  if (apartMhz < DIFFERENT.share * foF2Mhz) return null;
  return { code: apartMhz > 0.7 * splitOf(subject, fit) ? 'modes_unclear' : 'peak_uncertain' };
};

/** The echoes put the plasma where no layer is, as under a wrong height or depth axis. */
const oddHeight: Doubt = ({ altKm }, { fit }) => {
  const { fromKm, toKm, sigmaKm } = PEAK_HEIGHTS;
  const heightKm = altKm - peakDepthKm(fit.trial);
  const isOdd = heightKm < fromKm - 3 * sigmaKm || heightKm > toKm + 3 * sigmaKm;
  return isOdd ? { code: 'echoes_unexplained' } : null;
};

/** No echo comes before the first, so one that does is a part of a trace that was missed. */
const echoesAhead: Doubt = ({ edges, frequency, depth, altKm }, { fit }) => {
  const traces = fit.curves.slice(0, 2).map(({ frequenciesMhz, depthsKm }) => {
    const xs = frequenciesMhz.map(frequency.pxAt);
    return { first: xs[0], rowAt: linearThrough(xs, depthsKm.map(depth.pxAt)) };
  });
  const [top, ground] = [depth.pxAt(peakDepthKm(fit.trial) / 2), depth.pxAt(altKm)];
  const last = Math.max(...fit.shown.slice(0, 2).map((seen) => seen.at(-1)?.column ?? 0));
  const ahead = edges.flat().filter(({ x, y, weight }) => {
    if (weight < UNEXPLAINED.weight || x < traces[0].first || y < top) return false;
    // Past the end, an echo above the ground's is the trace going on.
    if (x > last)
      return (
        y < ground - gateRows(0) &&
        x < UNEXPLAINED.beyond * last &&
        y > Math.min(...traces.map(({ rowAt }) => rowAt(last))) - 3 * gateRows(0)
      );
    return traces.every(({ rowAt }) => y < Math.min(rowAt(x - 2), rowAt(x + 2)) - 2 * gateRows(0));
  });
  const share = sum(ahead.map(({ weight }) => weight)) / (fit.scores[0] + fit.scores[1]);
  return share > UNEXPLAINED.share ? { code: 'echoes_unexplained' } : null;
};

// prettier-ignore
const DOUBTS = [spreadEchoes, weakEchoes, traceGap, unclearEnd, loneTrace, startUnseen, rivalPeak, oddHeight, echoesAhead];

/** Each kind of doubt once. */
export function doubtsOf(subject: Subject, found: Interpretation): ScalingProblem[] {
  const all = DOUBTS.flatMap((doubt) => doubt(subject, found) ?? []);
  return all.filter(({ code }, i) => all.findIndex((other) => other.code === code) === i);
}
