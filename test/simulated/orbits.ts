import { elevationDeg, type Station } from '../../src/core/film/stations';
import { parseTle, type Orbit } from '../../src/core/models/orbit/tle';
import { checksum } from '../../src/core/models/orbit/tleLines';
import { DAY_MS, isoTime, type Place } from '../../src/core/place';

/** Made up to match each satellite's heights and inclination. None is a historical set. */
const ELEMENTS = {
  'alouette-1': { number: '00424', inclination: 80.5, eccentricity: '0025000', revsADay: 13.66 },
  'isis-1': { number: '03669', inclination: 88.4, eccentricity: '1745000', revsADay: 11.22 },
  'isis-2': { number: '05104', inclination: 88.1, eccentricity: '0045500', revsADay: 12.675 },
};
export type SimulatedSatellite = keyof typeof ELEMENTS;

export const signed = (line: string): string => line.slice(0, 68) + String(checksum(line));

export function elementSet(satellite: SimulatedSatellite, epochMs: number, anomalyDeg = 0): string {
  const { number, inclination, eccentricity, revsADay } = ELEMENTS[satellite];
  const year = new Date(epochMs).getUTCFullYear();
  const day = (1 + (epochMs - Date.UTC(year, 0)) / DAY_MS).toFixed(8).padStart(12, '0');
  const angle = (deg: number): string => deg.toFixed(4).padStart(8);
  return [
    `1 ${number}U 62049A   ${year - 1900}${day}  .00000000  00000-0  00000-0 0  999`,
    `2 ${number} ${angle(inclination)} ${angle(120)} ${eccentricity} ${angle(40)} ${angle(anomalyDeg)} ${revsADay.toFixed(8)}    1`,
  ]
    .map(signed)
    .join('\n');
}

export function simulatedOrbit(satellite: SimulatedSatellite, epochMs: number): Orbit {
  const orbit = parseTle(elementSet(satellite, epochMs));
  if (!orbit.ok) throw new Error(orbit.problem.code);
  return orbit.value;
}

export function placeOnOrbit(orbit: Orbit, timeMs: number): Place {
  const position = orbit.positionAt(timeMs);
  if (!position.ok) throw new Error(position.problem.code);
  return { ...position.value, timeMs };
}

/** The frames, 18 s apart, of the first pass after a time that shows a station at least `count`. */
export function passOver(orbit: Orbit, station: Station, fromMs: number, count: number): Place[] {
  let pass: Place[] = [];
  for (let timeMs = fromMs; ;) {
    const place = placeOnOrbit(orbit, timeMs);
    const elevation = elevationDeg(station, place);
    if (elevation > 3) pass.push(place);
    else if (pass.length >= count) return pass;
    else pass = [];
    timeMs += elevation < -15 ? 180_000 : 18_000;
  }
}

export const CHECK_HEADER =
  'Index,Directory,Subdirectory,Filename,Read_Epoch,Read_Station,TLE_Epoch,Flag,Events,Event_Times,Station_Alt,Station_Distance,Sat_Lat,Sat_Lon,Sat_Height';

/** A row of an `orbit_check` table, for a path of three parts. */
export function checkLine(path: string, place: Place, flag = '0'): string {
  const time = isoTime(place.timeMs).replace('T', ' ').replace('Z', '');
  const events = `"['${time}.123456+00:00', '${time}.654321+00:00',\n '${time}.987654+00:00']"`;
  const position = [place.latDeg, place.lonDeg, place.altKm].map((value) => value.toFixed(6));
  const station = ['"Tromsø, Norway"', time, flag, '[0 1 2]', events, '31.415926', '1777.123456'];
  return ['7', ...path.split('/'), time, ...station, ...position].join(',');
}
