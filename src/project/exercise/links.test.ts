import { decode } from 'fast-png';
import { afterEach, describe, expect, test } from 'vitest';
import { COMMITTED_LINKS } from '../../../test/exerciseLinks';
import { exerciseIn, fingerprint } from '../../../test/exercises';
import { GRADED_EXERCISES } from '../../core/lab/exercise/graded';
import { truthOf } from '../../core/lab/exercise/truth';
import { setLanguage } from '../../core/language/translate';
import { writeCode } from './code';
import { exerciseFrames } from './frames';

async function fingerprintsOf(code: string) {
  const exercise = exerciseIn(code);
  const images = [];
  for (const { picture } of exerciseFrames(exercise))
    images.push(decode(await picture.blob.arrayBuffer()).data);
  return {
    code,
    images: fingerprint(images),
    truth: fingerprint([JSON.stringify(truthOf(exercise))]),
  };
}

describe('a committed link', () => {
  afterEach(() => setLanguage('en'));

  test.each(Object.entries(COMMITTED_LINKS))(
    '%s gives the same pixels and truth as ever',
    async (_, link) => expect(await fingerprintsOf(link.code)).toEqual(link),
  );

  test('gives the same in Russian', async () => {
    setLanguage('ru', { MHz: 'МГц', km: 'км', 'Three traces in noise': 'Три следа в шуме' });
    const link = COMMITTED_LINKS.threeTraces;
    expect(await fingerprintsOf(link.code)).toEqual(link);
  });

  test.each(Object.entries(GRADED_EXERCISES))('is what the Lab offers as %s', (name, exercise) =>
    expect(writeCode(exercise)).toBe(COMMITTED_LINKS[name].code),
  );

  test('keeps its calibration, and shows nothing of the truth but the picture', () => {
    const [{ calibration, points, attributes, simulated }] = exerciseFrames(
      exerciseIn(COMMITTED_LINKS.cleanTrace.code),
    );
    expect({ calibration, points, attributes, simulated }).toEqual({
      calibration: {
        frequency: [
          { px: 61.5, value: 0.2 },
          { px: 277.5, value: 2 },
          { px: 1069.5, value: 14 },
        ],
        depth: [
          { px: 40.5, value: 0 },
          { px: 590.5, value: 2200 },
        ],
      },
      points: [],
      attributes: { timeMs: Date.UTC(1988, 4, 31, 17, 10), latDeg: 45, lonDeg: 38, altKm: 900 },
      simulated: true,
    });
  });
});
