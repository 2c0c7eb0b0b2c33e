import { describe, expect, it } from 'vitest';
import { mean, median, rootMeanSquare } from '../../../src/core/numerics/basics';
import { seededRandom } from '../../../src/core/numerics/random';
import { harshFrame } from './frame';
import { record } from './record';
import { drawSweep } from './sounder';

/** That of a quiet digital ionogram, in grey levels. */
const QUIET_NOISE = 9;

const deviation = (line: Float32Array) => {
  const level = mean([...line]);
  return rootMeanSquare([...line].map((value) => value - level));
};

describe('the harsh simulated set', () => {
  it('is the same for the same seed, and has spread and empty frames', () => {
    const [a, b, spread, empty] = [3, 3, 4, 19].map(harshFrame);
    expect(Buffer.from(a.image.data).equals(Buffer.from(b.image.data))).toBe(true);
    expect([a.kind, spread.kind, empty.kind]).toEqual(['clean', 'spread', 'empty']);
    expect(empty.echoes).toEqual([]);
  });

  it.each([1, 2, 3])('is noisy, striped and broken, with seed %i', (seed) => {
    const random = seededRandom(seed);
    const sounder = { ...drawSweep(random), cells: 400, cellKm: 5, pulseKm: 20 };
    const echo = { kind: 'X' as const, fromMhz: 0, toMhz: 99, depthKmAt: () => 100, strength: 1e4 };
    const lines = record(random, sounder, { echoes: [echo], spikes: [], spreadKm: 0 });
    const below = lines.map((line) => line.subarray(30));
    const levels = below.map((line) => mean([...line]));
    const echoes = lines.map((line) => line[21]).filter((level) => level > 1000);

    expect(median(below.map(deviation))).toBeGreaterThan(1.5 * QUIET_NOISE);
    const striped = levels.filter((level) => level > median(levels) + 30);
    expect(striped.length / lines.length).toBeGreaterThan(0.15);
    expect(1 - echoes.length / lines.length).toBeCloseTo(0.1, 1);
    expect(Math.max(...echoes) / Math.min(...echoes)).toBeGreaterThan(3);
  });
});
