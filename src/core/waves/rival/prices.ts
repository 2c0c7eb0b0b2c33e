// A free shape finds something in any noise, so each part must repay the search for it.
import type { Design } from '../design';
import { LEAST_SEPARATION } from '../search';
import { HARMONICS } from '../types';
import { isWave, unknownsOf, type Part, type PartKind } from './parts';

/**
 * The fall in −2 ln likelihood that a part must bring, beyond 2 ln n for its n places or
 * frequencies. Noise alone brings that in under 1 series of 200.
 */
const PRICES: Record<PartKind, number> = { wave: 11, packet: 24, bump: 14, step: 13, outlier: 11 };
/** Where there is structure there is often more, or more to its shape, so further features cost less. */
const DISCOUNTS = [0, 5, 9];
const MOST = { wave: HARMONICS.most, packet: 1, bump: 4, step: 2, outlier: 4 };
/** Features leave room for a wave and so many degrees of freedom, and so do further waves. */
const LEAST_FREEDOM = 5;
const WAVE_UNKNOWNS = 3;
/** Features take at most half of the freedom, or else what two crests need. */
const TWO_CRESTS = 8;
/** How far the anomaly's crests lie from the dipole's equator, which is up to 12° off the dip equator. */
const CREST_DEG = { least: 3, most: 30 };
/** From one of its crests to the other. */
const CRESTS_APART_DEG = { least: 16, usual: 30, most: 44 };

/** The geomagnetic latitude at a place u. */
export type LatitudeAt = (u: number) => number;

/** Whether two crests at these geomagnetic latitudes are those of the equatorial anomaly. */
export function isAnomaly(aDeg: number, bDeg: number): boolean {
  const within = (value: number, { least, most }: typeof CREST_DEG) =>
    Math.abs(value) >= least && Math.abs(value) <= most;
  return (
    aDeg * bDeg < 0 &&
    within(aDeg, CREST_DEG) &&
    within(bDeg, CREST_DEG) &&
    within(aDeg - bDeg, CRESTS_APART_DEG)
  );
}

/** The anomaly's crests where they usually are, if the pass crosses both. */
export function usualAnomaly({ u }: Design, latitudeAt: LatitudeAt): Part[] | null {
  const places = [-0.5, 0.5].map((side) => {
    const away = (at: number) => Math.abs(latitudeAt(at) - side * CRESTS_APART_DEG.usual);
    return u.reduce((a, b) => (away(b) < away(a) ? b : a));
  });
  if (!isAnomaly(latitudeAt(places[0]), latitudeAt(places[1]))) return null;
  const width = Math.log(Math.abs(places[1] - places[0]) / 6);
  return places.map((centre) => ({ kind: 'bump', at: [centre, width, 0], sizes: [] }));
}

export class Prices {
  constructor(
    private readonly design: Design,
    private readonly latitudeAt: LatitudeAt,
  ) {}

  /** Of parts, with the first wave free: surrogates set its price. Infinite if there is no room. */
  of(parts: readonly Part[]): number {
    const count = this.design.u.length;
    const freedom = count - this.design.columns.length;
    let [total, unknowns, waves, features, taken] = [0, 0, 0, 0, 0];
    for (const [i, part] of parts.entries()) {
      total += this.ofOne(part.kind);
      unknowns += unknownsOf(part);
      if (isWave(part) && waves++ === 0) total -= this.ofOne('wave');
      if (!isWave(part)) total -= DISCOUNTS[Math.min(features++, DISCOUNTS.length - 1)];
      if (!isWave(part)) taken += unknownsOf(part);
      let alike = 1;
      for (let j = 0; j < i; j++) {
        const other = parts[j];
        if (other.kind === part.kind) alike++;
        const apart = Math.abs(other.at[0] - part.at[0]);
        if (isWave(part) && isWave(other) && apart < LEAST_SEPARATION) return Infinity;
      }
      if (alike > MOST[part.kind]) return Infinity;
    }
    if (waves > HARMONICS.most) return Infinity;
    const left = freedom - unknowns - (waves > 0 ? 0 : WAVE_UNKNOWNS);
    if (parts.length > 1 ? left < LEAST_FREEDOM : unknowns >= freedom) return Infinity;
    if (taken > Math.max(TWO_CRESTS, (freedom - WAVE_UNKNOWNS) / 2)) return Infinity;
    // The anomaly is where it is expected, so its two crests are one feature.
    if (this.holdsAnomaly(parts)) total -= this.ofOne('bump') - DISCOUNTS[1];
    return total * this.scale(unknowns);
  }

  /** About what the first wave must bring to be significant, for use without surrogates. */
  get firstWave(): number {
    return (this.ofOne('wave') - 4) * this.scale(WAVE_UNKNOWNS);
  }

  private ofOne(kind: PartKind): number {
    return 2 * Math.log(this.design.u.length) + PRICES[kind];
  }

  /** Few points make a chance fall in the misfit larger than χ² says (Bartlett 1937). */
  private scale(unknowns: number): number {
    const { u, columns } = this.design;
    return u.length / Math.max(1, u.length - columns.length - 1 - unknowns / 2);
  }

  private holdsAnomaly(parts: readonly Part[]): boolean {
    const crests = parts.filter(({ kind, sizes }) => kind === 'bump' && !(sizes[0] < 0));
    if (crests.length < 2) return false;
    const latitudes = crests.map(({ at }) => this.latitudeAt(at[0]));
    return latitudes.some((a) => latitudes.some((b) => isAnomaly(a, b)));
  }
}
