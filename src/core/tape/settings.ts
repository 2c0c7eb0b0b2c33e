import { phrase } from '../language/translate';
import type { SounderId } from '../scaling/sounders';

/** A line of a frame, counted from 1, and the frequency that it sounds. */
export interface PlanPoint {
  line: number;
  mhz: number;
}

export const POLARITIES = ['positive', 'negative'] as const;
export type Polarity = (typeof POLARITIES)[number];

export interface TapeSettings {
  sounder: SounderId;
  /** Pulses a second as the sounder sent them. The tape's speed is measured against this. */
  lineRateHz: number;
  framePeriodS: number | null;
  /** The shortest stretch without pulses that ends a frame. */
  pauseS: number;
  /** Linear between its points, from a frame's first line to its last. Empty where unknown. */
  plan: readonly PlanPoint[];
  /** Counted from 0. Null takes the one with the pulses. */
  channel: number | null;
  /** Null detects it. */
  polarity: Polarity | null;
}

export const TAPE_RANGES = {
  lineRateHz: { low: 10, high: 200 },
  framePeriodS: { low: 0.5, high: 600 },
  pauseS: { low: 0.05, high: 60 },
} as const;

export const MOST_FRAME_LINES = 4000;

type Sweep = Pick<TapeSettings, 'sounder' | 'lineRateHz'> & Partial<TapeSettings>;

function preset(name: string, confirmed: boolean, sweep: Sweep) {
  const settings: TapeSettings = {
    framePeriodS: null,
    pauseS: 0.25,
    plan: [],
    channel: null,
    polarity: null,
    ...sweep,
  };
  return { name, confirmed, settings };
}

/** 25 kHz steps to 1.5 MHz, then 50 kHz. Only the ends and the count of steps are documented. */
const IS_338 = {
  lineRateHz: 58.6,
  plan: [
    { line: 1, mhz: 0.3 },
    { line: 49, mhz: 1.5 },
    { line: 338, mhz: 15.95 },
  ],
};

export const TAPE_PRESETS = {
  'cosmos-1809': preset(phrase('Cosmos-1809, IS-338'), false, {
    sounder: 'cosmos-1809',
    framePeriodS: 8,
    ...IS_338,
  }),
  'intercosmos-19': preset(phrase('Intercosmos-19, IS-338'), false, {
    sounder: 'intercosmos-19',
    ...IS_338,
  }),
  'isis-2': preset('ISIS-2', true, { sounder: 'isis-2', lineRateHz: 45 }),
  'isis-1-30': preset(phrase('ISIS-1, 30 pulses/s'), true, { sounder: 'isis-1', lineRateHz: 30 }),
  'isis-1-60': preset(phrase('ISIS-1, 60 pulses/s'), true, { sounder: 'isis-1', lineRateHz: 60 }),
};

export type TapePresetId = keyof typeof TAPE_PRESETS;
export const TAPE_PRESET_IDS = Object.keys(TAPE_PRESETS) as TapePresetId[];
export const DEFAULT_TAPE_PRESET: TapePresetId = 'cosmos-1809';

export const linesPerFrame = ({ plan }: TapeSettings): number | null => plan.at(-1)?.line ?? null;
