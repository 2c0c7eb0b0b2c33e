// Every number here is part of what a link means, and must never change.
import { multiplesOf } from '../../numerics/basics';
import { MODES, upperHybridMhz, type Mode } from '../../physics/plasma';
import {
  calibrationOf,
  type IonogramLayout,
  type IonogramSpec,
  type Spike,
} from '../../simulation/ionogramSpec';
import type { Exercise } from './exercise';
import { FILM_RECEPTION, onFilm } from './film';
import { mediumOf, rounded, trueTrace, type Medium, type TrueFrame } from './truth';

const LAYOUT: IonogramLayout = {
  width: 1100,
  height: 640,
  frequency: [
    { px: 61.5, mhz: 0.2 },
    { px: 277.5, mhz: 2 },
    { px: 1069.5, mhz: 14 },
  ],
  depth: [
    { px: 40.5, km: 0 },
    { px: 590.5, km: 2200 },
  ],
  labelledMhz: [0.5, 1, 1.5, ...multiplesOf(1, 2, 14)],
  labelledKm: multiplesOf(200, 0, 2200),
};

export const EXERCISE_CALIBRATION = calibrationOf(LAYOUT);

const ECHO_STRENGTHS: Record<Mode, number> = { X: 0.95, O: 0.65, Z: 0.35 };
const GYRO_SPIKES_KM = [600, 420, 340, 300];

function spikesOf({ field, profile }: Medium): Spike[] {
  const [fnMhz, fhMhz] = [Math.sqrt(profile.fn2(0)), field.fhMhz(0)];
  return [
    { frequencyMhz: fnMhz, lengthKm: 650 },
    { frequencyMhz: upperHybridMhz(fnMhz, fhMhz), lengthKm: 850 },
    ...GYRO_SPIKES_KM.map((lengthKm, i) => ({ frequencyMhz: (i + 1) * fhMhz, lengthKm })),
  ].map((spike) => ({ ...spike, frequencyMhz: rounded(spike.frequencyMhz, 4) }));
}

/** All that fixes the image of one of an exercise's frames. */
export function imageSpec(
  { noisePercent, xOnly, likeFilm }: Exercise,
  frame: TrueFrame,
): IonogramSpec {
  const medium = mediumOf(frame);
  const echoes = MODES.filter((mode) => mode === 'X' || !xOnly).map((mode) => ({
    trace: trueTrace(medium, mode),
    strength: ECHO_STRENGTHS[mode],
  }));
  return {
    ...LAYOUT,
    seed: frame.imageSeed,
    timeMs: frame.place.timeMs,
    pulseKm: 20,
    noise: 0.004 * noisePercent,
    fading: 0.008 * noisePercent,
    interferenceStripes: Math.floor(noisePercent / 5),
    ...(likeFilm && FILM_RECEPTION),
    echoes: likeFilm ? echoes.flatMap((echo) => onFilm(echo, medium, frame.place.altKm)) : echoes,
    spikes: xOnly ? [] : spikesOf(medium),
  };
}
