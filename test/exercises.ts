import { createHash } from 'node:crypto';
import { invertSounding } from '../src/core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../src/core/inversion/sounding';
import type { Exercise } from '../src/core/lab/exercise/exercise';
import { fadedTrace, groundTrace } from '../src/core/lab/exercise/film';
import { EXERCISE_CALIBRATION } from '../src/core/lab/exercise/image';
import { markExercise, type Attempt } from '../src/core/lab/exercise/marking';
import { mediumOf, trueTrace, truthOf, type TrueFrame } from '../src/core/lab/exercise/truth';
import { seededRandom } from '../src/core/numerics/random';
import type { Mode } from '../src/core/physics/plasma';
import { isTopside, type EchoPoint, type TracePoint } from '../src/core/physics/trace';
import { piecewiseAxis } from '../src/core/scaling/axis';
import { readCode } from '../src/project/exercise/code';
import { waveSettings } from '../src/project/derived/series';
import { emptyProject } from '../src/project/document';

const FREQUENCY = piecewiseAxis(EXERCISE_CALIBRATION.frequency);
const DEPTH = piecewiseAxis(EXERCISE_CALIBRATION.depth);

/** The cut-off and a dozen points along the trace, the last of them low on its cusp. */
const CLICKED = [0, 9, 17, 26, 35, 44, 53, 61, 68, 74, 80, 84, 87];

export const fingerprint = (parts: readonly (string | Uint8Array)[]): string =>
  parts
    .reduce((hash, part) => hash.update(part), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);

export function exerciseIn(code: string): Exercise {
  const read = readCode(code);
  if (!read.ok) throw new Error(read.problem.code);
  return read.value;
}

export function truePoints(frame: TrueFrame, mode: Mode = 'X'): TracePoint[] {
  const trace = trueTrace(mediumOf(frame), mode);
  return CLICKED.map((i) => trace[i]);
}

/** What a frame like film shows: the cut-off and the trace until it fades, then the ground echo. */
export function filmPoints(frame: TrueFrame): EchoPoint[] {
  const medium = mediumOf(frame);
  const trace = fadedTrace(medium, 'X');
  const ground = groundTrace(medium, frame.place.altKm, 'X');
  return [
    ...CLICKED.map((i) => trace[Math.round((i / CLICKED.at(-1)) * (trace.length - 1))]),
    ...[3, 8, 13, 20, 28, 38].map((i) => ({ ...ground[i], mode: 'GX' })),
  ];
}

/** Where to click on each of an exercise's images. */
export const pixelsToClick = (code: string, points = truePoints): [number, number][][] =>
  truthOf(exerciseIn(code)).frames.map((frame) =>
    points(frame).map((p) => [FREQUENCY.pxAt(p.frequencyMhz), DEPTH.pxAt(p.depthKm)]),
  );

/** Clicks that scatter by so many pixels of the image each way. */
export function unsteadyHand(scatterPx: number, seed: number, points = truePoints) {
  const random = seededRandom(seed);
  return (frame: TrueFrame): TracePoint[] =>
    points(frame).map(({ mode, frequencyMhz, depthKm }) => ({
      mode,
      frequencyMhz: FREQUENCY.valueAt(FREQUENCY.pxAt(frequencyMhz) + scatterPx * random.normal()),
      depthKm: depthKm && DEPTH.valueAt(DEPTH.pxAt(depthKm) + scatterPx * random.normal()),
    }));
}

export const attemptsAt = (
  exercise: Exercise,
  click: (frame: TrueFrame) => TracePoint[],
): Promise<Attempt[]> =>
  Promise.all(
    truthOf(exercise).frames.map(async (frame) => {
      const points = click(frame);
      const inversion = await invertSounding({ place: frame.place, points }, DEFAULT_SETTINGS);
      return { points: points.filter(isTopside), inversion, leftOutOfWaves: false };
    }),
  );

/** With the methods of a new project, but for what is `set` in Waves. */
export function marked(exercise: Exercise, attempts: readonly (Attempt | null)[], set = {}) {
  return markExercise(exercise, attempts, { ...waveSettings(emptyProject().settings), ...set });
}
