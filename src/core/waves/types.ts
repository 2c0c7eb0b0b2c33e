import type { IriMap, SolarIndices } from '../models/iri/types';
import type { Direction, Located } from '../section/types';
import type { FEATURE_CHOICES, TRENDS, WAVE_FITS, WaveAbscissa } from './choices';
import type { WaveProblem } from './messages';

export * from './choices';

/**
 * What is analysed: foF2 or fN in MHz, hmF2 in km, or the density N in m⁻³. fN and N are at a
 * height or at the satellite. A column is anything else that a series holds, in its own unit.
 */
export type WaveQuantity =
  | { kind: 'foF2' | 'hmF2' | 'fnSat' | 'neSat' }
  | { kind: 'fn' | 'ne'; heightKm: number }
  | { kind: 'column'; name: string };

export const QUANTITY_UNITS: Record<WaveQuantity['kind'], string> = {
  foF2: 'MHz',
  hmF2: 'km',
  fn: 'MHz',
  ne: 'm⁻³',
  fnSat: 'MHz',
  neSat: 'm⁻³',
  column: '',
};

export const isDensity = ({ kind }: WaveQuantity): boolean => kind === 'ne' || kind === 'neSat';

export interface WaveSample extends Located {
  /** In the quantity's unit. */
  value: number;
  /** The standard error of the value. 0 counts as unknown. */
  sigma?: number;
  /** The measured peak. It sets the height of wavelengths in km, and what lies below is modelled. */
  hmF2Km?: number;
  indices?: SolarIndices;
  /** Shown with the rest, but not fitted. */
  leftOut?: boolean;
  /** What its inversion was worth, and the codes of what was noted or doubted in it. */
  quality?: 'good' | 'doubtful';
  flags?: readonly string[];
  /** Its place was estimated from the station, with no orbit. */
  positionEstimated?: boolean;
}

export interface WaveSettings {
  quantity: WaveQuantity;
  trend: (typeof TRENDS)[number];
  harmonics: number;
  abscissa: WaveAbscissa;
  map: IriMap;
  fit: (typeof WAVE_FITS)[number];
  /** `none` if absent. */
  features?: (typeof FEATURE_CHOICES)[number];
  /** For each harmonic, the wavelength to hold in the abscissa's unit, or null to fit it. */
  heldWavelengths?: readonly (number | null)[];
}

export const PAPER_WAVE_SETTINGS: WaveSettings = {
  quantity: { kind: 'foF2' },
  trend: 'iri',
  harmonics: 1,
  abscissa: 'mlat',
  map: 'ursi',
  fit: 'paper',
  features: 'none',
};

/** Half-widths of 95% confidence intervals. A phase or crest of half a wavelength is unknown. */
export interface Margins {
  amplitude: number;
  /** Null for a held wavelength, which the other margins then take as exact. */
  wavelength: number | null;
  phase: number;
  crest: number;
}

/** A cos[2π (x − phase) / wavelength]. Lengths with no unit in their name are in the abscissa's. */
export interface Harmonic {
  amplitude: number;
  wavelength: number;
  /** Null against distance. */
  wavelengthDeg: number | null;
  wavelengthKm: number;
  /** The wavelength as a share of the fitted span. */
  shareOfPass: number;
  /** Φ0: the crest within half a wavelength of x = 0. */
  phase: number;
  /** The crest nearest the middle of the fitted span. */
  crest: number;
  held: boolean;
  /** Null where the points cannot tell the unknowns apart. */
  margins: Margins | null;
}

/** Structure that is no wave. Lengths are in the abscissa's unit. */
export interface Feature {
  kind: 'trough' | 'crest' | 'step' | 'outlier';
  centre: number;
  mlatDeg: number;
  /** At half the size. For a step, over the middle three quarters of it. An outlier has 0. */
  width: number;
  /** In the quantity's unit: negative for a trough, or for a step down as the abscissa grows. */
  size: number;
  /** One of the two crests of the equatorial anomaly. */
  anomaly: boolean;
  /** The sounding, for an outlier. */
  id: string | null;
}

export interface WavePoint {
  id: string;
  timeMs: number;
  x: number;
  mlatDeg: number;
  value: number;
  /** As stated, if it was. */
  sigma: number | null;
  /** In the fit, where the mean is 1. A left-out point has 0. */
  weight: number;
  /** Unpinned IRI. Null only under the cubic, for a date or a quantity that IRI lacks. */
  iri: number | null;
  /** With the fitted features. */
  trend: number;
  /** The sum of the harmonics, which is fitted to value − trend. */
  wave: number;
  leftOut: boolean;
  /** The value lies below the peak, so it comes from pinned IRI. */
  modelled: boolean;
  quality: NonNullable<WaveSample['quality']> | null;
  flags: readonly string[];
}

/** The fit at even steps over the fitted span. IRI runs straight from one sample to the next. */
export interface WaveCurves {
  x: number[];
  trend: number[];
  wave: number[];
  /** In the order of the analysis's harmonics. */
  harmonics: number[][];
}

export interface WaveAnalysis {
  quantity: WaveQuantity;
  trend: WaveSettings['trend'];
  fit: WaveSettings['fit'];
  map: IriMap;
  abscissa: WaveAbscissa;
  /** Then only time is known along the pass, and distance is worked out from it. */
  positionsEstimated: boolean;
  featureSearch: (typeof FEATURE_CHOICES)[number];
  /** Those fitted with the trend. */
  features: Feature[];
  /** The trend is [α + β (x − firstX)] · IRI. Both are null under the cubic. */
  alpha: number | null;
  beta: number | null;
  /** x of the earliest fitted sample. */
  firstX: number;
  /** P: the share of the unweighted power of value − trend that the harmonics leave, from 0 to 1. */
  residualPower: number;
  /** The scatter beyond the stated errors. Null if no point states one. */
  extraScatter: number | null;
  /** Strongest first. */
  harmonics: Harmonic[];
  /** Where lengths in km are measured. */
  heightKm: number;
  heightSource: 'quantity' | 'satellite' | 'measured_peak' | 'iri_peak' | 'nominal_peak';
  /** From the first fitted sample to the last: in the abscissa's unit, and in km at `heightKm`. */
  span: number;
  spanKm: number;
  direction: Direction;
  /** The wavelengths allowed: from twice the typical step to the span. */
  wavelengthRange: { shortest: number; longest: number };
  /** Every sample, in time order. */
  points: WavePoint[];
  curves: WaveCurves;
  /** P(k) for one harmonic, by ascending wavelength, on the scale of `residualPower`. */
  scan: { wavelength: number[]; residualPower: number[] };
  /** The Lomb–Scargle amplitude at the true places, by ascending wavelength. */
  spectrum: { wavelength: number[]; amplitude: number[] };
  warnings: WaveProblem[];
}
