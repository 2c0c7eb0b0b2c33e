/** Topside profiles of several families, none of which the smooth inversion knows of. */
import type { Random } from '../../src/core/numerics/random';
import type { DepthProfile } from '../../src/core/physics/medium';
import { topsideProfile } from '../../src/core/simulation/topsideShape';

export const between = (random: Random, low: number, high: number): number =>
  low + (high - low) * random.uniform();

/** N / Nmax by height above the peak, in km. */
type Layer = (aboveKm: number) => number;

function chapman(scaleHeightKm: number, scaleHeightGrowth: number): Layer {
  const { fn2 } = topsideProfile({ foF2Mhz: 1, hmF2Km: 0, scaleHeightKm, scaleHeightGrowth }, 0);
  return (aboveKm) => fn2(-aboveKm);
}

const growingChapman = (random: Random): Layer =>
  chapman(between(random, 35, 70), between(random, 0.04, 0.2));

const FAMILIES = {
  chapman: (random) => chapman(between(random, 55, 110), 0),
  growingChapman,
  /** NeQuick's topside: an Epstein layer whose thickness grows with height. */
  epstein: (random) => {
    const [peakKm, growth] = [between(random, 25, 60), between(random, 0.08, 0.18)];
    return (aboveKm) => {
      const thicknessKm =
        peakKm * (1 + (100 * growth * aboveKm) / (100 * peakKm + growth * aboveKm));
      return Math.cosh(aboveKm / thicknessKm / 2) ** -2;
    };
  },
  /** A parabola that joins a power law with the same slope. */
  parabola: (random) => {
    const [halfKm, join, power] = [
      between(random, 90, 190),
      between(random, 0.35, 0.6),
      between(random, 2.5, 6),
    ];
    const rate = (2 * join) / (1 - join * join);
    return (aboveKm) => {
      const y = aboveKm / halfKm;
      return y < join ? 1 - y * y : (1 - join * join) * (1 + (rate * (y - join)) / power) ** -power;
    };
  },
  /** A stretch of heights over which the density falls up to three times more slowly. */
  ledge: (random) => {
    const layer = growingChapman(random);
    const [atKm, widthKm, share] = [
      between(random, 130, 400),
      between(random, 30, 70),
      between(random, 0.3, 0.67),
    ];
    const lostKm = (aboveKm: number): number =>
      share * widthKm * Math.tanh((aboveKm - atKm) / widthKm);
    return (aboveKm) => layer(aboveKm - lostKm(aboveKm) + lostKm(0));
  },
  /** O⁺ under a floor of H⁺, whose scale height is 16 times greater. */
  lightIons: (random) => {
    const scaleHeightKm = between(random, 40, 75);
    const oxygen = chapman(scaleHeightKm, 0.02);
    const floor = between(random, 0.01, 0.08);
    return (aboveKm) => {
      const fall = (Math.hypot(aboveKm, scaleHeightKm) - scaleHeightKm) / (32 * scaleHeightKm);
      return (1 - floor) * oxygen(aboveKm) + floor * Math.exp(-fall);
    };
  },
} satisfies Record<string, (random: Random) => Layer>;

export type Family = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];

export function randomProfile(
  family: Family,
  foF2Mhz: number,
  peakDepthKm: number,
  random: Random,
): DepthProfile {
  const layer = FAMILIES[family](random);
  const fn2 = (depthKm: number): number => foF2Mhz ** 2 * layer(peakDepthKm - depthKm);
  return { fn2, kinksKm: [], bottomKm: peakDepthKm };
}
