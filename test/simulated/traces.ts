import { fieldPath } from '../../src/core/models/fieldPath';
import { igrfAt } from '../../src/core/models/igrf';
import { linearThrough } from '../../src/core/numerics/interpolate';
import { seededRandom } from '../../src/core/numerics/random';
import { predictTrace, type TracePoint } from '../../src/core/physics/trace';
import type { UprightPoint } from '../../src/core/raster/affine';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import type { Calibration } from '../../src/core/scaling/calibration';
import { followTrace } from '../../src/core/scaling/guided/follow';
import type { RgbaImage } from '../../src/core/raster/image';
import { referenceRows } from '../reference/data';

function inPixels(trace: readonly TracePoint[], { frequency, depth }: Calibration): UprightPoint[] {
  const [xAxis, yAxis] = [piecewiseAxis(frequency), piecewiseAxis(depth)];
  return trace.map((p) => ({ x: xAxis.pxAt(p.frequencyMhz), y: yAxis.pxAt(p.depthKm) }));
}

export function distanceToCurve(point: UprightPoint, curve: readonly UprightPoint[]): number {
  const distances = curve.slice(1).map((b, i) => {
    const a = curve[i];
    const [dx, dy, px, py] = [b.x - a.x, b.y - a.y, point.x - a.x, point.y - a.y];
    const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
    return Math.hypot(px - share * dx, py - share * dy);
  });
  return Math.min(...distances);
}

/** The place on a curve at a share of its width. */
export function placeOn(curve: readonly UprightPoint[], share: number): UprightPoint {
  const x = curve[0].x + share * (curve.at(-1)!.x - curve[0].x);
  return {
    x,
    y: linearThrough(
      curve.map((p) => p.x),
      curve.map((p) => p.y),
    )(x),
  };
}

/** The frames of the reference pass that have echoes, with the traces that their true profiles give. */
export function referencePassTraces(): { id: string; O: TracePoint[]; X: TracePoint[] }[] {
  type Row = Record<string, number> & { id: string; time: string };
  const profiles = referenceRows('simulated-pass/truth-profiles.csv') as Row[];
  const frames = referenceRows('simulated-pass/truth-series.csv') as Row[];
  return frames
    .filter((row) => row.has_echoes === 1)
    .map(({ id, time, lat, lon, alt_km: altKm, foF2_mhz, hmF2_km }) => {
      const place = { timeMs: Date.parse(time), latDeg: lat, lonDeg: lon, altKm };
      const igrf = igrfAt(place.timeMs);
      if (!igrf.ok) throw new Error(igrf.problem.code);
      const levels = profiles.filter((row) => row.id === id && row.h_km > hmF2_km).reverse();
      const depthsKm = [...levels.map((row) => altKm - row.h_km), altKm - hmF2_km];
      const fn2 = linearThrough(depthsKm, [...levels.map((row) => row.fn_mhz ** 2), foF2_mhz ** 2]);
      const profile = { fn2, kinksKm: depthsKm.slice(1, -1), bottomKm: altKm - hmF2_km };
      const field = fieldPath(igrf.value, place);
      const trace = (mode: 'O' | 'X') => predictTrace(mode, field, profile, 80);
      // These images draw O from the upper hybrid frequency on.
      const hybridMhz = Math.sqrt(fn2(0) + field.fhMhz(0) ** 2);
      return { id, O: trace('O').filter((p) => p.frequencyMhz > hybridMhz), X: trace('X') };
    });
}

/** Near the start, in the middle and near the cusp, a pixel or two off, and clear of the other trace. */
function clicksOn(
  curve: UprightPoint[],
  other: UprightPoint[],
  uniform: () => number,
): UprightPoint[] {
  return [
    [0.01, 0.06],
    [0.1, 0.6],
    [0.9, 0.97],
  ].map(([low, high]) => {
    const tries = Array.from({ length: 12 }, () => placeOn(curve, low + (high - low) * uniform()));
    const apart = tries.map((place) => Math.min(7, distanceToCurve(place, other)));
    const { x, y } = tries[apart.indexOf(Math.max(...apart))];
    return { x: x + 4 * uniform() - 2, y: y + 4 * uniform() };
  });
}

export interface GuidedTrial {
  /** Of each point from the true leading edge. */
  errorsPx: number[];
  /** The share of the trace's width that the points span. */
  covered: number;
}

/** Follows both traces of an upright image, each from three clicks. */
export function guidedTrials(
  image: RgbaImage,
  calibration: Calibration,
  traces: Record<'O' | 'X', TracePoint[]>,
  seed: number,
): GuidedTrial[] {
  const { uniform } = seededRandom(seed);
  const [o, x] = [traces.O, traces.X].map((trace) => inPixels(trace, calibration));
  const widthOf = (points: UprightPoint[]) => (points.at(-1)?.x ?? 0) - (points.at(0)?.x ?? 0);
  return [
    [o, x],
    [x, o],
  ].map(([curve, other]) => {
    const clicks = clicksOn(curve, other, uniform);
    const found = followTrace(image, clicks);
    return {
      errorsPx: found.map((point) => distanceToCurve(point, curve)),
      covered: widthOf(found) / widthOf(curve),
    };
  });
}
