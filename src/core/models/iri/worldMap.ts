import { DEG } from '../../place';
import { mix } from './steps';
import type { Site } from './site';

/** The functions of place and UT in which the CCIR and URSI maps are expanded. */
interface MapShape {
  /** The highest power of sin(modip) at each longitude order. */
  highestPowers: number[];
  timeHarmonics: number;
}

export const FOF2_SHAPE: MapShape = {
  highestPowers: [11, 11, 8, 4, 1, 0, 0, 0, 0],
  timeHarmonics: 6,
};
export const M3000_SHAPE: MapShape = { highestPowers: [6, 7, 5, 2, 1, 0, 0], timeHarmonics: 4 };

function placeFunctions({ highestPowers }: MapShape, site: Site): number[] {
  const sinModip = Math.sin(site.modipDeg * DEG);
  const cosLat = Math.cos(site.latDeg * DEG);
  const values: number[] = [];
  let cosLatPower = 1;
  highestPowers.forEach((highest, order) => {
    const cos = Math.cos(order * site.lonDeg * DEG);
    const sin = Math.sin(order * site.lonDeg * DEG);
    for (let k = 0, term = cosLatPower; k <= highest; k++, term *= sinModip) {
      values.push(term * cos);
      if (order > 0) values.push(term * sin);
    }
    cosLatPower *= cosLat;
  });
  return values;
}

function timeFunctions({ timeHarmonics }: MapShape, utHours: number): number[] {
  const angle = (15 * utHours - 180) * DEG;
  const values = [1];
  for (let k = 1; k <= timeHarmonics; k++) values.push(Math.sin(k * angle), Math.cos(k * angle));
  return values;
}

/** Reads any month's map of this shape at one site and UT, linearly in the solar index. */
export function mapReader(shape: MapShape, site: Site, utHours: number) {
  const place = placeFunctions(shape, site);
  const time = timeFunctions(shape, utHours);
  const levelSize = place.length * time.length;
  return (coefficients: number[], solarIndex: number): number => {
    let at0 = 0;
    let at100 = 0;
    for (let i = 0, k = 0; i < place.length; i++) {
      for (let j = 0; j < time.length; j++, k++) {
        const weight = place[i] * time[j];
        at0 += weight * coefficients[k];
        at100 += weight * coefficients[levelSize + k];
      }
    }
    return mix(at0, at100, solarIndex / 100);
  };
}
