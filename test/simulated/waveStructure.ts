// Simulated passes with troughs, crests, steps, the anomaly and waves. Most of their shapes are not
// those that the fit uses, and their sampling and noise vary from one to the next.
import { sum } from '../../src/core/numerics/basics';
import { seededRandom, type Random } from '../../src/core/numerics/random';
import { analyseWaves } from '../../src/core/waves/analyse';
import { PAPER_WAVE_SETTINGS, type WaveSample } from '../../src/core/waves/types';
import { orbitPass } from './passes';
import { redNoise } from './waveTrials';

export const STRUCTURES = ['trough', 'crest', 'step', 'two', 'anomaly', 'outliers'] as const;
export type Structure = (typeof STRUCTURES)[number] | 'none';

export interface StructuredPass {
  samples: WaveSample[];
  mlatDeg: number[];
  spanDeg: number;
  noiseMhz: number;
  /** Of the features. */
  centresDeg: number[];
  wave: { amplitude: number; wavelength: number } | null;
}

type Curve = (mlatDeg: number) => number;

const between = (random: Random, low: number, high: number): number =>
  low + (high - low) * random.uniform();
const oneOf = <T>(random: Random, choices: readonly T[]): T =>
  choices[Math.floor(choices.length * random.uniform())];

/** Each is 1 at z = 0 and about as wide as a Gaussian of σ = 1. */
const PROFILES: Curve[] = [
  (z) => Math.exp((-z * z) / 2),
  (z) => 1 / Math.cosh(0.75 * z) ** 2,
  (z) => Math.exp(1 - z - Math.exp(-z)),
  (z) => Math.exp(-(Math.abs(z) ** 2.5) / 2),
];
const EDGES: Curve[] = [Math.tanh, (z) => z / Math.hypot(1, z)];

function featureOf(kind: string, centreDeg: number, spanDeg: number, random: Random): Curve {
  const widthDeg = spanDeg * between(random, 0.04, 0.1);
  if (kind === 'step') {
    const [edge, size] = [
      oneOf(random, EDGES),
      oneOf(random, [-1, 1]) * between(random, 0.08, 0.2),
    ];
    return (at) => (size / 2) * edge((at - centreDeg) / (0.8 * widthDeg));
  }
  const size = kind === 'trough' ? -between(random, 0.12, 0.35) : between(random, 0.08, 0.25);
  const [profile, skew] = [oneOf(random, PROFILES), between(random, 0.7, 1.4)];
  return (at) => size * profile(((at - centreDeg) / widthDeg) * (at < centreDeg ? skew : 1 / skew));
}

/** From 32 to 80 soundings, at times uneven or with a gap, in noise of ρ = 0, 0.3 or 0.5. */
export async function structuredPass(
  seed: number,
  structure: Structure,
  hasWave: boolean,
): Promise<StructuredPass> {
  const random = seededRandom(seed);
  const count = Math.round(between(random, 36, 80));
  const tropical = structure === 'anomaly';
  const flownDeg = tropical ? between(random, 56, 70) : between(random, 18, 32);
  const [missing, gapAt] = [
    oneOf(random, [0, 0, 0.1]),
    oneOf(random, [-9, count * random.uniform()]),
  ];
  const pass = orbitPass({
    count,
    periodS: Math.round((6250 * flownDeg) / 360 / count),
    startDeg: tropical ? 3 - flownDeg / 2 : between(random, 30, 40),
  }).filter((_, i) => random.uniform() >= missing && Math.abs(i - gapAt) > 1.5);
  const ramp = pass.map((sounding, i) => ({ ...sounding, value: 5 + (i % 2) }));
  const placed = await analyseWaves(ramp, PAPER_WAVE_SETTINGS);
  if (!placed.ok) throw new Error('The simulated pass has no IRI.');
  const { points, span: spanDeg } = placed.value;
  const along = (low: number, high: number) => points[0].x + spanDeg * between(random, low, high);

  const kinds = ['trough', 'crest', 'step'];
  const centresDeg = {
    none: [],
    outliers: [],
    two: [along(0.15, 0.4), along(0.6, 0.85)],
    anomaly: [between(random, -19, -11), between(random, 11, 19)],
  }[structure as string] ?? [along(0.2, 0.8)];
  const features = centresDeg.map((centreDeg) => {
    const kind = structure === 'two' ? oneOf(random, kinds) : tropical ? 'crest' : structure;
    return featureOf(kind, centreDeg, spanDeg, random);
  });
  const spoilt = structure === 'outliers' ? [0, 1].map(() => oneOf(random, points)) : [];

  const noiseMhz = between(random, 0.03, 0.07);
  const noise = redNoise(points.length, oneOf(random, [0, 0.3, 0.5]), random);
  const wave = {
    amplitude: noiseMhz * between(random, 4, 7),
    wavelength: spanDeg / between(random, structure === 'none' ? 2.2 : 3.5, 7),
  };
  const [scale, tilt, crestDeg] = [
    between(random, 0.85, 1.15),
    between(random, -0.1, 0.1),
    along(0, 1),
  ];
  const samples = points.map((point, i): WaveSample => {
    const { x, iri } = point;
    const quiet = (scale + (tilt * (x - points[0].x)) / spanDeg) * (iri ?? NaN);
    const swing = wave.amplitude * Math.cos((2 * Math.PI * (x - crestDeg)) / wave.wavelength);
    const value =
      quiet * (1 + sum(features.map((feature) => feature(x)))) +
      (hasWave ? swing : 0) +
      (spoilt.includes(point) ? oneOf(random, [-1, 1]) * between(random, 0.6, 2) : 0) +
      noiseMhz * noise[i];
    return { ...pass[i], value };
  });
  const mlatDeg = points.map(({ x }) => x);
  return { samples, mlatDeg, spanDeg, noiseMhz, centresDeg, wave: hasWave ? wave : null };
}
