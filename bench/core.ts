import { invertSounding } from '../src/core/inversion/inversion';
import { sampleIri, tableHeightsKm } from '../src/core/inversion/profile';
import {
  DEFAULT_SETTINGS,
  PAPER_SETTINGS,
  type InversionSettings,
} from '../src/core/inversion/sounding';
import { loadIri } from '../src/core/models/iri';
import { virtualDepthsKm } from '../src/core/physics/virtualDepth';
import { sectionGrid } from '../src/core/section/grid';
import { buildSection } from '../src/core/section/section';
import { analyseWaves } from '../src/core/waves/analyse';
import { PAPER_WAVE_SETTINGS, type WaveSettings } from '../src/core/waves/types';
import { medianMs, type Benchmark } from './measure';
import { simulatedSoundings } from './soundings';

const DEFAULT_WAVE_SETTINGS: WaveSettings = { ...PAPER_WAVE_SETTINGS, fit: 'joint' };

async function wholePass(
  pass: ReturnType<typeof simulatedSoundings>,
  inverting: InversionSettings,
  fitting: WaveSettings,
): Promise<void> {
  const soundings = await Promise.all(
    pass.map(async ({ id, sounding }) => ({
      id,
      place: sounding.place,
      inversion: await invertSounding(sounding, inverting),
    })),
  );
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

export const core: Benchmark = async () => {
  const [pass, longPass] = [simulatedSoundings(49), simulatedSoundings(490)];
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
  const iri = await medianMs(async (run) => {
    const model = await loadIri(nth(run).sounding.place);
    return model.ok && sampleIri(model.value.profile(), tableHeightsKm(1000));
  }, 1000);
  const short = await medianMs(() => wholePass(pass, PAPER_SETTINGS, PAPER_WAVE_SETTINGS), 9);
  const long = await medianMs(() => wholePass(longPass, PAPER_SETTINGS, PAPER_WAVE_SETTINGS), 3);
  const longBoth = simulatedSoundings(490, ['X', 'O']);
  const usual = await medianMs(() => wholePass(both, DEFAULT_SETTINGS, DEFAULT_WAVE_SETTINGS), 3);
  const usualLong = await medianMs(
    () => wholePass(longBoth, DEFAULT_SETTINGS, DEFAULT_WAVE_SETTINGS),
    1,
  );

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
    {
      name: '49 soundings to a section and a wave, the paper’s methods',
      value: short,
      unit: 'ms',
      limit: 500,
    },
    { name: '490 soundings against 49', value: long / short, unit: '×', limit: 12 },
    {
      name: '49 soundings of 44 points to a section and a wave, the default methods',
      value: usual,
      unit: 'ms',
    },
    {
      name: '490 soundings against 49, the default methods',
      value: usualLong / usual,
      unit: '×',
      limit: 12,
    },
  ];
};
