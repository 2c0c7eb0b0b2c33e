import type { Mode } from '../../physics/plasma';
import { isTopside, type TracePoint } from '../../physics/trace';
import { fail, ok } from '../../result';
import type { InversionProblem } from '../messages';
import { densityAtSatellite } from '../satellitePlasma';
import { GOOD_REACH, LEAST_REACH, type InversionSettings, type Sounding } from '../sounding';
import { possiblePeak, type MethodOutcome, type Topside } from '../topside';
import { farthestKm, heightKmAt, type Vertical } from '../vertical';
import { extrapolateToSatellite } from './extrapolate';
import { fitGaussianPeak } from './gaussianPeak';
import { laminate, type Lamination } from './laminate';
import { layeredProfile } from './layers';

const PEAK_MISFIT_KM = 50;
const STANDS_OUT_KM = 100;
/** Noise costs layers a point here and there, but not this share of them. */
const MOST_LEFT_OUT_SHARE = 1 / 3;

function chooseMode({ points }: Sounding, { modes }: InversionSettings): Mode {
  if (modes === 'X' || modes === 'O') return modes;
  const has = (mode: Mode): boolean => points.some((p) => p.mode === mode && p.depthKm !== 0);
  return has('X') || !has('O') ? 'X' : 'O';
}

/** Replaces the last layers by the Gaussian, if the trace holds a peak. */
function closeWithPeak(
  { points, layers }: Lamination,
  vertical: Vertical,
  peakPoints: number,
): { topside: Topside; warnings: InversionProblem[] } {
  const laminated = layeredProfile(layers);
  const upper = layers.slice(0, -peakPoints);
  const lastPoints = points.slice(-peakPoints);
  const reflectionsKm = layers.map(({ bottom }) => bottom.depthKm);
  const withoutPeak = (problem: InversionProblem) => {
    const deepestReflectionKm = laminated.bottomKm;
    const topside = { profile: laminated, peak: fail(problem), deepestReflectionKm, reflectionsKm };
    return { topside, warnings: [] };
  };
  const fit = fitGaussianPeak(lastPoints, upper, vertical.field, laminated.bottomKm);
  if (!fit || fit.reach < LEAST_REACH || points[points.length - 1].flags?.includes('faded')) {
    return withoutPeak({ code: 'trace_fades' });
  }
  const { layer, reach, residualsKm, deepestKm } = fit;
  const peak = possiblePeak({
    foF2Mhz: Math.sqrt(layer.bottom.fn2),
    hmF2Km: heightKmAt(vertical, layer.bottom.depthKm),
    foF2SigmaMhz: null,
    hmF2SigmaKm: null,
  });
  if (!peak.ok) return withoutPeak(peak.problem);

  const warnings: InversionProblem[] = [];
  if (reach < GOOD_REACH) warnings.push({ code: 'short_of_cusp', reach });
  const missesKm = residualsKm.map(Math.abs);
  const missKm = Math.max(...missesKm);
  if (missKm > PEAK_MISFIT_KM) {
    warnings.push({ code: 'peak_misfit', point: lastPoints[missesKm.indexOf(missKm)], missKm });
  }
  const topside = {
    profile: layeredProfile([...upper, layer]),
    peak,
    deepestReflectionKm: deepestKm,
    reflectionsKm: [...reflectionsKm.filter((depthKm) => depthKm < deepestKm), deepestKm],
  };
  return { topside, warnings };
}

/** Layers follow every point, so one that is merely misplaced shows only against its neighbours. */
function pointsThatStandOut(points: readonly TracePoint[]): InversionProblem[] {
  return points.slice(1, -1).flatMap((point, i) => {
    const around = [points[i].depthKm, points[i + 2].depthKm];
    const missKm = Math.max(
      point.depthKm - Math.max(...around),
      Math.min(...around) - point.depthKm,
    );
    return missKm > STANDS_OUT_KM ? { code: 'point_stands_out' as const, point, missKm } : [];
  });
}

/** The inversion of Denisenko and others: exponential layers, then a Gaussian peak. */
export function invertByPaper(
  sounding: Sounding,
  vertical: Vertical,
  settings: InversionSettings,
): MethodOutcome {
  const mode = chooseMode(sounding, settings);
  const { field } = vertical;
  const floorKm = farthestKm(vertical);
  const given = sounding.points
    .map((point, index) => ({ ...point, index }))
    .filter(isTopside)
    .filter((point) => point.mode === mode && point.depthKm !== 0)
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz || a.depthKm - b.depthKm);
  const sorted = given.filter((point) => point.depthKm > 0);

  const marked = densityAtSatellite(sounding, field.fhMhz(0), mode);
  const warnings = [...marked.warnings];
  let density = marked.known;
  const estimateFn2 = density ? null : extrapolateToSatellite(sorted, field, floorKm);
  if (estimateFn2 !== null) {
    density = { fnMhz: Math.sqrt(estimateFn2), source: 'estimate' };
    warnings.push({ code: 'density_estimated', fnMhz: density.fnMhz });
  }

  const lamination =
    density && laminate(sorted, { field, satelliteFn2: density.fnMhz ** 2, floorKm });
  const leftOut = new Map<number, InversionProblem>();
  for (const point of given) {
    if (point.depthKm < 0) leftOut.set(point.index, { code: 'point_above_satellite', point });
  }
  for (const { point, code } of lamination?.rejected ?? [])
    leftOut.set(point.index, { code, point });

  const needed = settings.peakPoints + 1;
  const usable = (lamination?.points ?? sorted).length;
  if (!lamination || usable < needed) {
    const problem: InversionProblem =
      given.length === 0
        ? { code: 'no_points', modes: settings.modes === mode ? [mode] : ['X', 'O'] }
        : usable < needed
          ? { code: 'too_few_points', mode, usable, given: given.length, needed }
          : { code: 'density_unknown', mode };
    return { topside: fail(problem), density, used: new Set(), leftOut, warnings };
  }

  const closed = closeWithPeak(lamination, vertical, settings.peakPoints);
  const used = new Set(lamination.points.map((point) => point.index));
  sounding.points.forEach((point, index) => {
    if (isTopside(point) && marked.used.includes(point)) used.add(index);
  });
  warnings.push(...pointsThatStandOut(lamination.points), ...closed.warnings);
  if (leftOut.size > MOST_LEFT_OUT_SHARE * given.length) warnings.push({ code: 'poor_fit' });
  return { topside: ok(closed.topside), density, used, leftOut, warnings };
}
