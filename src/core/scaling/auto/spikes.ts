import { clamp, median } from '../../numerics/basics';
import { cutoffMhz, upperHybridMhz } from '../../physics/plasma';
import type { Resonance } from '../../physics/resonances';
import type { Cleaned } from './clean';

const WINDOW_KM = [45, 170];
const LEAST_RISE = 2.5;
/** IGRF's fH, the calibration and a spike's own width each move it by about 1%. */
const TOLERANCE = 0.012;

/** Something that hangs from the top of the image: a resonance, or the start of a trace. */
export interface Spike {
  frequencyMhz: number;
  toleranceMhz: number;
  /** From 0 to 1, and low where a gyroharmonic would explain it. */
  weight: number;
}

export function findSpikes(grid: Cleaned, fhMhz: number, unitX: number): Spike[] {
  const { columns, rows, levels, frequency } = grid;
  const [top, bottom] = WINDOW_KM.map((km) => clamp(Math.round(grid.depth.pxAt(km)), 0, rows));
  if (bottom <= top) return [];
  const means = Array.from({ length: columns }, (_, x) => {
    const line = levels.subarray(x * rows + top, x * rows + bottom);
    return line.reduce((total, level) => total + level, 0) / line.length;
  });
  const usualNoise = median(grid.noise);
  const strongest = Math.max(...means);

  const spikes: Spike[] = [];
  means.forEach((peak, x) => {
    if (peak < Math.max(LEAST_RISE * usualNoise, 1.2 * grid.noise[x], strongest / 6)) return;
    let [left, right] = [x, x];
    while (left > 0 && means[left - 1] > 0.7 * peak && means[left - 1] < peak) left--;
    while (right < columns - 1 && means[right + 1] > 0.7 * peak && means[right + 1] <= peak)
      right++;
    if (means[left - 1] >= peak || means[right + 1] > peak) return;
    const middle = (left + right + 1) / 2;
    const frequencyMhz = frequency.valueAt(middle);
    const blur = Math.max(1.3 * unitX, (right + 1 - left) / 2);
    const toleranceMhz = Math.hypot(
      (frequency.valueAt(middle + blur) - frequency.valueAt(middle - blur)) / 2,
      TOLERANCE * frequencyMhz,
    );
    const harmonicMhz = fhMhz * Math.max(1, Math.round(frequencyMhz / fhMhz));
    const harmonic = Math.abs(frequencyMhz - harmonicMhz) < toleranceMhz;
    const weight = Math.min(1, (2.5 * peak) / strongest) * (harmonic ? 0.35 : 1);
    spikes.push({ frequencyMhz, toleranceMhz, weight });
  });
  return spikes;
}

/** The spike that best stands for a frequency, with its weight lowered by its distance. */
function spikeAt(spikes: readonly Spike[], mhz: number): Spike | null {
  let best: Spike | null = null;
  for (const spike of spikes) {
    const miss = (spike.frequencyMhz - mhz) / (2 * spike.toleranceMhz);
    const weight = spike.weight * (1 - miss * miss);
    if (weight > (best?.weight ?? 0)) best = { ...spike, weight };
  }
  return best;
}

export type SeenResonance = Resonance & Spike;

/** The spikes at fN and fT that a density at the satellite explains. */
export function resonancesAt(
  spikes: readonly Spike[],
  fnMhz: number,
  fhMhz: number,
): SeenResonance[] {
  const plasma = spikeAt(spikes, fnMhz);
  const hybrid = spikeAt(spikes, upperHybridMhz(fnMhz, fhMhz));
  const seen: SeenResonance[] = [];
  if (plasma) seen.push({ ...plasma, kind: 'plasma' });
  if (hybrid && hybrid.frequencyMhz !== plasma?.frequencyMhz && hybrid.frequencyMhz > fhMhz) {
    seen.push({ ...hybrid, kind: 'upperHybrid' });
  }
  return seen;
}

/** From 0 to 2.5: how well the spikes bear out a density at the satellite. */
export function spikeScore(spikes: readonly Spike[], fnMhz: number, fhMhz: number): number {
  const cutoff = spikeAt(spikes, cutoffMhz('X', fnMhz, fhMhz))?.weight ?? 0;
  return resonancesAt(spikes, fnMhz, fhMhz).reduce((total, s) => total + s.weight, cutoff / 2);
}

/** The densities at the satellite that the spikes suggest, the likeliest first. */
export function likelyDensitiesMhz(spikes: readonly Spike[], fhMhz: number): number[] {
  const ranked = spikes
    .flatMap(({ frequencyMhz: f }) => [f, Math.sqrt(Math.max(0, f * f - fhMhz * fhMhz))])
    .filter((fnMhz) => fnMhz > 0.1)
    .map((fnMhz) => ({ fnMhz, score: spikeScore(spikes, fnMhz, fhMhz) }))
    .sort((a, b) => b.score - a.score)
    .map(({ fnMhz }) => fnMhz);
  return ranked.filter((a, i) => ranked.slice(0, i).every((b) => Math.abs(a / b - 1) > 0.05));
}
