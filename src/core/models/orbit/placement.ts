import type { AttributeValues } from '../../attributes';
import type { Place } from '../../place';
import type { SounderId } from '../../scaling/sounders';
import type { OrbitProblem } from './messages';

/** What is known of a scan before it is placed. */
export interface ScanClues {
  /** With as many of its folders as are known. */
  path?: string;
  timeMs?: number | null;
  sounder?: SounderId | null;
  /** The number on the film. */
  station?: number | null;
}

/** Where a scan was taken, and how that is known. Its fields are named as a frame's attributes. */
export interface Placement<Doubt = OrbitProblem> extends Place {
  positionSource: AttributeValues['positionSource'];
  climbKmS: number | null;
  /** Only for a height that is estimated. */
  altSigmaKm: number | null;
  /** From the time to the epoch of the element set that was used. */
  elementsAgeDays?: number;
  doubts: Doubt[];
}
