// What the finders might give for a frame of `smallBundle`.
import { AS_SCANNED } from '../src/core/scaling/orientation';

export const SPREAD = { code: 'spread_echoes', thicknessKm: 90 };
export const STRIPES = { code: 'stripes_like_markers' };

export const foundMarkers = (doubts = []) => ({
  orientation: { ...AS_SCANNED, tiltDeg: 0.5 },
  markers: {
    frequency: [1, 4].map((value) => ({ at: { x: 100 * value + 7, y: 150 }, value })),
    depth: [0, 1000].map((value) => ({ at: { x: 250, y: 40 + value / 5 }, value })),
  },
  area: [],
  sounder: null,
  doubts,
});

export function foundTraces(verdict = 'good', flags = ['automatic']) {
  const isEmpty = verdict === 'no_echo';
  const points = ['X', 'O'].flatMap((mode) =>
    [2, 3].map((frequencyMhz) => ({ mode, frequencyMhz, depthKm: 200 * frequencyMhz, flags })),
  );
  return {
    verdict,
    reasons: { good: [], doubtful: [SPREAD], no_echo: [{ code: 'no_trace' }] }[verdict],
    points: isEmpty ? [] : points,
    resonances: isEmpty ? [] : [{ kind: 'gyro', frequencyMhz: 1.5 }],
    guess: null,
  };
}
