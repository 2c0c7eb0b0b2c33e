/** Questions what was given of the satellite, against IGRF and the sounder's orbit. */
import { DEG } from '../../place';
import { SOUNDERS } from '../../scaling/sounders';
import type { InversionProblem } from '../messages';
import type { Solution } from '../solve';
import type { Sounding } from '../sounding';

/** IGRF's dip is good to a degree, but a position may be off by some. */
const DIP_TOLERANCE_DEG = 10;
/** Within this of the dip equator, radians and degrees give the same profile. */
const HARMLESS_DIP_DEG = 1;
/** Orbits decay, and their heights are published for a round Earth. */
const ORBIT_MARGIN = { share: 0.1, latDeg: 1 };
/** An error of height that outweighs hmF2's own. */
const VAGUE_HEIGHT_KM = 10;

function questionDip({ sounding: { dipDeg }, satellite }: Solution): InversionProblem[] {
  if (dipDeg === undefined) return [];
  const igrfDeg = satellite.igrf.dipDeg;
  // The sign changes no delay, and is often left out.
  const missDeg = (value: number): number => Math.abs(Math.abs(value) - Math.abs(igrfDeg));
  const suitsRadians = missDeg(dipDeg / DEG) < Math.min(DIP_TOLERANCE_DEG, missDeg(dipDeg) / 2);
  if (suitsRadians && missDeg(dipDeg) > HARMLESS_DIP_DEG) {
    return [{ code: 'dip_in_radians', dipDeg, igrfDeg }];
  }
  return missDeg(dipDeg) > DIP_TOLERANCE_DEG ? [{ code: 'dip_unlike_igrf', dipDeg, igrfDeg }] : [];
}

function questionOrbit({ sounder, place }: Sounding): InversionProblem[] {
  if (!sounder) return [];
  const { name, orbit } = SOUNDERS[sounder];
  const { lowestKm: lowKm, highestKm: highKm, inclinationDeg: latDeg } = orbit;
  const isOn =
    place.altKm >= lowKm * (1 - ORBIT_MARGIN.share) &&
    place.altKm <= highKm * (1 + ORBIT_MARGIN.share) &&
    Math.abs(place.latDeg) <= latDeg + ORBIT_MARGIN.latDeg;
  return isOn ? [] : [{ code: 'off_orbit', sounder: name, lowKm, highKm, latDeg }];
}

export function questionGiven(solution: Solution): InversionProblem[] {
  const { positionSource, altSigmaKm = 0 } = solution.sounding;
  const isEstimated = positionSource === 'station' || altSigmaKm > VAGUE_HEIGHT_KM;
  return [
    ...questionDip(solution),
    ...questionOrbit(solution.sounding),
    ...(isEstimated ? [{ code: 'position_estimated' as const }] : []),
  ];
}
