import { fixed, km } from '../../language/numbers';
import { t } from '../../language/translate';
import { modelMessages } from '../../models/messages';
import { orbitMessages } from '../../models/orbit/messages';
import { isoTime } from '../../place';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

const placeMessages = {
  ...orbitMessages,
  ...modelMessages,
  below_horizon: ({ station, elevationDeg }: { station: string; elevationDeg: number }) =>
    t(
      'At this time the satellite was {angle}° below the horizon of {station}, which received the frame. Check the time, the station and the orbit.',
      { station, angle: fixed(-elevationDeg, 0) },
    ),
  no_station: () => t('The frame has no station, so its place cannot be estimated.'),
  unknown_station: ({ station, timeMs }: { station: number; timeMs: number }) =>
    t('No station is known to have had the number {station} on {date}.', {
      station,
      date: isoTime(timeMs).slice(0, 10),
    }),
  no_sounder: () => t('The sounder is not known, so the place cannot be estimated.'),
  eccentric_orbit: (p: { sounder: string; lowestKm: number; highestKm: number }) =>
    t(
      '{sounder} flew between {lowest} and {highest}, so its height cannot be estimated. Give element sets, an ephemeris or an orbit_check table.',
      { sounder: t(p.sounder), lowest: km(p.lowestKm), highest: km(p.highestKm) },
    ),
  no_track: ({ station }: { station: string }) =>
    t(
      'No pass in view of {station} fits these times and the spikes’ fH. Check the station, the times and the frequency markers.',
      { station },
    ),
  place_estimated: (p: { station: string; latSigmaDeg: number; altSigmaKm: number }) =>
    t(
      'The place is estimated from the station, {station}: the latitude to {lat}°, and the height to {height}.',
      { station: p.station, lat: fixed(Math.max(1, p.latSigmaDeg), 0), height: km(p.altSigmaKm) },
    ),
  field_estimated: ({ percent }: { percent: number }) =>
    t(
      'No spike of this pass gives fH, so the magnetic field is known only to {percent}%. Mark an fH spike, or give an orbit.',
      { percent: fixed(percent, 0) },
    ),
} satisfies Catalogue;

/** Why a scan has no place, or why its place is doubtful. Every `OrbitProblem` is one. */
export type PlaceProblem = ProblemOf<typeof placeMessages>;

export const describePlaceProblem = (problem: PlaceProblem): string =>
  describeWith(placeMessages, problem);
