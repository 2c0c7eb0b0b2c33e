import { readFileSync } from 'node:fs';
import { scaleFrame, type FrameResult } from '../../src/cli/scale/frame';
import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS, type Sounding } from '../../src/core/inversion/sounding';
import type { Peak } from '../../src/core/inversion/topside';
import type { Place } from '../../src/core/place';
import { scaleIonogram } from '../../src/core/scaling/auto/scale';
import { harshFrame } from '../../test/simulated/harsh/frame';
import { analyseWaves } from '../../src/core/waves/analyse';
import { PAPER_WAVE_SETTINGS } from '../../src/core/waves/types';
import { readSoundings, soundingOf } from '../../src/formats/table/soundings';
import { referencePath, referenceRows, referenceText } from '../../test/reference/data';
import { digitalTraceMissPx, realImages, type RealImage } from '../../test/reference/ionograms';
import type { Figure, Group } from './figure';
import { peakErrorsOf, percentOf, type TruePeak } from './measure';

/** The scaler's limits were set on lower seeds. */
const HARSH_SEEDS = Array.from({ length: 300 }, (_, i) => 1000 + i);

interface Outcome {
  place: Place;
  truth: TruePeak;
  status: string;
  /** Of its points, whatever the verdict. */
  peak: Peak | null;
}

const peakOf = async (sounding: Sounding): Promise<Peak | null> =>
  (await invertSounding(sounding, DEFAULT_SETTINGS)).peak;

const isWithin = ({ peak, truth }: Outcome, share: number, km: number): boolean =>
  peak !== null &&
  Math.abs(peak.foF2Mhz / truth.foF2Mhz - 1) <= share &&
  Math.abs(peak.hmF2Km - truth.hmF2Km) <= km;

const isGood = ({ status }: Outcome): boolean => status === 'good';
const succeeds = (outcome: Outcome): boolean => isGood(outcome) && isWithin(outcome, 0.02, 20);

const share = <T>(name: string, all: T[], holds: (item: T) => boolean, bounds = {}): Figure => ({
  name,
  value: percentOf(all, holds),
  unit: '%',
  ...bounds,
});

function errorFigures(outcomes: Outcome[]): Figure[] {
  const { foF2, hmF2 } = peakErrorsOf(outcomes.filter(isGood));
  return [
    { name: 'Good frames: foF2, RMS', value: foF2.rms, unit: '%' },
    { name: 'Good frames: hmF2, RMS', value: hmF2.rms, unit: ' km' },
    { name: 'Good frames: foF2 within 2σ', value: foF2.percentCovered, unit: '%' },
    { name: 'Good frames: hmF2 within 2σ', value: hmF2.percentCovered, unit: '%' },
  ];
}

export const harsh: Group = {
  title: `Automatic scaling of ${HARSH_SEEDS.length} harsh simulated frames`,
  async measure() {
    const all = [];
    for (const seed of HARSH_SEEDS) {
      const { image, calibration, place, truth, kind } = harshFrame(seed);
      const { verdict, points } = await scaleIonogram({ image, calibration, sounding: { place } });
      all.push({ place, truth, kind, status: verdict, peak: await peakOf({ place, points }) });
    }
    const [echoes, spread, empty] = [
      all.filter(({ kind }) => kind !== 'empty'),
      all.filter(({ kind }) => kind === 'spread'),
      all.filter(({ kind }) => kind === 'empty'),
    ];
    return [
      share('With echoes: good, and within 2% and 20 km', echoes, succeeds, { atLeast: 80 }),
      share('With echoes: within them, the doubtful included', echoes, (o) =>
        isWithin(o, 0.02, 20),
      ),
      share(
        'All: good while empty or off by over 5% or 50 km',
        all,
        (o) => isGood(o) && (o.kind === 'empty' || !isWithin(o, 0.05, 50)),
        { atMost: 2 },
      ),
      share('Spread: doubtful', spread, ({ status }) => status === 'doubtful'),
      share('Empty: no echo', empty, ({ status }) => status === 'no_echo'),
      ...errorFigures(echoes),
    ];
  },
};

type Planted = Record<string, { planted: { amplitude: number; wavelength_deg: number } }>;

async function waveFigures(outcomes: Outcome[], kind: 'foF2' | 'hmF2'): Promise<Figure[]> {
  const waves = JSON.parse(referenceText('simulated-pass/truth-waves.json')) as Planted;
  const { planted } = waves[kind === 'foF2' ? 'foF2_mhz' : 'hmF2_km'];
  const samples = outcomes.filter(isGood).flatMap(({ place, peak }, i) => {
    if (!peak) return [];
    const [value, sigma] =
      kind === 'foF2' ? [peak.foF2Mhz, peak.foF2SigmaMhz] : [peak.hmF2Km, peak.hmF2SigmaKm];
    return { place, id: String(i), value, sigma: sigma ?? 0, hmF2Km: peak.hmF2Km };
  });
  const settings = { ...PAPER_WAVE_SETTINGS, quantity: { kind }, fit: 'joint' as const };
  const fitted = await analyseWaves(samples, settings);
  const wave = fitted.ok ? fitted.value.harmonics[0] : null;
  const error = (what: string, ratio: number, atMost: number): Figure => ({
    name: `The wave in ${kind}: error of its ${what}`,
    value: 100 * Math.abs(ratio - 1),
    unit: '%',
    atMost,
  });
  return [
    error('amplitude', (wave?.amplitude ?? NaN) / planted.amplitude, 20),
    error('wavelength', (wave?.wavelength ?? NaN) / planted.wavelength_deg, 8),
  ];
}

export const scaledPass: Group = {
  title: 'Automatic scaling of the 49 simulated images of `simulated-pass`',
  needsReferenceData: true,
  async measure() {
    const at = (name: string): string => referencePath('simulated-pass', name);
    const table = readSoundings(readFileSync(at('soundings.csv')));
    if (!table.ok) throw new Error('The table of simulated-pass cannot be read.');
    const truths = referenceRows('simulated-pass/truth-series.csv') as Record<string, number>[];
    const all = [];
    for (const [i, row] of table.value.rows.entries()) {
      const sounding = soundingOf(row);
      const { status, points } = await scaleFrame({
        imagePath: at(row.file ?? ''),
        calibrationPath: at('calibration.json'),
        sounding,
      });
      const truth = { foF2Mhz: truths[i].foF2_mhz, hmF2Km: truths[i].hmF2_km };
      all.push({ ...sounding, truth, status, peak: await peakOf({ ...sounding, points }) });
    }
    return [
      share('Good, and within 2% and 20 km', all, succeeds, { atLeast: 95 }),
      ...errorFigures(all),
      ...(await waveFigures(all, 'foF2')),
      ...(await waveFigures(all, 'hmF2')),
    ];
  },
};

export const scaledReal: Group = {
  title: 'Automatic scaling of the real images',
  needsReferenceData: true,
  async measure() {
    const all: (Pick<RealImage, 'kind'> & FrameResult)[] = [];
    for (const image of realImages()) all.push({ ...image, ...(await scaleFrame(image)) });
    const count = (name: string, value: number, bounds = {}): Figure => ({
      name,
      value,
      unit: '',
      ...bounds,
    });
    const of = (kind: string) => all.filter((image) => image.kind === kind);
    const spread = of('spread');
    return [
      {
        name: 'ISIS-2, digital: the model-labelled X points from the found trace, RMS',
        value: digitalTraceMissPx(of('no cusp')[0].points),
        unit: ' px',
        atMost: 3,
      },
      count('Points on the frame with no echo', of('empty')[0].points.length, { atMost: 0 }),
      ...['good', 'doubtful', 'no_echo', 'failed'].map((verdict) =>
        count(
          `Of ${all.length}: ${verdict}`,
          all.filter(({ status }) => status === verdict).length,
        ),
      ),
      share(`Of ${spread.length} spread: doubtful`, spread, (s) => s.status === 'doubtful', {
        atLeast: 100,
      }),
    ];
  },
};
