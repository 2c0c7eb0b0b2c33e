import type { Polarity } from './settings';

/** Sound that is read a stretch at a time. */
export interface Recording {
  sampleRateHz: number;
  channelCount: number;
  sampleCount: number;
  /** Always `count` finite values, with zeros outside the recording. */
  read: (channel: number, first: number, count: number) => Promise<Float32Array>;
}

export type Progress = (done: number, total: number) => void;

/** Where the signal is, and which way up. */
export interface Source {
  channel: number;
  polarity: Polarity;
}

/** Consecutive lines of the panorama. They run on through dropouts and the pauses between frames. */
export interface Lines extends Source {
  lineRateHz: number;
  /** The sample, with its fraction, at which each line's pulse rises or would have risen. */
  starts: Float64Array;
  /** Samples in one pulse period there, which measures the tape's speed. */
  periods: Float32Array;
  /** The height of the pulses there. */
  levels: Float32Array;
  hasPulse: Uint8Array;
}

/** A frame's lines in the panorama, counted from 0, with both ends included. */
export interface Cut {
  first: number;
  last: number;
}

/** All that is kept of a recording. */
export interface Tape {
  lines: Lines;
  /** The sounder's own time at each line, since the first. */
  elapsedS: Float64Array;
  /** Above 1 where the tape was played too fast. */
  speed: number;
  cuts: Cut[];
}

export const lineCount = ({ first, last }: Cut): number => last - first + 1;

/** A copy, small enough to send to a worker. */
export const linesIn = (lines: Lines, { first, last }: Cut): Lines => ({
  ...lines,
  starts: lines.starts.slice(first, last + 1),
  periods: lines.periods.slice(first, last + 1),
  levels: lines.levels.slice(first, last + 1),
  hasPulse: lines.hasPulse.slice(first, last + 1),
});
