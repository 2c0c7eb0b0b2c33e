import { dot, inertialKm, norm, plus } from '../models/orbit/inertial';
import { DEG, type Place } from '../place';

/** A telemetry station. The film names the one that received each frame. */
export interface Station {
  name: string;
  latDeg: number;
  lonDeg: number;
}

const RENUMBERED_MS = Date.UTC(1965, 6, 1);
/** From then until the renumbering, Winkfield was 18. */
const WINKFIELD = { fromMs: Date.UTC(1963, 3, 25), earlier: 10, number: 18 };

type Listed = [name: string, before: number | null, after: number | null, lat: number, lon: number];

/** From the Canadian Space Agency's "Alouette 1 data restoration" (2017). */
const STATIONS: Listed[] = [
  ['Antofagasta', 8, null, -23.6, -70.3],
  ['Blossom Point', 14, 1, 38.4, -77.1],
  ['Boulder', null, 46, 40.1, -105.1],
  ['College', 5, 13, 64.9, -147.8],
  ['Darwin', null, 65, -12.5, 130.8],
  ['East Grand Forks', 13, 14, 48.0, -97.1],
  ['Fort Myers', 6, 3, 26.6, -81.9],
  ['Gilmore Creek', null, 49, 65.0, -147.5],
  ['Johannesburg', null, 16, -25.9, 27.7],
  ['Kano', null, 53, 12.0, 8.5],
  ['Kauai', null, 37, 22.1, -159.7],
  ['Lima', null, 6, -11.8, -77.2],
  ['Mojave', null, 17, 35.3, -116.9],
  ['Orroral Valley', null, 21, -35.6, 149.0],
  ['Ottawa', 3, 50, 45.4, -75.7],
  ['Prince Albert', 2, 44, 53.2, -105.9],
  ['Quito', 7, 5, -0.6, -78.6],
  ['Resolute Bay', 1, 43, 74.7, -95.0],
  ['Rosman', null, 20, 35.2, -82.9],
  ["St. John's", 4, 12, 47.6, -52.4],
  ['Santiago', 8, 8, -33.2, -70.1],
  ['Singapore', 11, 48, 1.3, 103.8],
  ['Falkland Islands', 9, 38, -51.8, -57.9],
  ['South Point', 15, 55, 18.9, -155.7],
  ['Tananarive', null, 63, -19.0, 47.3],
  ['Tromsø', null, 25, 69.7, 18.9],
  ['University of Alaska', null, 19, 65.0, -147.5],
  ['Winkfield', 10, 15, 51.4, -0.4],
  ['Woomera', 12, 18, -31.1, 136.8],
  // The paper gives these no place. They stand at the places that they are named for.
  ['Byrd', null, 51, -80, -119.5],
  ['Tromsø', null, 69, 69.7, 18.9],
  ['Kashima', null, 70, 36, 140.7],
  ['Bretigny', null, 71, 48.6, 2.3],
  ['Las Palmas', null, 74, 28.1, -15.4],
];

/** The stations that had a number on a date: none, one, or two for 8 before 1965-07-01. */
export function stationsNumbered(number: number, timeMs: number): Station[] {
  const isEarly = timeMs < RENUMBERED_MS;
  const isWinkfield = isEarly && timeMs >= WINKFIELD.fromMs && number === WINKFIELD.number;
  const listed = isWinkfield ? WINKFIELD.earlier : number;
  return STATIONS.filter(([, before, after]) => (isEarly ? before : after) === listed).map(
    ([name, , , latDeg, lonDeg]) => ({ name, latDeg, lonDeg }),
  );
}

/** The satellite's angle above the station's horizon. */
export function elevationDeg({ latDeg, lonDeg }: Station, satellite: Place): number {
  const over = (altKm: number) => inertialKm({ latDeg, lonDeg, altKm, timeMs: satellite.timeMs });
  const sight = plus(inertialKm(satellite), over(0), -1);
  return Math.asin(Math.min(1, dot(sight, plus(over(1), over(0), -1)) / norm(sight))) / DEG;
}
