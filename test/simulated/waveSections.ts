// Simulated passes and sections with known waves, along the orbit of `orbitPass`.
import { seededRandom } from '../../src/core/numerics/random';
import { plasmaFrequencyMhz } from '../../src/core/physics/plasma';
import { DEG } from '../../src/core/place';
import { analyseWaves } from '../../src/core/waves/analyse';
import { waveAgainstHeight } from '../../src/core/waves/height/againstHeight';
import { tabulatedSection } from '../../src/core/waves/height/tabulated';
import { PAPER_WAVE_SETTINGS, type WaveSettings } from '../../src/core/waves/types';
import { orbitPass, STEP_RAD } from './passes';
import { redNoise } from './waveTrials';

export interface Fronts {
  /** From the vertical, forward along the flight, at 500 km. */
  tiltDeg: number;
  /** Of ΔN/N. */
  amplitude: number;
  noise: number;
  seed?: number;
  hmF2Km?: (sounding: number) => number;
  orbit?: Parameters<typeof orbitPass>[0];
}

const SOUNDINGS_PER_CYCLE = 14;
const HEIGHTS_KM = Array.from({ length: 21 }, (_, i) => 300 + 20 * i);

/** Tilted fronts, in noise that is correlated along the pass and from one height to the next. */
export async function tiltedWave(
  fronts: Fronts,
  settings: Partial<WaveSettings> = {},
  leftOut: string[] = [],
) {
  const { tiltDeg, amplitude, noise, seed = 1, hmF2Km = () => 290 } = fronts;
  const [pass, random] = [orbitPass(fronts.orbit), seededRandom(seed)];
  const [shared, sloping] = [0, 1].map(() => redNoise(pass.length, 0.4, random));
  const soundingsPerKm = Math.tan(tiltDeg * DEG) / (STEP_RAD * (6371 + 500));
  const relative = (i: number, heightKm: number): number =>
    amplitude *
      Math.cos((2 * Math.PI * (i - soundingsPerKm * (heightKm - 500))) / SOUNDINGS_PER_CYCLE) +
    noise * (shared[i] + (sloping[i] * (heightKm - 500)) / 200);
  const fnMhz = (i: number, heightKm: number): number =>
    plasmaFrequencyMhz(
      8e11 * (1 - i / 90) * Math.exp((300 - heightKm) / 200) * (1 + relative(i, heightKm)),
    );

  const section = await tabulatedSection(
    pass.map((sounding, i) => ({
      ...sounding,
      hmF2Km: hmF2Km(i),
      fnMhz: new Map(HEIGHTS_KM.map((heightKm) => [heightKm, fnMhz(i, heightKm)])),
    })),
    'ursi',
  );
  const analysis = await analyseWaves(
    pass.map((sounding, i) => ({ ...sounding, value: fnMhz(i, 500) })),
    {
      ...PAPER_WAVE_SETTINGS,
      quantity: { kind: 'fn', heightKm: 500 },
      trend: 'cubic',
      fit: 'joint',
      abscissa: 'distance',
      ...settings,
    },
  );
  if (!section.ok || !analysis.ok) throw new Error('The simulated pass was not analysed.');
  return waveAgainstHeight(section.value, analysis.value, leftOut);
}
