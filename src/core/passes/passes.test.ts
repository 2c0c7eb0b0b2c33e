import { describe, expect, test } from 'vitest';
import { orbitPass } from '../../../test/simulated/passes';
import { seededRandom } from '../numerics/random';
import { countWaves, describeWaveCount } from './count';
import { outlineOf } from './outline';
import { splitPasses } from './split';

const split = (...members: [minute: number, sounder?: string][]) =>
  splitPasses(members, ([minute, sounder]) => ({ timeMs: minute * 60_000, sounder })).map((pass) =>
    pass.map(([minute]) => minute),
  );

describe('passes are split', () => {
  test('at gaps in time, whatever the order given', () => {
    expect(split([104], [0], [1], [12], [105])).toEqual([
      [0, 1, 12],
      [104, 105],
    ]);
  });

  test('by satellite, when two are heard at once', () => {
    expect(split([0, 'a'], [1, 'b'], [2, 'a'], [3, 'b'])).toEqual([
      [0, 2],
      [1, 3],
    ]);
  });

  test('not at a frame whose satellite is unread', () => {
    expect(split([0], [1, 'a'], [2], [3, 'a'], [4, 'b'])).toEqual([[0, 1, 2, 3], [4]]);
  });

  test('and joined where the user says', () => {
    const members = [
      { timeMs: 0 },
      { timeMs: 1, startsPass: true },
      { timeMs: 2 },
      { timeMs: 9e6, startsPass: false },
    ];
    expect(splitPasses(members, (each) => each).map(({ length }) => length)).toEqual([1, 3]);
  });

  test('from the end of a member that has a length', () => {
    const runs = [{ timeMs: 0, endMs: 3e6 }, { timeMs: 1000 }, { timeMs: 3.1e6 }];
    expect(splitPasses(runs, (run) => run)).toHaveLength(1);
  });
});

test('an outline gives the local time of the middle sounding', () => {
  const places = orbitPass().map(({ place }) => place);
  const outline = outlineOf(places.toReversed());
  expect(outline).toMatchObject({ soundings: 49, middle: places[24], dayOfYear: 152 });
  expect(outline?.direction).toBe('northward');
  expect(outline?.localTimeH).toBeCloseTo(17 + 9.7 / 60 + places[24].lonDeg / 15, 6);
});

describe('the count of waves', () => {
  const judged = (probability: number) =>
    ({ code: probability < 0.05 ? 'real' : 'noise', probability }) as const;

  test('steps up from the smallest probability, and skips passes with no fit', () => {
    const count = countWaves([null, ...[0.02, 0.5, 0.015, 0.045, 0.9].map(judged)]);
    expect(count).toMatchObject({ tested: 5, found: 3, significant: 2 });
    expect(count.isSignificant).toEqual([false, true, false, true, false, false]);
    expect(count.chanceOfSoMany).toBeCloseTo(0.001158, 6);
  });

  test('finds a wave in noise in about one archive in twenty', () => {
    const { uniform } = seededRandom(1);
    const archives = Array.from({ length: 400 }, () =>
      countWaves(Array.from({ length: 100 }, () => judged(uniform()))),
    );
    expect(archives.filter(({ found }) => found > 0).length).toBeGreaterThan(380);
    expect(archives.filter(({ significant }) => significant > 0).length).toBeLessThan(32);
  });

  test('says when the waves are too few to stand', () => {
    const count = countWaves([0.005, ...Array<number>(99).fill(0.5)].map(judged));
    expect(describeWaveCount(count)).toContain('fewer than 10 waves');
  });
});
