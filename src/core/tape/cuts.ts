// Cuts the lines into frames at the pauses.
import { median } from '../numerics/basics';
import { linesPerFrame, MOST_FRAME_LINES, type TapeSettings } from './settings';
import { lineCount, type Cut } from './types';

const LEAST_PULSES = 8;
const MOST_STRAY_PULSES = 2;
/** A frame that lacks a greater share of its lines is a fragment. */
const MOST_RESTORED = 0.25;
/** How far, in lines, a frame may be from where the rhythm of the frames puts it. */
const MOST_RHYTHM_ERROR = 0.35;
const MOST_FRAMES_APART = 3;

export const pulsesIn = (hasPulse: Uint8Array, { first, last }: Cut): number =>
  hasPulse.subarray(first, last + 1).reduce((count, has) => count + has, 0);

function runsOfPulses(hasPulse: Uint8Array, pauseLines: number): Cut[] {
  const runs: Cut[] = [];
  hasPulse.forEach((has, line) => {
    if (!has) return;
    const run = runs.at(-1);
    if (run && line - run.last <= pauseLines && line - run.first < MOST_FRAME_LINES) {
      run.last = line;
    } else runs.push({ first: line, last: line });
  });
  return runs;
}

/** A dropout may be as long as a pause, but its two sides still fit into one frame. */
function joined(runs: readonly Cut[], planned: number): Cut[] {
  const cuts: Cut[] = [];
  for (const run of runs) {
    const cut = cuts.at(-1);
    if (cut && run.last - cut.first < planned) cut.last = run.last;
    else cuts.push({ ...run });
  }
  return cuts;
}

/** Leaves out a click in the pause that fell in step with the pulses, a few lines from them. */
function trimmed(cut: Cut, hasPulse: Uint8Array, planned: number): Cut {
  if (lineCount(cut) <= planned) return cut;
  const least = pulsesIn(hasPulse, cut) - MOST_STRAY_PULSES;
  const fits: Cut[] = [];
  for (let first = cut.first, last = first + planned - 1; last <= cut.last; first++, last++) {
    const isApart =
      hasPulse[first] && hasPulse[last] && !hasPulse[first - 1] && !hasPulse[last + 1];
    if (isApart && pulsesIn(hasPulse, { first, last }) >= least) fits.push({ first, last });
  }
  return fits.length === 1 ? fits[0] : cut;
}

/** As measured between neighbouring whole frames, or else as set. */
function framePeriodS(cuts: readonly Cut[], elapsedS: Float64Array, settings: TapeSettings) {
  const isWhole = (cut: Cut): boolean => lineCount(cut) === linesPerFrame(settings);
  const periods = cuts
    .slice(1)
    .flatMap((cut, i) =>
      isWhole(cut) && isWhole(cuts[i]) ? elapsedS[cut.first] - elapsedS[cuts[i].first] : [],
    );
  return periods.length > 0 ? median(periods) : settings.framePeriodS;
}

/**
 * Pulses lost at a frame's very start or end leave no gap to count. Frames follow at a steady
 * period, so a whole frame nearby tells at which end they belong. Where none does, it stays short.
 */
function restoreEnds(cuts: Cut[], elapsedS: Float64Array, planned: number, settings: TapeSettings) {
  const periodS = framePeriodS(cuts, elapsedS, settings);
  if (periodS === null) return;
  const leadBy = (cut: Cut, whole: Cut | undefined): number[] => {
    if (!whole || lineCount(whole) !== planned) return [];
    const apartS = elapsedS[cut.first] - elapsedS[whole.first];
    const frames = Math.round(apartS / periodS);
    const lead = (apartS - frames * periodS) * settings.lineRateHz;
    return Math.abs(frames) <= MOST_FRAMES_APART ? [lead] : [];
  };
  for (const i of [...cuts.keys(), ...[...cuts.keys()].reverse()]) {
    const missing = planned - lineCount(cuts[i]);
    if (missing <= 0 || missing > MOST_RESTORED * planned) continue;
    const [before, after] = [i > 0 ? cuts[i - 1] : undefined, cuts.at(i + 1)];
    const leads = [...leadBy(cuts[i], before), ...leadBy(cuts[i], after)];
    if (leads.length === 0) continue;
    const lead = Math.round(median(leads));
    const first = cuts[i].first - lead;
    const last = first + planned - 1;
    const isSure =
      Math.abs(median(leads) - lead) < MOST_RHYTHM_ERROR &&
      leads.every((each) => Math.abs(each - lead) < 2 * MOST_RHYTHM_ERROR);
    const hasRoom = first > (before?.last ?? -1) && last < (after?.first ?? elapsedS.length);
    if (isSure && hasRoom && lead >= 0 && lead <= missing) cuts[i] = { first, last };
  }
}

export function findCuts(
  hasPulse: Uint8Array,
  elapsedS: Float64Array,
  settings: TapeSettings,
): Cut[] {
  const planned = linesPerFrame(settings);
  const runs = runsOfPulses(hasPulse, Math.ceil(settings.pauseS * settings.lineRateHz));
  const isFrame = (cut: Cut): boolean => pulsesIn(hasPulse, cut) >= LEAST_PULSES;
  if (planned === null) return runs.filter(isFrame);
  const cuts = joined(runs, planned)
    .filter(isFrame)
    .map((cut) => trimmed(cut, hasPulse, planned));
  restoreEnds(cuts, elapsedS, planned, settings);
  return cuts;
}
