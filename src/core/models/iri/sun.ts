import { DEG } from '../../place';
import type { Calendar } from './calendar';
import type { Site } from './site';
import { logistic } from './steps';

export type Season = 'winter' | 'spring' | 'summer' | 'autumn';

/** Day and night at one height. */
export interface Daylight {
  sunIsUp: boolean;
  /** Sunset less sunrise in local time, so negative if one wraps past midnight. Null if polar. */
  dayHours: number | null;
  /** Passes smoothly between a day value and a night value at sunrise and sunset. */
  blend: (day: number, night: number) => number;
}

export interface Sun {
  localHours: number;
  zenithDeg: number;
  noonZenithDeg: number;
  seasons: { north: Season; south: Season; local: Season };
  daylightAt(heightKm: number): Daylight;
}

const SEASONS: Season[] = ['winter', 'spring', 'summer', 'autumn'];
const YEAR_RAD_PER_DAY = 0.017203534;

const wrapHours = (hours: number) => hours - 24 * Math.floor(hours / 24);

/** The sun's daily circle, on which cos χ = offset + amplitude · cos(hour angle). */
function dailyCircle({ latDeg, lonDeg }: Site, dayOfYear: number, localHours: number) {
  const w = YEAR_RAD_PER_DAY;
  const e = dayOfYear + (localHours + (360 - lonDeg) / 15) / 24 + 0.9369;
  const g = e - 0.5;
  const declinationDeg =
    0.339137 +
    23.256 * Math.sin(w * (e - 82.242)) +
    0.381 * Math.sin(2 * w * (e - 44.855)) +
    0.167 * Math.sin(3 * w * (e - 23.355)) -
    0.013 * Math.sin(4 * w * (e + 11.97)) +
    0.011 * Math.sin(6 * w * (e - 10.41));
  const equationOfTimeMinutes =
    -7.38 * Math.sin(w * (g - 4)) -
    9.87 * Math.sin(2 * w * (g + 9)) +
    0.27 * Math.sin(3 * w * (g - 53)) -
    0.2 * Math.cos(4 * w * (g - 17));
  const transitHours = 12 - equationOfTimeMinutes / 60;
  const offset = Math.sin(latDeg * DEG) * Math.sin(declinationDeg * DEG);
  const amplitude = Math.cos(latDeg * DEG) * Math.cos(declinationDeg * DEG);
  const cosZenith = offset + amplitude * Math.cos(15 * (localHours - transitHours) * DEG);
  const zenithDeg = Math.acos(Math.max(-1, Math.min(1, cosZenith))) / DEG;
  return { offset, amplitude, transitHours, zenithDeg };
}

export function sunAt(site: Site, { dayOfYear, utHours }: Calendar): Sun {
  const localHours = wrapHours(utHours + site.lonDeg / 15);
  const { offset, amplitude, transitHours, zenithDeg } = dailyCircle(site, dayOfYear, localHours);
  const quarter = Math.floor((dayOfYear + 45) / 92);
  const north = SEASONS[quarter % 4];
  const south = SEASONS[(quarter + 2) % 4];
  return {
    localHours,
    zenithDeg,
    noonZenithDeg: dailyCircle(site, dayOfYear, 12).zenithDeg,
    seasons: { north, south, local: site.latDeg < 0 ? south : north },
    daylightAt(heightKm) {
      const settingZenithDeg = 90.83 + 0.0347 * Math.sqrt(1000 * heightKm);
      const sunIsUp = zenithDeg <= settingZenithDeg;
      const cosHourAngle = (Math.cos(settingZenithDeg * DEG) - offset) / amplitude;
      if (!(Math.abs(cosHourAngle) < 1)) {
        return { sunIsUp, dayHours: null, blend: (day, night) => (sunIsUp ? day : night) };
      }
      const halfDayHours = Math.acos(cosHourAngle) / DEG / 15;
      const sunrise = wrapHours(transitHours - halfDayHours);
      const sunset = wrapHours(transitHours + halfDayHours);
      // As in IRI itself, this reads as night all day where sunrise or sunset wraps past midnight.
      const dayShare = logistic(localHours - sunrise) - logistic(localHours - sunset);
      return {
        sunIsUp,
        dayHours: sunset - sunrise,
        blend: (day, night) => night + (day - night) * dayShare,
      };
    },
  };
}
