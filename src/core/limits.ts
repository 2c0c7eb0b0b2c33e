import { phrase, t } from './language/translate';
import type { Catalogue, ProblemOf } from './problem';

/** What each given quantity can physically be. The app and the command line share these. */
export const LIMITS = {
  latDeg: { label: phrase('Latitude'), unit: '°', low: -90, high: 90 },
  lonDeg: { label: phrase('Longitude'), unit: '°', low: -180, high: 360 },
  altKm: { label: phrase('Height'), unit: ' km', low: 150, high: 20000 },
  fnSatMhz: { label: phrase('fN at the satellite'), unit: ' MHz', low: 0.01, high: 30 },
  fhSatMhz: { label: phrase('fH at the satellite'), unit: ' MHz', low: 0.005, high: 2.5 },
  dipDeg: { label: phrase('Dip'), unit: '°', low: -90, high: 90 },
  foF2Mhz: { label: 'foF2', unit: ' MHz', low: 0.3, high: 30 },
  hmF2Km: { label: 'hmF2', unit: ' km', low: 120, high: 1000 },
  rz12: { label: 'Rz12', unit: '', low: 0, high: 300 },
  ig12: { label: 'IG12', unit: '', low: -50, high: 300 },
  frequencyMhz: { label: phrase('Frequency'), unit: ' MHz', low: 0.001, high: 100 },
  depthKm: { label: phrase('Virtual depth'), unit: ' km', low: -1000, high: 30000 },
} as const;

export type Quantity = keyof typeof LIMITS;

export const limitMessages = {
  out_of_range: ({ quantity, value }: { quantity: Quantity; value: number }) => {
    const { label, unit, low, high } = LIMITS[quantity];
    return Number.isFinite(value)
      ? t('{label} is {value}{unit}, but must be from {low} to {high}{unit}.', {
          label: t(label),
          unit: unit.replace(/\w+/, (name) => t(name)),
          value,
          low,
          high,
        })
      : t('{label} is not a number.', { label: t(label) });
  },
} satisfies Catalogue;

export type LimitProblem = ProblemOf<typeof limitMessages>;

/** The first of the given values that is impossible, if any. */
export function checkLimits(values: Partial<Record<Quantity, number>>): LimitProblem | null {
  for (const quantity of Object.keys(LIMITS) as Quantity[]) {
    const value = values[quantity];
    const { low, high } = LIMITS[quantity];
    if (value !== undefined && !(value >= low && value <= high)) {
      return { code: 'out_of_range', quantity, value };
    }
  }
  return null;
}
