import { median } from '../../numerics/basics';
import { densityM3 } from '../../physics/plasma';
import { fail, ok, type Result } from '../../result';
import { arcLengthKm, GAP_PERIODS, stepsOf } from '../../section/course';
import { designOf } from '../design';
import { stretchOf } from '../stretch';
import type { WaveProblem } from '../messages';
import { pointsNeeded } from '../trend';
import type { WaveAnalysis } from '../types';
import { fitLevel } from './level';
import { followHarmonics, type FittedHeight } from './phases';
import type { MeasuredSection, WaveAgainstHeight } from './types';

/** Near the peak only the wave's troughs are measured, and they alone would give a false phase. */
const LEAST_COVERAGE = 0.8;

interface SoundingLevels {
  id: string;
  x: number;
  /** By the section's heights. Null unless measured. */
  cells: ({ value: number; iri: number | null } | null)[];
}

/** The soundings from the analysis's first fitted point to its last, on its abscissa. */
function columnsOf(section: MeasuredSection, analysis: WaveAnalysis, leftOut: readonly string[]) {
  const { points } = section.track;
  const fitted = analysis.points.filter((point) => !point.leftOut);
  const [first, last] = [fitted[0], fitted[fitted.length - 1]];
  const unwanted = new Set([
    ...leftOut,
    ...analysis.points.flatMap((p) => (p.leftOut ? p.id : [])),
  ]);
  const firstArcRad = points.find(({ id }) => id === first.id)?.arcRad ?? 0;
  return points.flatMap(({ id, timeMs, mlatDeg, arcRad }, i): SoundingLevels[] => {
    if (unwanted.has(id) || timeMs < first.timeMs || timeMs > last.timeMs) return [];
    const { fnMhz, modelled, percentOfIri } = section.columns[i];
    const cells = fnMhz.map((fn, h) => {
      if (fn === null || modelled[h]) return null;
      const [value, percent] = [densityM3(fn), percentOfIri[h]];
      return { value, iri: percent === null ? null : (100 * value) / percent };
    });
    const alongKm = first.x + arcLengthKm(arcRad - firstArcRad, analysis.heightKm);
    const x = analysis.abscissa === 'mlat' ? mlatDeg : alongKm;
    return cells.some((cell) => cell !== null) ? [{ id, x, cells }] : [];
  });
}

/** Ascending, with an empty column one step inside each end of a gap. */
function slotsOf(columns: readonly SoundingLevels[]): { x: number; id: string | null }[] {
  const sorted = columns.toSorted((a, b) => a.x - b.x);
  const steps = stepsOf(sorted.map(({ x }) => x));
  const typical = median(steps);
  return sorted.flatMap(({ x, id }, i) => {
    if (steps[i - 1] === 0) return [];
    const step = steps.at(i) ?? 0;
    const inside = step > 2.5 * typical ? [x + typical, x + step - typical] : [x + step / 2];
    const empty = step > GAP_PERIODS * typical ? inside.map((at) => ({ x: at, id: null })) : [];
    return [{ x, id }, ...empty];
  });
}

/**
 * The analysis's trend, fit and wavelengths, applied to N at each measured height of the section.
 * `leftOut` names soundings to leave out besides those that the analysis does.
 */
export function waveAgainstHeight(
  section: MeasuredSection,
  analysis: WaveAnalysis,
  leftOut: readonly string[] = [],
): Result<WaveAgainstHeight, WaveProblem> {
  const { trend, fit, harmonics, span, spanKm } = analysis;
  if (analysis.positionsEstimated) return fail({ code: 'no_heights_without_places' });
  const stretch = stretchOf(analysis.points.flatMap((point) => (point.leftOut ? [] : point.x)));
  if (!stretch) return fail({ code: 'no_span' });
  const columns = columnsOf(section, analysis, leftOut);
  if (trend === 'iri' && columns.some(({ cells }) => cells.some((cell) => cell?.iri === null))) {
    return fail({ code: 'no_iri_trend' });
  }

  const needed = Math.max(pointsNeeded(trend, harmonics.length), LEAST_COVERAGE * columns.length);
  const cycles = harmonics.map(({ wavelength }) => span / wavelength);
  const rows = new Map<number, Map<string | null, number>>();
  const levels = section.heightsKm.flatMap((heightKm, row): FittedHeight[] => {
    const points = columns.flatMap(({ id, x, cells }) => {
      const cell = cells[row];
      return cell ? { ...cell, id, x } : [];
    });
    const level =
      points.length < needed ? null : fitLevel(designOf(trend, stretch, points), fit, cycles);
    if (!level) return [];
    rows.set(heightKm, new Map(points.map(({ id }, i) => [id, level.relative.values[i]])));
    return [{ ...level, heightKm, row }];
  });
  if (levels.length === 0) return fail({ code: 'no_measured_heights' });

  const slots = slotsOf(columns);
  const heightsKm = section.heightsKm.slice(levels[0].row, levels[levels.length - 1].row + 1);
  const kmPerUnitAt = (heightKm: number): number =>
    ((spanKm / span) * arcLengthKm(1, heightKm)) / arcLengthKm(1, analysis.heightKm);
  return ok({
    x: slots.map(({ x }) => x),
    ids: slots.map(({ id }) => id),
    heightsKm,
    relativeDensity: heightsKm.map((km) => slots.map(({ id }) => rows.get(km)?.get(id) ?? null)),
    middle: stretch.middle,
    harmonics: followHarmonics(levels, analysis, kmPerUnitAt),
  });
}
