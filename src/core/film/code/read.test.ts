import { describe, expect, it } from 'vitest';
import { codedFilm, lineAt, type CodeOptions } from '../../../../test/simulated/code/film';
import { outcomeOf, randomLine } from '../../../../test/simulated/code/trials';
import { HARM, imageOf, planeOf, WEAR, worn } from '../../../../test/simulated/code/wear';
import { simulatedFilm } from '../../../../test/simulated/film';
import { seededRandom } from '../../numerics/random';
import { SOUNDERS } from '../../scaling/sounders';
import { formatLine, formatScanCode, parseLine } from './line';
import { readFilmCode } from './read';
import { checkRoll } from './roll';
import type { CodeLine } from './types';

const frame = simulatedFilm(SOUNDERS['alouette-1'], { seed: 1 }).image;

function lineOf(text: string): CodeLine {
  const parsed = parseLine(text);
  if (!parsed.ok) throw new Error(parsed.problem.code);
  return parsed.value.line;
}
const film = (text: string, options: Partial<CodeOptions> = {}) =>
  codedFilm(lineOf(text), { seed: 1, frame, ...options });

describe('simulated film', () => {
  it.each([
    '123 0456 57 9',
    '008 1907 00 12',
    '1 4 235 1607 48 19',
    '10 23 68 145 0957 36',
    '47 25 83 069 1428 50',
  ])('bearing %s is read, with every digit sure', (text) => {
    const code = readFilmCode(film(text));
    expect(formatScanCode(code)).toBe(text);
    expect(code.lines).toEqual([lineOf(text).digits]);
  });

  it('keeps a dim dot that stands off its place', () => {
    const [seed, text] = [6021, '311 0842 56 11'];
    const code = readFilmCode(worn(film(text, { seed }), HARM['too dark'], seed));
    expect(code.lines).toContainEqual(lineOf(text).digits);
  });

  it.each(['after', 'over'] as const)('is read with its numerals %s the picture', (numerals) => {
    const text = '1 3 347 1216 39 18';
    expect(formatScanCode(readFilmCode(film(text, { numerals })))).toBe(text);
  });

  it.each([
    ['dots', 'half size'],
    ['dots', 'negative'],
    ['dots', 'trimmed'],
    ['numerals', 'flat'],
    ['numerals', 'tilted'],
    ['type', 'blurred'],
    ['type', 'tilted back'],
    ['segments', 'grainy'],
  ] as const)('with %s is read when %s', (look, wear) => {
    const line = randomLine(look, 3);
    expect(outcomeOf(worn(codedFilm(line, { seed: 3, frame }), WEAR[wear]), line)).toBe('right');
  });

  it.each(['123 0456 57 9', '1 4 235 1607 48 19', '10 23 68 145 0957 36'])(
    'bearing %s has all of it in the box, and little else',
    (text) => {
      const image = film(text);
      const { left, top, right, bottom } = readFilmCode(image).box!;
      expect((right - left) * (bottom - top)).toBeLessThan(0.12 * image.width * image.height);
      const { values, ...size } = planeOf(image);
      const covered = values.map((level, i) => {
        const [x, y] = [i % size.width, Math.floor(i / size.width)];
        return x >= left && x < right && y >= top && y < bottom ? 15 : level;
      });
      expect(readFilmCode(imageOf({ ...size, values: covered })).style).toBeNull();
    },
  );
});

describe('no time is given', () => {
  it.each([
    ['when the day’s first lane is cut off', '123 0456 57 9', 'bottom cut'],
    ['when the satellite’s lane is cut off', '1 5 122 1033 41 07', 'bottom cut'],
    ['when the line’s end is cut off', '10 23 68 145 0957 36', 'right cut'],
  ])('%s', (_, text, harm) => {
    const cut = harm === 'right cut' ? { crop: [0, 0, 0.6, 0] as const } : HARM[harm];
    expect(outcomeOf(worn(film(text), cut), text)).toBe('withheld');
  });

  it('for dots that spell no possible time, though their box and digits are', () => {
    const line: CodeLine = { style: 'dots', digits: [1, 2, 3, 1, 4, 7, 6, 5, 7, 9] };
    const code = readFilmCode(codedFilm(line, { seed: 1, frame }));
    expect([formatScanCode(code), code.lines]).toEqual([formatLine(line), []]);
    expect(code.box?.right).toBeLessThan(130);
  });

  it('for a dim lamp, until the neighbours settle it', () => {
    const times = ['12:50:40', '12:50:58', '12:51:16'].map((time) => `1963-01-03T${time}Z`);
    const codes = times.map((time, i) =>
      readFilmCode(
        codedFilm(lineAt('dots', time), { seed: 1, frame, lamps: i === 1 ? { 8: 0.3 } : {} }),
      ),
    );
    expect(formatScanCode(codes[1])).toBe('003 1250 5? 1');
    expect(checkRoll([codes[1]])[0].timeMs).toBeNull();
    expect(checkRoll(codes).map(({ timeMs }) => timeMs)).toEqual(times.map(Date.parse));
  });

  it('for a bare or dusty band, whose box is given', () => {
    const bare = film('123 0456 57 9', { lamps: Array<number>(10).fill(0) });
    for (const image of [bare, worn(bare, WEAR.dusty)]) {
      expect(readFilmCode(image)).toMatchObject({ style: null, lines: [], box: { left: 0 } });
    }
  });

  it.each([
    [1, 1],
    [3, 500],
    [400, 200],
  ])('for a blank or random picture of %i by %i', (width, height) => {
    const { uniform } = seededRandom(1);
    for (const level of [() => 0, () => 255, () => 255 * uniform()]) {
      const values = new Float32Array(width * height).map(level);
      expect(readFilmCode(imageOf({ width, height, values })).lines).toEqual([]);
    }
  });
});

it('reads the code before the given ionogram where a scan holds two', () => {
  const texts = ['003 1250 40 1', '003 1250 58 1'];
  const [first, second] = texts.map((text) => planeOf(film(text)));
  const { width, height } = first;
  const values = new Float32Array(2 * width * height).map((_, i) => {
    const [x, y] = [i % (2 * width), Math.floor(i / (2 * width))];
    return (x < width ? first : second).values[y * width + (x % width)];
  });
  const image = imageOf({ width: 2 * width, height, values });
  const read = [0, width].map((x) =>
    formatScanCode(
      readFilmCode(image, { left: x + 130, right: x + width - 30, top: 36, bottom: 380 }),
    ),
  );
  expect(read).toEqual(texts);
});
