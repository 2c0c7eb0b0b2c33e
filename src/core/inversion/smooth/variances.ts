/** The values of u about which the profile's bends each have a variance of their own. */
export const ZONES_U = [0.2, 0.5, 0.8, 1.1, 1.4, 1.8];

/**
 * The sources of scatter that the fit estimates: three in the points, and the rest in how much the
 * profile bends. Each has a typical variance, which counts as `weight` observations.
 */
export const SOURCES = [
  /** Of a virtual depth, in km². */
  { typical: 5 ** 2, weight: 1 },
  /** Of any frequency, in MHz². */
  { typical: 0.003 ** 2, weight: 1 },
  /** Of a frequency, as a share of it: sweeps speed up, so pixels widen with frequency. */
  { typical: 0.001 ** 2, weight: 1 },
  /** What d ln |dz/du| / du gains in a unit of u: in each zone, and besides near the satellite. */
  ...ZONES_U.map(() => ({ typical: 1.3, weight: 0.15 })),
  { typical: 20, weight: 0.5 },
];

export const DEPTH = 0;
export const FREQUENCY = 1;
export const FREQUENCY_SHARE = 2;
export const FIRST_BEND = 3;

/** One for each of the sources. */
export type Variances = readonly number[];

export const TYPICAL_VARIANCES: Variances = SOURCES.map((source) => source.typical);

export const frequencyVariance = (variances: Variances, fMhz: number): number =>
  variances[FREQUENCY] + variances[FREQUENCY_SHARE] * fMhz * fMhz;

/** −2 ln of the variances' prior (scaled inverse χ², by their logarithms), 0 at its best. */
export function variancesCost(variances: Variances): number {
  return SOURCES.reduce((cost, { typical, weight }, k) => {
    const ratio = typical / variances[k];
    return cost + weight * (ratio - 1 - Math.log(ratio));
  }, 0);
}
