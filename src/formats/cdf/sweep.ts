// Here a marker's `px` counts lines or bins, and a whole number is the middle of one.
import { linearThrough } from '../../core/numerics/interpolate';
import type { AxisMarker } from '../../core/scaling/axis';
import type { CdfWarning } from './messages';

/** So many lines on one frequency are the fixed-frequency stretch, not a slow sweep. */
const FIXED_LINES = 6;
/** More unknown lines than this could hide a change in the rate of the sweep. */
const LONGEST_GAP = 10;
const LEAST_SWEEP_LINES = 10;
/** Every sounder's full sweep covers at least this. */
const FULL_SWEEP_MHZ = { from: 0.55, to: 9 };

const isFrequency = (mhz: number): boolean => mhz >= 0.01 && mhz <= 30;

const lastOf = (run: readonly AxisMarker[]): AxisMarker => run[run.length - 1];
const spanOf = (run: readonly AxisMarker[]): number => lastOf(run).px - run[0].px + 1;

/** Splits markers wherever the value fails to rise, or the next is too far or too near. */
export function risingRuns(markers: readonly AxisMarker[], longestStep: number): AxisMarker[][] {
  const runs: AxisMarker[][] = [];
  markers.forEach((marker, i) => {
    const step = i > 0 ? marker.px - markers[i - 1].px : 0;
    const goesOn = step >= 1 && step <= longestStep && marker.value > markers[i - 1].value;
    if (goesOn) runs[runs.length - 1].push(marker);
    else runs.push([marker]);
  });
  return runs;
}

/** The sweeps in `freq`. It alone is trusted: `swept_start` is sometimes wrong. */
function sweepsOfLines(mhz: readonly number[]): AxisMarker[][] {
  const steps: AxisMarker[] = [];
  for (let first = 0, end = 1; first < mhz.length; first = end++) {
    while (mhz[end] === mhz[first]) end++;
    const [before, value, after] = [mhz[first - 1], mhz[first], mhz[end]];
    const isStray = isFrequency(before) && before < after && (value < before || value > after);
    if (!isFrequency(value) || (isStray && end - first < FIXED_LINES)) continue;
    // NaN ends a run.
    steps.push({ px: (first + end - 1) / 2, value: end - first < FIXED_LINES ? value : NaN });
  }
  return risingRuns(steps, LONGEST_GAP + 1).filter((run) => spanOf(run) >= LEAST_SWEEP_LINES);
}

interface Timing {
  /** Of each line and each marker, in ms after the frame's start. */
  linesMs: readonly number[];
  marksMs: readonly number[];
  marksMhz: readonly number[];
}

function sweepsOfMarks({ linesMs, marksMs, marksMhz }: Timing): AxisMarker[][] {
  const [times, lines]: number[][] = [[], []];
  linesMs.forEach((ms, line) => {
    if (!(ms > (times.at(-1) ?? -Infinity))) return;
    times.push(ms);
    lines.push(line);
  });
  const lineAt = linearThrough(times, lines);
  const marks = marksMs.flatMap((ms, i) =>
    ms >= times[0] && ms <= times[times.length - 1] && isFrequency(marksMhz[i])
      ? { px: lineAt(ms), value: marksMhz[i] }
      : [],
  );
  return risingRuns(marks, Infinity).filter((run) => run.length >= 2);
}

export interface Sweep {
  /** The lines to show, from `first` up to but not including `end`. */
  first: number;
  end: number;
  /** Empty where the frequencies are unknown. */
  markers: AxisMarker[];
  warnings: CdfWarning[];
}

/** The first sweep that is no mere scrap: the file's time and position belong to it. */
function chosen(sweeps: AxisMarker[][]): { markers: AxisMarker[]; warnings: CdfWarning[] } {
  const longest = sweeps.reduce((most, sweep) => Math.max(most, spanOf(sweep)), 0);
  const index = sweeps.findIndex((sweep) => spanOf(sweep) >= 0.75 * longest);
  const markers = sweeps[index];
  const warnings: CdfWarning[] = [];
  if (sweeps.length > 1) {
    warnings.push({ code: 'several_sweeps', count: sweeps.length, taken: index + 1 });
  }
  const [fromMhz, toMhz] = [markers[0].value, lastOf(markers).value];
  if (fromMhz > FULL_SWEEP_MHZ.from || toMhz < FULL_SWEEP_MHZ.to) {
    warnings.push({ code: 'part_of_sweep', fromMhz, toMhz });
  }
  return { markers, warnings };
}

/** The sweep among the lines: from their own frequencies, or failing those from the markers' times. */
export function findSweep(mhz: readonly number[], timing: Timing): Sweep {
  const isKnown = (first: number, end: number): boolean =>
    mhz.slice(first, end).filter(isFrequency).length > 0.9 * (end - first);

  const [ofLines, ofMarks] = [sweepsOfLines(mhz), sweepsOfMarks(timing)];
  if (ofMarks.length > 0) {
    const { markers, warnings } = chosen(ofMarks);
    const [first, last] = [Math.round(markers[0].px), Math.round(lastOf(markers).px)];
    if (!isKnown(first, last + 1)) {
      // The sweep runs on a little past its last marker. After that may come another frame.
      const end = Math.min(mhz.length, last + 1 + Math.floor(spanOf(markers.slice(-2)) / 2));
      return { first, end, markers, warnings: [{ code: 'from_marker_times' }, ...warnings] };
    }
  }
  if (ofLines.length > 0) {
    const { markers, warnings } = chosen(ofLines);
    const [first, last] = [Math.floor(markers[0].px), Math.ceil(lastOf(markers).px)];
    return { first, end: last + 1, markers, warnings };
  }
  const code = isKnown(0, mhz.length) ? 'no_sweep' : 'no_frequencies';
  return { first: 0, end: mhz.length, markers: [], warnings: [{ code }] };
}

/** The few markers whose straight lines pass within `tolerance` of all (Douglas–Peucker). */
export function fewestMarkers(markers: readonly AxisMarker[], tolerance: number): AxisMarker[] {
  const kept = new Set([0, markers.length - 1]);
  const spans = [[0, markers.length - 1]];
  for (const [from, to] of spans) {
    let [worst, worstError] = [from, tolerance];
    for (let i = from + 1; i < to; i++) {
      const share = (markers[i].px - markers[from].px) / (markers[to].px - markers[from].px);
      const line = markers[from].value + share * (markers[to].value - markers[from].value);
      const error = Math.abs(markers[i].value - line);
      if (error > worstError) [worst, worstError] = [i, error];
    }
    if (worst === from) continue;
    kept.add(worst);
    spans.push([from, worst], [worst, to]);
  }
  return markers.filter((_, i) => kept.has(i));
}
