import { phrase, t } from '../../language/translate';
import type { Exercise } from './exercise';

/** The exercises that come with the app, the easiest first. Their links hold the English titles. */
export const GRADED_EXERCISES = {
  cleanTrace: {
    title: phrase('A clean trace'),
    seed: 101,
    foF2Mhz: 7.35,
    hmF2Km: 312,
    scaleHeightKm: 58,
    altKm: 900,
    latDeg: 45,
    noisePercent: 0,
    xOnly: true,
    pass: null,
  },
  threeTraces: {
    title: phrase('Three traces in noise'),
    seed: 202,
    foF2Mhz: 5.8,
    hmF2Km: 356,
    scaleHeightKm: 54,
    altKm: 1000,
    latDeg: 33,
    noisePercent: 55,
    xOnly: false,
    pass: null,
  },
  likeFilm: {
    title: phrase('Echoes as on film'),
    seed: 505,
    foF2Mhz: 6.45,
    hmF2Km: 296,
    scaleHeightKm: 56,
    altKm: 1000,
    latDeg: 44,
    noisePercent: 40,
    xOnly: false,
    likeFilm: true,
    byHand: true,
    pass: null,
  },
  clearWave: {
    title: phrase('A wave along a pass'),
    seed: 303,
    foF2Mhz: 7.8,
    hmF2Km: 305,
    scaleHeightKm: 55,
    altKm: 900,
    latDeg: 48,
    noisePercent: 15,
    xOnly: false,
    pass: { frames: 11, stepS: 24, amplitudeMhz: 0.45, wavelengthDeg: 7, scatterMhz: 0 },
  },
  waveInNoise: {
    title: phrase('A wave in noise'),
    seed: 404,
    foF2Mhz: 6.9,
    hmF2Km: 328,
    scaleHeightKm: 52,
    altKm: 960,
    latDeg: 50,
    noisePercent: 60,
    xOnly: false,
    pass: { frames: 15, stepS: 20, amplitudeMhz: 0.25, wavelengthDeg: 4.5, scatterMhz: 0.08 },
  },
} satisfies Record<string, Exercise>;

export const isGradedTitle = (title: string): boolean =>
  Object.values(GRADED_EXERCISES).some((graded) => graded.title === title);

/** A teacher's own title stays as it was typed. */
export const shownTitle = ({ title }: Pick<Exercise, 'title'>): string =>
  isGradedTitle(title) ? t(title) : title;
