import { open } from 'node:fs/promises';
import { frameWarnings, tapeWarnings } from '../../core/tape/frames';
import { lockOn } from '../../core/tape/lock';
import { describeTapeProblem } from '../../core/tape/messages';
import {
  DEFAULT_TAPE_PRESET,
  POLARITIES,
  TAPE_PRESET_IDS,
  TAPE_PRESETS,
  TAPE_RANGES,
  type PlanPoint,
  type TapeSettings,
} from '../../core/tape/settings';
import type { ImportedFrame } from '../../formats/imported';
import { describeValueProblem } from '../../formats/text/messages';
import { instantMs, timeReadings } from '../../formats/text/time';
import type { Bytes } from '../../formats/wav/chunks';
import { tapeFrame } from '../../formats/wav/frames';
import { describeWavProblem } from '../../formats/wav/messages';
import { parsePlan } from '../../formats/wav/plan';
import { MOST_CHANNELS, openWav } from '../../formats/wav/read';
import { inputError, oneOf, usageError, wholeNumber } from '../command';
import { atPath } from '../input';
import { warn } from '../output';

export const TAPE_OPTIONS = {
  start: { type: 'string' },
  preset: { type: 'string' },
  'line-rate': { type: 'string' },
  'frame-period': { type: 'string' },
  pause: { type: 'string' },
  plan: { type: 'string' },
  channel: { type: 'string' },
  polarity: { type: 'string' },
} as const;

export const TAPE_USAGE = `[--start TIME] [--preset ${TAPE_PRESET_IDS.join('|')}] [--line-rate HZ] [--frame-period S] [--pause S] [--plan LINE:MHZ,…] [--channel N] [--polarity ${POLARITIES.join('|')}]`;

type Flags = Partial<Record<keyof typeof TAPE_OPTIONS, string>>;

export interface AskedTape {
  settings: TapeSettings;
  startMs: number | null;
  /** The preset's name, if the frequencies rest on its unconfirmed plan. */
  unconfirmed: string | null;
}

function askedStart(text: string): number {
  const readings = timeReadings(text);
  if (!readings.ok) throw usageError(`--start: ${describeValueProblem(readings.problem)}`);
  if (readings.value.length > 1) {
    throw usageError(`--start: ${describeValueProblem({ code: 'ambiguous_date', text })}`);
  }
  if (readings.value[0].offsetMin === null) {
    throw usageError(`--start needs its zone: end “${text}” with Z for UT, or such as +03:00.`);
  }
  return instantMs(readings.value[0], 0);
}

function askedPlan(text: string): PlanPoint[] {
  if (text === 'none') return [];
  const plan = parsePlan(text);
  if (!plan.ok) throw usageError(`--plan: ${describeWavProblem(plan.problem)}`);
  return plan.value;
}

export function askedTape(flags: Flags, fileCount: number): AskedTape {
  const { start, plan, channel, polarity } = flags;
  if (start !== undefined && fileCount > 1) {
    throw usageError('--start is the time of one recording. Import that file by itself.');
  }
  const id = oneOf('preset', flags.preset ?? DEFAULT_TAPE_PRESET, TAPE_PRESET_IDS);
  const { name, confirmed, settings } = TAPE_PRESETS[id];
  const number = (flag: keyof Flags, key: keyof typeof TAPE_RANGES): number | undefined => {
    const [text, { low, high }] = [flags[flag], TAPE_RANGES[key]];
    if (text === undefined) return undefined;
    if (Number(text) >= low && Number(text) <= high) return Number(text);
    throw usageError(`--${flag} must be a number from ${low} to ${high}, not “${text}”.`);
  };
  return {
    startMs: start === undefined ? null : askedStart(start),
    unconfirmed: confirmed || plan !== undefined ? null : name,
    settings: {
      ...settings,
      lineRateHz: number('line-rate', 'lineRateHz') ?? settings.lineRateHz,
      framePeriodS: number('frame-period', 'framePeriodS') ?? settings.framePeriodS,
      pauseS: number('pause', 'pauseS') ?? settings.pauseS,
      plan: plan === undefined ? settings.plan : askedPlan(plan),
      channel: channel === undefined ? null : wholeNumber('channel', channel, 1, MOST_CHANNELS) - 1,
      polarity: polarity === undefined ? null : oneOf('polarity', polarity, POLARITIES),
    },
  };
}

async function* framesIn(path: string, bytes: Bytes, stem: string, asked: AskedTape) {
  const { settings, startMs, unconfirmed } = asked;
  const say = (text: string): void => warn(`${path}: ${text}`);
  const wav = await openWav(bytes);
  if (!wav.ok) throw inputError(`${path}: ${describeWavProblem(wav.problem)}`);
  wav.value.warnings.map(describeWavProblem).forEach(say);
  const locked = await lockOn(wav.value, settings);
  if (!locked.ok) throw inputError(`${path}: ${describeTapeProblem(locked.problem)}`);
  const tape = locked.value;

  if (unconfirmed) say(`Read as ${unconfirmed}, whose rates and frequency plan are unconfirmed.`);
  if (settings.plan.length === 0) say('With no --plan, the frames get no frequency axis.');
  if (startMs === null) say('With no --start, the time of its first frame, the times stay empty.');
  tapeWarnings(tape).map(describeTapeProblem).forEach(say);
  for (const [i, cut] of tape.cuts.entries()) {
    const frame = await tapeFrame(wav.value, { stem, tape, settings, startMs }, i);
    for (const warning of frameWarnings(tape, cut, settings)) {
      say(`${frame.name}: ${describeTapeProblem(warning)}`);
    }
    yield frame;
  }
}

/** A recording's frames, one at a time. The file is never held whole. */
export async function* tapeFrames(
  path: string,
  stem: string,
  asked: AskedTape,
): AsyncGenerator<ImportedFrame> {
  // Not `openAsBlob`: on Node 20 its size wraps round at 4 GiB.
  const file = await atPath(path, () => open(path));
  const slice: Bytes['slice'] = (start, end) => ({
    async arrayBuffer() {
      const part = new Uint8Array(end - start);
      await atPath(path, () => file.read(part, 0, part.length, start));
      return part.buffer;
    },
  });
  try {
    yield* framesIn(path, { size: (await file.stat()).size, slice }, stem, asked);
  } finally {
    await file.close();
  }
}
