/** Repeated points say nothing new, and points closer than their own scatter say little. */
import { checkLimits } from '../limits';
import { median } from '../numerics/basics';
import { TRACE_MODES, type EchoPoint } from '../physics/trace';
import type { InversionProblem } from './messages';
import type { InversionSettings } from './sounding';

/** No operator marks more points than this on one trace. */
const MOST_POINTS = 64;
/** Layers need points well apart, as the paper's 20 or so are. The spline has 35 coefficients. */
const MERGED_POINTS = { paper: 22, smooth: 48 };
/** The peak rests on the trace's very end, so the last few points make a band of their own. */
const END_POINTS = 3;
/** Two points within a tenth of a pixel of each other are one point. */
const SAME = { frequencyShare: 2e-4, depthKm: 0.5 };

/** A point that stands for one or more of a sounding's points. */
export type MergedPoint<Point extends EchoPoint = EchoPoint> = Point & {
  /** Where it is the median of several, how many independent points it is worth. */
  worth?: number;
};

export interface Merged {
  points: MergedPoint[];
  /** For each point, the indices of those that it stands for. */
  sources: number[][];
  warnings: InversionProblem[];
}

interface Group {
  point: MergedPoint;
  sources: number[];
}

const isSame = (a: EchoPoint, b: EchoPoint): boolean =>
  Math.abs(a.frequencyMhz - b.frequencyMhz) <= SAME.frequencyShare * a.frequencyMhz &&
  Math.abs(a.depthKm - b.depthKm) <= SAME.depthKm &&
  Math.sign(a.depthKm) === Math.sign(b.depthKm);

function withoutRepeats(sorted: readonly Group[]): Group[] {
  const kept: Group[] = [];
  for (const group of sorted) {
    const last = kept.at(-1);
    if (last && isSame(last.point, group.point)) last.sources.push(...group.sources);
    else kept.push(group);
  }
  return kept;
}

/** The two medians of a stretch of a rising trace lie on that trace, and ignore strays. */
function medianOf(groups: readonly Group[]): Group {
  const points = groups.map(({ point }) => point);
  const flags = new Set(points.flatMap((point) => point.flags ?? []));
  return {
    point: {
      mode: points[0].mode,
      frequencyMhz: median(points.map((point) => point.frequencyMhz)),
      depthKm: median(points.map((point) => point.depthKm)),
      // Only a program marks so many points, and its neighbouring points share their errors.
      flags: [...flags.add('automatic')],
      // The variance of a median of n is about π/2n.
      worth: Math.max(1, (2 * points.length) / Math.PI),
    },
    sources: groups.flatMap(({ sources }) => sources),
  };
}

/** One point for each band of frequency. The bands narrow toward both ends, where a trace bends. */
function thinned(sorted: readonly Group[], count: number): Group[] {
  const logOf = (group: Group): number => Math.log(group.point.frequencyMhz);
  const low = logOf(sorted[0]);
  const span = logOf(sorted[sorted.length - 1]) - low || 1;
  const end = -Math.min(END_POINTS, Math.floor(sorted.length / MOST_POINTS));
  const bands = Array.from({ length: count }, (): Group[] => []);
  for (const group of sorted.slice(0, end)) {
    const share = Math.acos(1 - (2 * (logOf(group) - low)) / span) / Math.PI;
    bands[Math.min(count - 1, Math.floor(count * share))].push(group);
  }
  return [...bands, sorted.slice(end)].filter((band) => band.length > 0).map(medianOf);
}

/** An ordinary sounding's points come back as they are, in their order. */
export function mergePoints(
  points: readonly EchoPoint[],
  method: InversionSettings['method'],
): Merged {
  const warnings: InversionProblem[] = [];
  const groups = TRACE_MODES.flatMap((mode) => {
    const given = points
      .flatMap((point, index) => (point.mode === mode ? { point, sources: [index] } : []))
      .sort(
        ({ point: a }, { point: b }) => a.frequencyMhz - b.frequencyMhz || a.depthKm - b.depthKm,
      );
    let kept = withoutRepeats(given);
    const isEcho = ({ point }: Group): boolean => point.depthKm > 0 && !checkLimits(point);
    const echoes = kept.length > MOST_POINTS ? kept.filter(isEcho) : [];
    if (echoes.length > MOST_POINTS) {
      kept = [...kept.filter((group) => !isEcho(group)), ...thinned(echoes, MERGED_POINTS[method])];
    }
    if (kept.length < given.length) {
      warnings.push({ code: 'points_merged', mode, given: given.length, kept: kept.length });
    }
    return kept;
  }).sort((a, b) => a.sources[0] - b.sources[0]);
  return {
    points: groups.map(({ point }) => point),
    sources: groups.map(({ sources }) => sources),
    warnings,
  };
}
