import { readFileSync } from 'node:fs';
import { analyseWaves } from '../../src/core/waves/analyse';
import { assessWaves } from '../../src/core/waves/assess';
import { PAPER_WAVE_SETTINGS, WAVE_FITS } from '../../src/core/waves/types';
import { SIGNIFICANCE_LEVEL } from '../../src/core/waves/verdict';
import { quantityName, readSeries } from '../../src/formats/table/series';
import { referencePath, referenceText } from '../../test/reference/data';
import { tiltedWave } from '../../test/simulated/waveSections';
import {
  coverage,
  NOISE,
  significantShare,
  suggestions,
  type Conditions,
} from '../../test/simulated/waveTrials';
import type { Figure, Group } from './figure';

const SERIES = 400;
const SUGGESTIONS = 100;
const TILTS = 100;

export const inPercent = (name: string, share: number, bounds: Partial<Figure> = {}): Figure => ({
  name,
  value: 100 * share,
  unit: '%',
  ...bounds,
});

const nameOf = ({ rho, fit = 'joint', trend, harmonics, soundings, gaps, errors }: Conditions) =>
  [
    fit,
    rho === 0 ? 'white noise' : `AR(1) ${rho}`,
    trend,
    harmonics && `${harmonics} harmonics`,
    soundings && `${soundings} soundings`,
    gaps && 'gaps',
    errors && 'unequal errors',
  ]
    .filter(Boolean)
    .join(', ');

const USUAL = WAVE_FITS.flatMap((fit) => [0, 0.5].map((rho): Conditions => ({ fit, rho })));
const HARDER: Conditions[] = [
  { rho: 0.8 },
  { rho: 0.5, trend: 'cubic' },
  { rho: 0.5, gaps: true, errors: true },
  { rho: 0.5, soundings: 18 },
];

export const falseAlarms: Group = {
  title: `Simulated series with a false alarm probability under ${SIGNIFICANCE_LEVEL}, of ${SERIES}`,
  measure: () => [
    ...[...USUAL, ...HARDER, { rho: 0.5, harmonics: 2 }].map((each) =>
      inPercent(`No wave: ${nameOf(each)}`, significantShare(each, SERIES), { atMost: 7 }),
    ),
    ...[0, 0.5].map((rho) =>
      inPercent(
        `A wave of twice the noise: ${nameOf({ rho })}`,
        significantShare({ rho }, SERIES, 2 * NOISE),
      ),
    ),
  ],
};

async function tiltCoverage(): Promise<number> {
  const tiltDeg = 30;
  let held = 0;
  for (let seed = 0; seed < TILTS; seed++) {
    const found = await tiltedWave({ tiltDeg, amplitude: 0.1, noise: 0.02, seed });
    const tilt = found.ok ? found.value.harmonics[0].tilt : null;
    if (tilt && Math.abs(tilt.angleDeg - tiltDeg) <= tilt.marginDeg) held++;
  }
  return held / TILTS;
}

export const intervals: Group = {
  title: `Simulated waves whose 95% intervals hold the truth, of ${SERIES}`,
  measure: async () => [
    ...[...USUAL, ...HARDER].flatMap((each) =>
      Object.entries(coverage(each, SERIES)).map(([key, share]) =>
        inPercent(`${nameOf(each)}: ${key}`, share, { atLeast: 90 }),
      ),
    ),
    inPercent(`Tilt of the fronts, of ${TILTS}`, await tiltCoverage(), { atLeast: 88 }),
  ],
};

export const harmonics: Group = {
  title: `The suggested number of harmonics, in ${SUGGESTIONS} simulated series`,
  measure: () =>
    [0, 0.5].flatMap((rho) =>
      [0, 1, 2].flatMap((waves) => {
        const found = suggestions({ rho }, SUGGESTIONS, waves);
        const share = (is: (count: number) => boolean) => found.filter(is).length / SUGGESTIONS;
        const name = `${waves} planted, ${nameOf({ rho })}`;
        return [
          inPercent(
            `${name}: right`,
            share((count) => count === waves),
          ),
          inPercent(
            `${name}: too many`,
            share((count) => count > waves),
            { atMost: 10 },
          ),
        ];
      }),
    ),
};

type Truth = Record<string, { planted: { amplitude: number; wavelength_deg: number } }>;

async function recovered(kind: 'foF2' | 'hmF2', fit: (typeof WAVE_FITS)[number]) {
  const quantity = { kind };
  const truth = JSON.parse(referenceText('simulated-pass/truth-waves.json')) as Truth;
  const { planted } = truth[quantityName(quantity)];
  const table = readSeries(
    readFileSync(referencePath('simulated-pass/truth-series.csv')),
    quantity,
  );
  if (!table.ok) throw new Error('The simulated pass’s series was not read.');
  const analysis = await analyseWaves(table.value.rows, { ...PAPER_WAVE_SETTINGS, quantity, fit });
  const assessment = analysis.ok ? assessWaves(analysis.value) : analysis;
  if (!analysis.ok || !assessment.ok) throw new Error('The simulated pass was not analysed.');

  const [{ amplitude, wavelength }] = analysis.value.harmonics;
  const error = (name: string, ratio: number, atMost: number): Figure =>
    inPercent(
      `${kind}, ${fit}: error in ${name}`,
      Math.abs(ratio - 1),
      fit === 'joint' ? { atMost } : {},
    );
  return [
    error('amplitude', amplitude / planted.amplitude, 10),
    error('wavelength', wavelength / planted.wavelength_deg, 4),
    {
      name: `${kind}, ${fit}: false alarm probability`,
      value: assessment.value.falseAlarm.probability,
      unit: '',
      atMost: SIGNIFICANCE_LEVEL,
    },
  ];
}

export const planted: Group = {
  title: 'The planted waves of the simulated pass, from its true series',
  needsReferenceData: true,
  async measure() {
    const fits = WAVE_FITS.flatMap((fit) => [recovered('foF2', fit), recovered('hmF2', fit)]);
    return (await Promise.all(fits)).flat();
  },
};
