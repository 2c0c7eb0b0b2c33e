import { median } from '../numerics/basics';
import { fail, ok, type Result } from '../result';
import { findCuts } from './cuts';
import { findEdges } from './edges';
import { elapsedAt, layLines } from './lines';
import type { TapeProblem } from './messages';
import { findPulses } from './pulses';
import type { TapeSettings } from './settings';
import { findSource } from './source';
import { periodOf } from './trains';
import type { Progress, Recording, Tape } from './types';

/** Reads a recording through once, and keeps where its lines start and where its frames are. */
export async function lockOn(
  recording: Recording,
  settings: TapeSettings,
  onProgress: Progress = () => undefined,
): Promise<Result<Tape, TapeProblem>> {
  const { channelCount, sampleCount, sampleRateHz } = recording;
  const { channel, lineRateHz } = settings;
  if (channel !== null && channel >= channelCount) {
    return fail({ code: 'no_such_channel', channel, count: channelCount });
  }
  const source = await findSource(recording, settings, onProgress);
  if (!source) return fail({ code: 'no_pulses', lineRateHz });

  const nominal = sampleRateHz / lineRateHz;
  const report = (sample: number): void => onProgress(sample, sampleCount);
  const edges = await findEdges(recording, source, nominal, [0, sampleCount], report);
  const trains = findPulses(edges, nominal);
  if (trains.length === 0) return fail({ code: 'no_pulses', lineRateHz });

  const lines = { ...source, lineRateHz, ...layLines(trains, sampleCount) };
  const elapsedS = elapsedAt(lines.starts, lines.periods, lineRateHz);
  const cuts = findCuts(lines.hasPulse, elapsedS, settings);
  if (cuts.length === 0) return fail({ code: 'no_pulses', lineRateHz });
  const speed = nominal / median(trains.map(periodOf));
  return ok({ lines, elapsedS, speed, cuts });
}
