import type { FieldPath } from '../../physics/medium';
import type { Evidence } from './edges';
import type { Spike } from './spikes';

/** What was found on one image, and what is known of the place where it was taken. */
export interface Subject extends Evidence {
  spikes: Spike[];
  field: FieldPath;
  fhMhz: number;
  altKm: number;
  /** Typed, and so not searched for. */
  fnSatMhz?: number;
}

/** What a spike at fN or fT is worth, in columns of clear echo. */
export const spikeWorth = ({ edges }: Subject): number => edges.length / 60;
