import { scaleFrame } from '../../src/cli/scale/frame';
import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../../src/core/inversion/sounding';
import { isTopside, type EchoPoint } from '../../src/core/physics/trace';
import {
  alouetteFilm,
  DIGITAL,
  digitalTraceMissPx,
  isisPass,
  rollScans,
  type RealImage,
} from '../../test/reference/ionograms';
import type { Figure, Group } from './figure';

const inverted = ({ sounding }: RealImage, points: EchoPoint[]) =>
  invertSounding({ ...sounding, points }, DEFAULT_SETTINGS);

async function scaled<Image extends RealImage>(images: Image[]) {
  const all = [];
  for (const image of images) {
    const result = await scaleFrame(image);
    all.push({ ...image, ...result, inversion: await inverted(image, result.points) });
  }
  return all;
}

/** The gap between foF2 from the cusp alone and from the ground echoes with the cusp cut off. */
async function cuspAgainstGround(image: RealImage & { points: EchoPoint[] }): Promise<number> {
  const cusp = (await inverted(image, image.points.filter(isTopside))).peak?.foF2Mhz ?? NaN;
  const cut = image.points.filter((point) => !isTopside(point) || point.frequencyMhz < 0.9 * cusp);
  const { peak } = await inverted(
    image,
    cut.map((point) => ({ ...point, flags: ['automatic', 'faded'] })),
  );
  return 100 * Math.abs((peak?.foF2Mhz ?? NaN) / cusp - 1);
}

const counted = (name: string, found: unknown[], bounds = {}): Figure => ({
  name,
  value: found.length,
  unit: '',
  ...bounds,
});

export const scaledReal: Group = {
  title: 'Automatic scaling of the real images',
  needsReferenceData: true,
  async measure() {
    const withGround = [
      'spread-and-ground-echo.png',
      'clean-cusps.png',
      'small-sideways-numerals.png',
    ] as const;
    const [digital, ...films] = await scaled([
      DIGITAL,
      ...[...withGround, 'leaning-numerals.png' as const].map(alouetteFilm),
    ]);
    const [isis, rolls] = [await scaled(isisPass()), await scaled(rollScans())];
    const all = [digital, ...films, ...isis, ...rolls];
    const gaps = [];
    for (const [i, name] of withGround.entries()) {
      const value = await cuspAgainstGround(films[i]);
      gaps.push({
        name: `${name}: foF2 from the cusp against the ground echoes`,
        value,
        unit: '%',
        atMost: 2,
      });
    }
    return [
      {
        name: 'ISIS-2, digital: the model-labelled X points from the found trace, RMS',
        value: digitalTraceMissPx(digital.points),
        unit: ' px',
        atMost: 3,
      },
      {
        name: `${withGround[0]}: foF2`,
        value: films[0].inversion.peak?.foF2Mhz ?? NaN,
        unit: ' MHz',
        atLeast: 5.2,
        atMost: 5.5,
      },
      ...gaps,
      counted(
        `ISIS-2 film, of ${isis.length}: fN at the satellite within 0.04 MHz of its spike`,
        isis.filter(
          ({ inversion, fnSpikeMhz }) =>
            Math.abs((inversion.density?.fnMhz ?? NaN) - fnSpikeMhz) <= 0.04,
        ),
        { atLeast: 9 },
      ),
      counted(
        'ISIS-2 film: peaks claimed',
        isis.filter(({ inversion }) => inversion.peak),
        { atMost: 0 },
      ),
      counted(
        'Scans with clear echoes: no points',
        rolls.filter(({ echoes, points }) => echoes === 'clear' && points.length === 0),
        { atMost: 0 },
      ),
      counted(
        'Scans with no echo: points',
        rolls.filter(({ echoes, points }) => echoes === 'none' && points.length > 0),
        { atMost: 0 },
      ),
      ...['good', 'doubtful', 'no_echo', 'failed'].map((verdict) =>
        counted(
          `Of ${all.length}: ${verdict}`,
          all.filter(({ status }) => status === verdict),
        ),
      ),
    ];
  },
};
