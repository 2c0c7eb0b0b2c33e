import { describe, expect, test } from 'vitest';
import { COMMITTED_LINKS } from '../../../test/exerciseLinks';
import { EXERCISE_RANGES, PASS_RANGES } from '../../core/lab/exercise/exercise';
import { GRADED_EXERCISES } from '../../core/lab/exercise/graded';
import { seededRandom } from '../../core/numerics/random';
import { readCode, writeCode } from './code';
import { codeIn, exerciseLink } from './fragment';
import { describeLinkProblem } from './messages';

const { waveInNoise } = GRADED_EXERCISES;
const { code } = COMMITTED_LINKS.waveInNoise;
const problemOf = (text: string) => readCode(text).problem;

describe('an exercise’s code', () => {
  test('gives back any settings and title', () => {
    const random = seededRandom(1);
    const drawn = (ranges) =>
      Object.fromEntries(
        Object.entries(ranges).map(([name, [low, high, step]]) => [
          name,
          Number((low + step * Math.round((random.uniform() * (high - low)) / step)).toFixed(2)),
        ]),
      );
    const titles = ['Задание № 3', '<b>"a" & \\ b</b>', '🛰'.repeat(30), '???>>>~~~', '\ud83d'];
    for (let i = 0; i < 200; i++) {
      const exercise = {
        ...drawn(EXERCISE_RANGES),
        title: titles[i % titles.length],
        seed: i,
        xOnly: i % 3 === 0,
        ...(i % 7 < 3 && { likeFilm: i % 7 !== 0, byHand: i % 7 !== 1 }),
        pass: i % 2 === 0 ? drawn(PASS_RANGES) : null,
      };
      const written = writeCode(exercise);
      expect(written).toMatch(/^[\w.-]+$/);
      expect(readCode(written)).toEqual({ ok: true, value: exercise });
    }
  });

  test('cut anywhere is called cut short', () => {
    for (let length = 0; length < code.length; length++)
      expect(problemOf(code.slice(0, length))).toEqual({ code: 'link_cut_short' });
  });

  test('with characters changed, lost, added or swapped never opens', () => {
    const random = seededRandom(2);
    const below = (count: number) => Math.floor(random.uniform() * count);
    const letters = [...'ABCXYZabcxyz0123456789-_.=%+/ я'];
    const letter = () => letters[below(letters.length)];
    const mutations = [
      (text, i) => text.slice(0, i) + letter() + text.slice(i + 1),
      (text, i) => text.slice(0, i) + text.slice(i + 1 + below(8)),
      (text, i) => text.slice(0, i) + letter() + text.slice(i),
      (text, i) => text.slice(0, i) + text.charAt(i + 1) + text.charAt(i) + text.slice(i + 2),
    ];
    for (let i = 0; i < 4000; i++) {
      let damaged = code;
      for (let n = below(3); n >= 0; n--)
        damaged = mutations[below(4)](damaged, below(damaged.length));
      if (damaged !== code)
        expect(describeLinkProblem(problemOf(damaged)), damaged).toMatch(/^The exercise link/);
    }
  });

  test('of a later format asks for an update', () => {
    expect(describeLinkProblem(problemOf('3.anything'))).toMatch(/newer Ionowave \(link format 3;/);
  });

  test.each([
    ['foF2Mhz', { foF2Mhz: 40 }],
    ['hmF2Km', { hmF2Km: NaN }],
    ['title', { title: 'x'.repeat(61) }],
    ['seed', { seed: 0.5 }],
    ['xOnly', { xOnly: 'yes' }],
    ['frames', { pass: { ...waveInNoise.pass, frames: 1e6 } }],
  ])('names %s when it is out of range', (field, change) => {
    const problem = problemOf(writeCode({ ...waveInNoise, ...change }));
    expect(problem).toEqual({ code: 'link_bad_value', field });
  });
});

describe('a link', () => {
  test('keeps the page’s path, and replaces its fragment', () => {
    expect(exerciseLink('https://example.org/labs/ionowave/#old', 'c')).toBe(
      'https://example.org/labs/ionowave/#exercise=c',
    );
  });

  test.each([
    ['a sentence’s end', `#exercise=${code}).`],
    ['a wrapped line', `#exercise=${code.slice(0, 30)}%0D%0A%20${code.slice(30)}`],
    ['an escaped sign', `#exercise%3D${code}`],
  ])('survives %s', (_, fragment) => expect(codeIn(fragment)).toBe(code));

  test('is told from other fragments, even when little of it is left', () => {
    expect(['', '#', '#main', '#exerc'].map(codeIn)).toEqual([null, null, null, '']);
  });
});
