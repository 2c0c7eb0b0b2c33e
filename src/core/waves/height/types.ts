import type { SectionColumn, Track } from '../../section/types';

/** What the analysis takes of a section. */
export interface MeasuredSection {
  track: Pick<Track, 'points'>;
  heightsKm: readonly number[];
  columns: readonly Pick<SectionColumn, 'fnMhz' | 'modelled' | 'percentOfIri'>[];
}

/** One harmonic of ΔN/N at one height. Margins are 95% half-widths for the given wavelength. */
export interface WaveAtHeight {
  heightKm: number;
  /** As a share of N. */
  amplitude: number;
  amplitudeMargin: number;
  /** 360° (crest − middle of the pass) / L, unwrapped. Null where the wave is too weak for it. */
  phaseDeg: number | null;
  phaseMarginDeg: number | null;
  /** The crest that this phase follows, in the abscissa's unit. */
  crest: number | null;
}

/** The straight line through the crests of the longest unbroken run of known phases. */
export interface Tilt {
  fromKm: number;
  toKm: number;
  /** From the vertical. Positive if the fronts move to a greater abscissa as they rise. */
  angleDeg: number;
  marginDeg: number;
  /** The line's ends, in the abscissa's unit. */
  fromCrest: number;
  toCrest: number;
}

export interface HarmonicAgainstHeight {
  wavelength: number;
  /** From the bottom up. */
  heights: WaveAtHeight[];
  /** Null where it is not determined. */
  tilt: Tilt | null;
}

export interface WaveAgainstHeight {
  /** Strictly ascending. A null id is an empty column that stands in a gap. */
  x: number[];
  ids: (string | null)[];
  /** Every height of the section from the lowest that was fitted to the highest. */
  heightsKm: number[];
  /** (N − trend) / trend by height, then by x. Null where it is not measured or not fitted. */
  relativeDensity: (number | null)[][];
  /** The middle of the pass, to which phases refer. */
  middle: number;
  /** In the order of the analysis's harmonics. */
  harmonics: HarmonicAgainstHeight[];
}
