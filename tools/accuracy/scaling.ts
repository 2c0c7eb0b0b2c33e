import { readFileSync } from 'node:fs';
import { scaleFrame } from '../../src/cli/scale/frame';
import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../../src/core/inversion/sounding';
import type { Place } from '../../src/core/place';
import { analyseWaves } from '../../src/core/waves/analyse';
import { PAPER_WAVE_SETTINGS } from '../../src/core/waves/types';
import { readSoundings, soundingOf } from '../../src/formats/table/soundings';
import { referencePath, referenceRows, referenceText } from '../../test/reference/data';
import { filmFrame } from '../../test/simulated/harsh/film';
import { harshFrame } from '../../test/simulated/harsh/frame';
import {
  isAccurate,
  isFarOff,
  isGood,
  isRight,
  isWrong,
  outcomeOf,
  type Outcome,
  type Truth,
} from '../../test/simulated/harsh/judge';
import type { Figure, Group } from './figure';
import { peakErrorsOf, percentOf } from './measure';

/** The scaler's limits were set on lower seeds. */
const UNSEEN_SEEDS = Array.from({ length: 100 }, (_, i) => 1000 + i);
/** They were set on this many planted frames, which hold six of the ten ionospheres. */
const PLANTED_SEEN = 24;

type Placed = Outcome & { place: Place };
type Numbers = Record<string, number>;

const share = <T>(name: string, all: T[], holds: (item: T) => boolean, bounds = {}): Figure => ({
  name,
  value: percentOf(all, holds),
  unit: '%',
  ...bounds,
});

const count = <T>(name: string, all: T[], holds: (item: T) => boolean, bounds = {}): Figure => ({
  name: `${name}, of ${all.length}`,
  value: all.filter(holds).length,
  unit: '',
  ...bounds,
});

function errorFigures(outcomes: Outcome[], bounds = {}): Figure[] {
  const peaks = outcomes
    .filter(isGood)
    .flatMap(({ inversion: { peak }, truth }) => (peak && truth ? { peak, truth } : []));
  const { foF2, hmF2 } = peakErrorsOf(peaks);
  const holdsTruth = (one: (typeof peaks)[number]): boolean =>
    Object.values(peakErrorsOf([one])).every(({ percentCovered }) => percentCovered > 0);
  return [
    { name: 'Good peaks: foF2, RMS', value: foF2.rms, unit: '%' },
    { name: 'Good peaks: hmF2, RMS', value: hmF2.rms, unit: ' km' },
    share('Good peaks: both within 2σ', peaks, holdsTruth, bounds),
  ];
}

const simulated = (look: string, frameOf: typeof harshFrame | typeof filmFrame): Group => ({
  title: `Automatic scaling of ${UNSEEN_SEEDS.length} simulated ${look} frames`,
  async measure() {
    const all = [];
    for (const seed of UNSEEN_SEEDS) all.push(await outcomeOf(frameOf(seed)));
    const [echoes, empty] = [all.filter(({ truth }) => truth), all.filter(({ truth }) => !truth)];
    return [
      share('With echoes: right', echoes, isRight, { atLeast: 80 }),
      share('With echoes: as accurate, the doubtful included', echoes, isAccurate),
      share('All: good and not right', all, isWrong, { atMost: 5 }),
      share('All: good while empty or off by over 5% or 50 km', all, isFarOff, { atMost: 2 }),
      share('Empty: no echo', empty, ({ status }) => status === 'no_echo', { atLeast: 100 }),
      ...errorFigures(echoes),
    ];
  },
});

export const harsh = simulated('digital', harshFrame);
export const harshFilm = simulated('film', filmFrame);

/** Scales and inverts each row of a folder's `soundings.csv`, as the command line does. */
async function scaleFolder(
  folder: string,
  truths: Truth[],
  calibrationPath?: string,
): Promise<Placed[]> {
  const table = readSoundings(readFileSync(referencePath(folder, 'soundings.csv')));
  if (!table.ok) throw new Error(`The table of ${folder} cannot be read.`);
  const all = [];
  for (const [i, row] of table.value.rows.entries()) {
    const sounding = soundingOf(row);
    const imagePath = referencePath(folder, row.file ?? '');
    const { status, points } = await scaleFrame({ imagePath, calibrationPath, sounding });
    const inversion = await invertSounding({ ...sounding, points }, DEFAULT_SETTINGS);
    all.push({ place: sounding.place, truth: truths[i], status, inversion });
  }
  return all;
}

export const scaledPlanted: Group = {
  title: 'Automatic scaling of simulated echoes planted on real film, with no calibration given',
  needsReferenceData: true,
  async measure() {
    const profiles = referenceRows('real/planted-film/truth-profiles.csv') as Numbers[];
    const truths = (referenceRows('real/planted-film/truth-peaks.csv') as Numbers[]).map((row) => ({
      foF2Mhz: row.foF2_mhz,
      hmF2Km: row.hmF2_km,
      showsPeak: row.ground_echo === 1 || row.reach > 0.97,
      fnMhzAt: (km: number) =>
        profiles.find(({ id, h_km }) => id === row.id && h_km === km)?.fn_mhz ?? NaN,
    }));
    const all = await scaleFolder('real/planted-film', truths);
    return [
      count('Right', all, isRight, { atLeast: 32 }),
      count('Right among those that the limits were set on', all.slice(0, PLANTED_SEEN), isRight),
      count('Right among the others', all.slice(PLANTED_SEEN), isRight),
      count('Good and not right', all, isWrong, { atMost: 2 }),
      count('Good and off by over 5% or 50 km', all, isFarOff, { atMost: 0 }),
      ...errorFigures(all, { atLeast: 85 }),
    ];
  },
};

type Planted = Record<string, { planted: { amplitude: number; wavelength_deg: number } }>;

async function waveFigures(outcomes: Placed[], kind: 'foF2' | 'hmF2'): Promise<Figure[]> {
  const waves = JSON.parse(referenceText('simulated-pass/truth-waves.json')) as Planted;
  const { planted } = waves[kind === 'foF2' ? 'foF2_mhz' : 'hmF2_km'];
  const samples = outcomes.filter(isGood).flatMap(({ place, inversion: { peak } }, i) => {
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
    const truths = (referenceRows('simulated-pass/truth-series.csv') as Numbers[]).map((row) => ({
      foF2Mhz: row.foF2_mhz,
      hmF2Km: row.hmF2_km,
      showsPeak: true,
      fnMhzAt: () => NaN,
    }));
    const calibration = referencePath('simulated-pass/calibration.json');
    const all = await scaleFolder('simulated-pass', truths, calibration);
    return [
      share('Right', all, isRight, { atLeast: 95 }),
      ...errorFigures(all),
      ...(await waveFigures(all, 'foF2')),
      ...(await waveFigures(all, 'hmF2')),
    ];
  },
};

export { scaledReal } from './scalingReal';
