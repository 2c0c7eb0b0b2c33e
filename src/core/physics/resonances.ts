import { cutoffMhz, upperHybridMhz, zInfinityMhz } from './plasma';

/** The spikes that hang from the top of an ionogram: at fN, at fT and at each n·fH. */
export const RESONANCE_KINDS = ['plasma', 'upperHybrid', 'gyro'] as const;
export type ResonanceKind = (typeof RESONANCE_KINDS)[number];

export interface Resonance {
  kind: ResonanceKind;
  frequencyMhz: number;
}

/** A frequency that the plasma at the satellite singles out, under its usual symbol. */
export interface LocalFrequency {
  symbol: string;
  kind: ResonanceKind | 'cutoff' | 'zInfinity';
  frequencyMhz: number;
}

const HARMONICS_SHOWN = [1, 2, 3, 4];

/** Cut-offs and resonances at the satellite. Without fN, only the gyroharmonics are known. */
export function localFrequencies(
  fnMhz: number | null,
  fhMhz: number,
  cos2Theta: number,
): LocalFrequency[] {
  const harmonics = HARMONICS_SHOWN.map((n): LocalFrequency => ({
    symbol: n === 1 ? 'fH' : `${n}fH`,
    kind: 'gyro',
    frequencyMhz: n * fhMhz,
  }));
  if (fnMhz === null) return harmonics;
  return [
    { symbol: 'fx', kind: 'cutoff', frequencyMhz: cutoffMhz('X', fnMhz, fhMhz) },
    { symbol: 'fN', kind: 'plasma', frequencyMhz: fnMhz },
    { symbol: 'fT', kind: 'upperHybrid', frequencyMhz: upperHybridMhz(fnMhz, fhMhz) },
    { symbol: 'fz', kind: 'cutoff', frequencyMhz: cutoffMhz('Z', fnMhz, fhMhz) },
    { symbol: 'fzI', kind: 'zInfinity', frequencyMhz: zInfinityMhz(fnMhz, fhMhz, cos2Theta) },
    ...harmonics,
  ];
}
