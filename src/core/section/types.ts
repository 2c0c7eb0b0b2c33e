import type { Inversion } from '../inversion/inversion';
import type { IriMap, SolarIndices } from '../models/iri/types';
import type { Place } from '../place';
import type { DIRECTION_NAMES, SectionProblem } from './messages';

export interface Located {
  id: string;
  place: Place;
}

export interface TrackPoint extends Place {
  id: string;
  /** Centred-dipole latitude Φ. */
  mlatDeg: number;
  /** The angle flown since the first sounding, as seen from the Earth's centre. */
  arcRad: number;
  /** The distance flown since the first sounding, at the satellite's own height. */
  distanceKm: number;
}

export type Direction = keyof typeof DIRECTION_NAMES;

/** A step in time so long that soundings are missing from it. */
export interface TimeGap {
  /** Index of the point before the gap. */
  after: number;
  durationS: number;
  missing: number;
}

export interface Track {
  /** In time order. */
  points: TrackPoint[];
  /** The whole distance flown, at the satellite's own height. */
  distanceKm: number;
  direction: Direction;
  /** Index of the point at which Φ first turns back, if it does. */
  mlatTurn: number | null;
  /** The same for geographic latitude. */
  latTurn: number | null;
  /** The usual time between soundings. Null if they all have one time. */
  periodS: number | null;
  gaps: TimeGap[];
}

export interface SectionSounding extends Located {
  /** Null for a sounding that is not digitized, or is unusable. */
  inversion:
    | (Pick<Inversion, 'status' | 'peak' | 'profile'> & Partial<Pick<Inversion, 'flags' | 'looks'>>)
    | null;
  indices?: SolarIndices;
  /** Its place is a guess from the receiving station, which hardly fixes latitude. */
  estimated?: boolean;
}

export interface SectionSettings {
  map: IriMap;
  /** Each column reaches its own satellite. Otherwise all stop at the lowest one. */
  ownHeights?: boolean;
}

/** One sounding of the section. Its lists follow the section's heights; unknown values are null. */
export interface SectionColumn {
  id: string;
  status: Inversion['status'] | 'missing';
  /** The inversion's, whose doubts make the column doubtful. */
  flags: string[];
  foF2Mhz: number | null;
  foF2SigmaMhz: number | null;
  hmF2Km: number | null;
  hmF2SigmaKm: number | null;
  fnMhz: (number | null)[];
  fnSigmaMhz: (number | null)[];
  /** Whether the cell is IRI pinned to the measured peak, and so no measurement. */
  modelled: boolean[];
  /** Whether the cell lies in a stretch with no echo, which the profile only bridges. */
  bridged: boolean[];
  /** The density N, not fN, as a percentage of unpinned IRI's. */
  percentOfIri: (number | null)[];
}

export interface Section {
  track: Track;
  /** Every 10 km from 100 km up to the lowest satellite, or to the top of the profiles that may reach higher. */
  heightsKm: number[];
  /** One for each point of the track. */
  columns: SectionColumn[];
  /** Whether any place is estimated. */
  estimated: boolean;
  warnings: SectionProblem[];
}

/** In degrees, degrees, km at the satellite's height, and seconds since the first sounding. */
export const SECTION_ABSCISSAS = ['mlat', 'lat', 'distance', 'time'] as const;
/** Dip latitude and the Sun's zenith angle in degrees, L, and local and magnetic local time in hours. */
export const CONTEXT_ABSCISSAS = ['dipLat', 'lShell', 'zenith', 'localTime', 'mlt'] as const;
export type ContextAbscissa = (typeof CONTEXT_ABSCISSAS)[number];
export type SectionAbscissa = (typeof SECTION_ABSCISSAS)[number] | ContextAbscissa;

/** A stretch of the abscissa with no profile. It ends at the next profile, or with the pass. */
export interface SectionGap {
  fromX: number;
  toX: number;
  /** Soundings in the gap that have no profile. */
  ids: string[];
  /** How many more soundings the times suggest. */
  missing: number;
}

/** The section as a contour plot takes it: tables are indexed by height, then by x. */
export interface SectionGrid {
  abscissa: SectionAbscissa;
  /** The time of the first sounding. */
  startMs: number;
  estimated: boolean;
  /** Strictly ascending, so against the flight where the abscissa falls with time. */
  x: number[];
  /** Null for an empty column that stands in a gap in time. */
  ids: (string | null)[];
  heightsKm: number[];
  fnMhz: (number | null)[][];
  modelled: boolean[][];
  bridged: boolean[][];
  percentOfIri: (number | null)[][];
  foF2Mhz: (number | null)[];
  hmF2Km: (number | null)[];
  flags: string[][];
  gaps: SectionGap[];
}
