import { LIMITS } from '../limits';
import type { FieldPath } from '../physics/medium';
import { BASE_HEIGHT_KM, type Sounding } from './sounding';

export type Looks = NonNullable<Sounding['looks']>;

/** The line along which echoes return. A depth is a distance along it, upward if it looks up. */
export interface Vertical {
  /** The height at depth 0. */
  originKm: number;
  /** Its standard error. */
  originSigmaKm: number;
  looks: Looks;
  field: FieldPath;
}

type Line = Pick<Vertical, 'originKm' | 'looks'>;

/** Room enough for a layer, so that a peak which is too high can be found and then refused. */
const LEAST_UPWARD_SPAN_KM = 500;

export const heightKmAt = ({ originKm, looks }: Line, depthKm: number): number =>
  looks === 'up' ? originKm + depthKm : originKm - depthKm;

export const depthKmAt = ({ originKm, looks }: Line, heightKm: number): number =>
  looks === 'up' ? heightKm - originKm : originKm - heightKm;

/** To the ground, or upward to past the highest peak. */
export const spanKm = ({ originKm, looks }: Line): number =>
  looks === 'up' ? Math.max(LEAST_UPWARD_SPAN_KM, LIMITS.hmF2Km.high - originKm) : originKm;

/** No reflection lies beyond this depth. */
export const farthestKm = (line: Line): number => spanKm(line) - BASE_HEIGHT_KM;
