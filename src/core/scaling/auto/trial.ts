import type { TrialProfile } from './types';

/** In a Chapman layer ln |dz/du| grows by about this much for each unit of u. */
export const CHAPMAN_GROWTH = 0.68;

/** u = √[2 ln(foF2/fN)] at the satellite. The level v is u as a share of this. */
export const topU = ({ foF2Mhz, fnSatMhz }: Omit<TrialProfile, 'shape'>): number =>
  Math.sqrt(2 * Math.log(foF2Mhz / fnSatMhz));
