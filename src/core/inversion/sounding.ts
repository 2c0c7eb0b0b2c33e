import { knownAttributes, type Attributes, type AttributeValues } from '../attributes';
import type { IriMap, SolarIndices } from '../models/iri/types';
import type { Resonance } from '../physics/resonances';
import type { EchoPoint, TracePoint } from '../physics/trace';
import type { Place } from '../place';

/** The lowest height of any profile. */
export const BASE_HEIGHT_KM = 100;

/** The step of tabulated profiles. */
export const HEIGHT_STEP_KM = 10;

/** q = fN at the deepest reflection ÷ foF2. Whole traces reach 0.96, and faded ones 0.75. */
export const LEAST_REACH = 0.9;
export const GOOD_REACH = 0.95;
export const LOWEST_PEAK_KM = 150;

/** Everything that is known of one ionogram. */
export interface Sounding {
  place: Place;
  points: readonly EchoPoint[];
  resonances?: readonly Resonance[];
  /** Overrides any cut-off or resonance. */
  fnSatMhz?: number;
  /** Scales IGRF's fH along the whole path, and overrides any gyroharmonic. */
  fhSatMhz?: number;
  /** Shifts IGRF's dip along the whole path. */
  dipDeg?: number;
  /** Replace the table's; needed for dates outside it. */
  indices?: SolarIndices;
  /** The standard error of the satellite's height, where that is only estimated. */
  altSigmaKm?: number;
  /** Positive upward. */
  climbKmS?: number;
  /** `up` for a satellite below the peak, whose echoes come from above. */
  looks?: AttributeValues['looks'];
  sounder?: AttributeValues['sounder'];
  positionSource?: AttributeValues['positionSource'];
  /** Codes of what was doubted of the frame before it came here. */
  flags?: readonly string[];
}

/** A sounding without its ground echoes. */
export type TopsideSounding = Omit<Sounding, 'points'> & { points: readonly TracePoint[] };

/** A sounding from a frame's or a row's attributes, still without its points. */
export function soundingAt(
  place: Place,
  attributes: Partial<Attributes>,
): Omit<Sounding, 'points'> {
  const { timeMs, latDeg, lonDeg, altKm, station, rz12, ig12, ...given } =
    knownAttributes(attributes);
  const indices = rz12 === undefined || ig12 === undefined ? undefined : { rz12, ig12 };
  return { place, ...given, indices };
}

/** The inversion methods, the default first. */
export const METHODS = ['smooth', 'paper'] as const;
export const MODE_CHOICES = ['auto', 'X', 'O', 'OX'] as const;

export interface InversionSettings {
  method: (typeof METHODS)[number];
  /**
   * The traces to invert. For `auto` and `OX` the smooth method takes every O and X point, and the
   * paper's takes X, or O where there is no X.
   */
  modes: (typeof MODE_CHOICES)[number];
  /** The paper's mg: how many of the last points fit the Gaussian peak. */
  peakPoints: number;
  map: IriMap;
}

export const PEAK_POINTS = { least: 3, most: 12 };

export const PAPER_SETTINGS: InversionSettings = {
  method: 'paper',
  modes: 'auto',
  peakPoints: 5,
  map: 'ursi',
};

export const DEFAULT_SETTINGS: InversionSettings = { ...PAPER_SETTINGS, method: 'smooth' };

/** A trace point with its place in the sounding's list. */
export interface IndexedPoint extends TracePoint {
  index: number;
}
