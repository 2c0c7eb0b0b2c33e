import { readFileSync } from 'node:fs';
import { mean } from '../../src/core/numerics/basics';
import { seededRandom } from '../../src/core/numerics/random';
import { TRENDS, type WaveSample, type WaveSettings } from '../../src/core/waves/types';
import { readSeries } from '../../src/formats/table/series';
import { referencePath, referenceText } from '../../test/reference/data';
import { cosine } from '../../test/simulated/passes';
import {
  analysed,
  assessed,
  foundAtLimit,
  packetMiss,
  plantedIn,
  verdictOn,
} from '../../test/simulated/wavePlanting';
import { structuredPass, STRUCTURES, type Structure } from '../../test/simulated/waveStructure';
import type { Figure, Group } from './figure';
import { inPercent } from './waves';

/** The prices of the parts were set on seeds below this. */
const FIRST_SEED = 500_000;
const POINTS_TO_A_WAVE = ['real', 'partly_real', 'other_fit_real'];
const ISIS_DAYS = ['03', '04', '08', '11', '12', '15'];

interface Case {
  samples: readonly WaveSample[];
  trend: WaveSettings['trend'];
  wave: { amplitude: number; wavelength: number } | null;
}

function seriesOf(path: string): WaveSample[] {
  const table = readSeries(readFileSync(referencePath(path)), { kind: 'foF2' });
  if (!table.ok) throw new Error(`${path} was not read.`);
  return table.value.rows;
}

async function shareOf<T>(
  items: readonly T[],
  holds: (item: T) => Promise<boolean>,
): Promise<number> {
  let count = 0;
  for (const item of items) if (await holds(item)) count++;
  return count / items.length;
}

const codeOf = async ({ samples, trend }: Case) =>
  verdictOn(await analysed(samples, { trend })).code;
const isCalledWave = async (each: Case) => POINTS_TO_A_WAVE.includes(await codeOf(each));
const isReal = async (each: Case) => (await codeOf(each)) === 'real';

async function isRecovered({ samples, trend, wave }: Case): Promise<boolean> {
  const analysis = await analysed(samples, { trend, features: 'auto' });
  const [{ amplitude, wavelength }] = analysis.harmonics;
  return (
    wave !== null &&
    Math.abs(amplitude / wave.amplitude - 1) <= 0.25 &&
    Math.abs(wavelength / wave.wavelength - 1) <= 0.08 &&
    verdictOn(analysis).code === 'real'
  );
}

async function areHeld({ samples, trend, wave }: Case): Promise<boolean> {
  const [{ amplitude, margins }] = (await analysed(samples, { trend, features: 'auto' })).harmonics;
  return wave !== null && Math.abs(amplitude - wave.amplitude) <= (margins?.amplitude ?? 0);
}

export const structureSample: Group = {
  title: 'The reference data’s 40 simulated series with features and waves',
  needsReferenceData: true,
  async measure() {
    const rows = referenceText('structure/truth.csv')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','));
    const figures: Figure[] = [];
    for (const trend of TRENDS) {
      const cases = (...kinds: string[]): Case[] =>
        rows
          .filter(([, kind]) => kinds.includes(kind))
          .map(([file, , amplitude, wavelength]) => ({
            samples: seriesOf(`structure/${file}`),
            trend,
            wave: { amplitude: Number(amplitude), wavelength: Number(wavelength) },
          }));
      figures.push(
        inPercent(
          `${trend}: 24 features called a wave`,
          await shareOf(cases('trough', 'crest', 'step'), isCalledWave),
          { atMost: 8.4 },
        ),
        inPercent(`${trend}: 8 plain waves called real`, await shareOf(cases('wave'), isReal), {
          atLeast: 100,
        }),
        inPercent(
          `${trend}: 8 waves recovered beside a trough`,
          await shareOf(cases('wave-and-trough'), isRecovered),
          { atLeast: 87.5 },
        ),
      );
    }
    return figures;
  },
};

/** The trends take turns. Each kind of series has seeds of its own. */
function simulated(
  block: number,
  count: number,
  structure: Structure,
  hasWave: boolean,
): Promise<Case[]> {
  return Promise.all(
    Array.from({ length: count }, async (_, i) => ({
      ...(await structuredPass(FIRST_SEED + 1000 * block + i, structure, hasWave)),
      trend: TRENDS[i % 2],
    })),
  );
}

export const structure: Group = {
  title: '400 simulated series with features and waves, half about each trend',
  async measure() {
    const shares: number[] = [];
    for (const [block, kind] of STRUCTURES.entries()) {
      shares.push(await shareOf(await simulated(block, 40, kind, false), isCalledWave));
    }
    const beside = await simulated(11, 80, 'trough', true);
    return [
      ...STRUCTURES.map((kind, i) => inPercent(`Called a wave, of 40: ${kind}`, shares[i])),
      inPercent('Called a wave, of all 240', mean(shares), { atMost: 8.4 }),
      inPercent(
        '80 plain waves called real',
        await shareOf(await simulated(10, 80, 'none', true), isReal),
        { atLeast: 95 },
      ),
      inPercent('80 waves recovered beside a trough', await shareOf(beside, isRecovered), {
        atLeast: 87.5,
      }),
      inPercent('Their amplitudes within the 95% interval', await shareOf(beside, areHeld), {
        atLeast: 88,
      }),
    ];
  },
};

const AT_LIMIT = { atLeast: 80, atMost: 98 };
const counted = (count: number): number[] =>
  Array.from({ length: count }, (_, i) => FIRST_SEED + i);

export const limits: Group = {
  title: 'Waves planted in simulated series, at the detectable amplitude or as a packet',
  async measure() {
    const found = async (
      kind: Structure,
      features: WaveSettings['features'],
      count: number,
      fresh = false,
    ) => {
      const shares = [];
      for (const seed of counted(count)) {
        const { samples } = await structuredPass(seed + 20_000, kind, false);
        const random = seededRandom(seed);
        const [trend, trials] = [TRENDS[seed % 2], 8];
        const { points } = await analysed(samples, { trend });
        const noisy = () =>
          samples.map((sample, i) => ({
            ...sample,
            value: points[i].trend + 0.05 * random.normal(),
          }));
        shares.push(
          await foundAtLimit(
            fresh ? noisy() : samples,
            { trend, features },
            { trials, seed, into: fresh ? noisy : undefined },
          ),
        );
      }
      return mean(shares);
    };
    const crosses = async (seed: number): Promise<boolean> => {
      const { spectrum } = assessed(
        await analysed((await structuredPass(seed + 40_000, 'none', false)).samples),
      );
      return spectrum.amplitude.some((amplitude, i) => amplitude > spectrum.significant[i]);
    };
    return [
      inPercent(
        'Found in the series that gave the limit, of 96',
        await found('none', 'none', 12),
        AT_LIMIT,
      ),
      inPercent(
        'Found in new noise of the same size, of 96',
        await found('none', 'none', 12, true),
        AT_LIMIT,
      ),
      inPercent(
        'Found beside a trough, with features fitted, of 64',
        await found('trough', 'auto', 8),
        AT_LIMIT,
      ),
      inPercent(
        'Packets located to one wavelength, of 20',
        await shareOf(counted(20), async (seed) => (await packetMiss(seed + 30_000)) <= 1),
        { atLeast: 90 },
      ),
      inPercent(
        'Spectra of noise that cross the 5% level, of 40',
        await shareOf(counted(40), crosses),
        { atMost: 12.5 },
      ),
    ];
  },
};

export const realLimits: Group = {
  title: 'Waves planted in foF2 of the six real ISIS-1 passes, 40 in each',
  needsReferenceData: true,
  async measure() {
    const passes = ISIS_DAYS.map((day) => seriesOf(`real/isis1-series/1969-02-${day}.csv`));
    const shares = [];
    for (const samples of passes)
      shares.push(await foundAtLimit(samples, {}, { trials: 40, seed: FIRST_SEED }));
    const calm = await analysed(passes[0]);
    const random = seededRandom(FIRST_SEED);
    const isFound = async (): Promise<boolean> => {
      const wave = cosine(1, 4 + 6 * random.uniform(), 10 * random.uniform());
      return verdictOn(await analysed(plantedIn(passes[0], calm, wave))).code === 'real';
    };
    return [
      ...shares.map((share, i) =>
        inPercent(`Found at the detectable amplitude: 1969-02-${ISIS_DAYS[i]}`, share),
      ),
      inPercent('Found at the detectable amplitude: all six', mean(shares), AT_LIMIT),
      inPercent(
        '1 MHz at 4 to 10° in 1969-02-03 called real, of 20',
        await shareOf(counted(20), isFound),
        { atLeast: 80 },
      ),
    ];
  },
};
