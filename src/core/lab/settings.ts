export type Range = readonly [low: number, high: number, step: number];

/** What a student or a teacher chooses of an ionosphere and its sounding. */
export interface IonogramSettings {
  foF2Mhz: number;
  hmF2Km: number;
  /** At the peak. */
  scaleHeightKm: number;
  altKm: number;
  latDeg: number;
  /** From 0, a clean image, to 100, one that is hard to read. */
  noisePercent: number;
}
