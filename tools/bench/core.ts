import { invertSounding } from '../../src/core/inversion/inversion';
import { sampleIri, tableHeightsKm } from '../../src/core/inversion/profile';
import {
  DEFAULT_SETTINGS,
  PAPER_SETTINGS,
  type InversionSettings,
} from '../../src/core/inversion/sounding';
import { loadIri } from '../../src/core/models/iri';
import { median } from '../../src/core/numerics/basics';
import { virtualDepthsKm } from '../../src/core/physics/virtualDepth';
import { sectionGrid } from '../../src/core/section/grid';
import { buildSection } from '../../src/core/section/section';
import { analyseWaves } from '../../src/core/waves/analyse';
import { PAPER_WAVE_SETTINGS, type WaveSettings } from '../../src/core/waves/types';
import { groundEchoes, oneSounding } from '../../test/simulated/oneSounding';
import { medianMs, type Benchmark } from './measure';
import { simulatedSoundings } from './soundings';

const DEFAULT_WAVE_SETTINGS: WaveSettings = { ...PAPER_WAVE_SETTINGS, fit: 'joint' };

async function wholePass(
  pass: ReturnType<typeof simulatedSoundings>,
  inverting: InversionSettings,
  fitting: WaveSettings,
): Promise<void> {
  const soundings = [];
  for (const { id, sounding } of pass) {
    soundings.push({
      id,
      place: sounding.place,
      inversion: await invertSounding(sounding, inverting),
    });
  }
  const section = await buildSection(soundings, inverting);
  const samples = soundings.flatMap(({ id, place, inversion: { peak } }) =>
    peak ? { id, place, value: peak.foF2Mhz } : [],
  );
  const waves = await analyseWaves(samples, fitting);
  if (!(
    section.ok &&
    sectionGrid(section.value, 'mlat').ok &&
    waves.ok &&
    samples.length === pass.length
  )) {
    throw new Error('The benchmark’s pass was not analysed whole.');
  }
}

/** Short and long passes take turns, so that a drift in the machine's speed leaves their ratio. */
async function passTimes(
  modes: ('X' | 'O')[],
  inverting: InversionSettings,
  fitting: WaveSettings,
) {
  const [short, long] = [49, 490].map((count) => simulatedSoundings(count, modes));
  const [times, ratios]: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    const ms = await medianMs(() => wholePass(short, inverting, fitting), 3);
    const start = performance.now();
    await wholePass(long, inverting, fitting);
    times.push(ms);
    ratios.push((performance.now() - start) / ms);
  }
  return { ms: median(times), ratio: median(ratios) };
}

/** The time for 1,000 points a trace against that for 100. They take turns, as the passes do. */
async function densityRatio(settings: InversionSettings): Promise<number> {
  const msFor = (count: number): Promise<number> => {
    const sounding = oneSounding({ count });
    return medianMs(() => invertSounding(sounding, settings), 5);
  };
  const ratios = [];
  for (let round = 0; round < 5; round++) ratios.push((await msFor(1000)) / (await msFor(100)));
  return median(ratios);
}

export const core: Benchmark = async () => {
  const pass = simulatedSoundings(49);
  const nth = (run: number) => pass[run % pass.length];

  const forward = await medianMs((run) => {
    const { sounding, field, profile } = nth(run);
    return virtualDepthsKm(sounding.points.slice(1), field, profile);
  }, 1000);
  const paper = await medianMs((run) => invertSounding(nth(run).sounding, PAPER_SETTINGS), 300);
  const both = simulatedSoundings(49, ['X', 'O']);
  const smooth = await medianMs(
    (run) => invertSounding(both[run % both.length].sounding, DEFAULT_SETTINGS),
    100,
  );
  const faded = oneSounding({ reach: 0.9 });
  const withGround = { ...faded, points: [...faded.points, ...groundEchoes()] };
  const ground = await medianMs(() => invertSounding(withGround, DEFAULT_SETTINGS), 50);
  const iri = await medianMs(async (run) => {
    const model = await loadIri(nth(run).sounding.place);
    return model.ok && sampleIri(model.value.profile(), tableHeightsKm(1000));
  }, 1000);
  const byPaper = await passTimes(['X'], PAPER_SETTINGS, PAPER_WAVE_SETTINGS);
  const usual = await passTimes(['X', 'O'], DEFAULT_SETTINGS, DEFAULT_WAVE_SETTINGS);

  return [
    { name: 'Forward model, a 22-point X trace', value: forward, unit: 'ms' },
    { name: 'One IRI profile, 91 heights', value: iri, unit: 'ms' },
    { name: 'One inversion, layers + Gaussian, 22 points', value: paper, unit: 'ms', limit: 5 },
    {
      name: 'One smooth inversion, 44 points, with the O/X check',
      value: smooth,
      unit: 'ms',
      limit: 25,
    },
    { name: 'The same with 12 ground echoes', value: ground, unit: 'ms', limit: 50 },
    {
      name: 'Ten times the points in a trace, layers + Gaussian',
      value: await densityRatio(PAPER_SETTINGS),
      unit: '×',
      limit: 12,
    },
    {
      name: 'Ten times the points in a trace, smooth',
      value: await densityRatio(DEFAULT_SETTINGS),
      unit: '×',
      limit: 12,
    },
    {
      name: '49 soundings to a section and a wave, the paper’s methods',
      value: byPaper.ms,
      unit: 'ms',
      limit: 500,
    },
    { name: '490 soundings against 49', value: byPaper.ratio, unit: '×', limit: 12 },
    {
      name: '49 soundings of 44 points to a section and a wave, the default methods',
      value: usual.ms,
      unit: 'ms',
      limit: 500,
    },
    {
      name: '490 soundings against 49, the default methods',
      value: usual.ratio,
      unit: '×',
      limit: 12,
    },
  ];
};
