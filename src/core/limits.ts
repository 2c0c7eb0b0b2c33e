import { ATTRIBUTES, type AttributeName, type NumberAttribute } from './attributes';
import { phrase, t } from './language/translate';
import type { Catalogue, ProblemOf } from './problem';

type NumberAttributes = {
  [
    Name in AttributeName as (typeof ATTRIBUTES)[Name] extends NumberAttribute ? Name : never
  ]: NumberAttribute;
};

/** What each given quantity can physically be. The app and the command line share these. */
export const LIMITS = {
  ...(Object.fromEntries(
    Object.entries(ATTRIBUTES).filter(([, spec]) => 'low' in spec),
  ) as unknown as NumberAttributes),
  foF2Mhz: { label: 'foF2', unit: ' MHz', low: 0.3, high: 30 },
  hmF2Km: { label: 'hmF2', unit: ' km', low: 120, high: 1000 },
  frequencyMhz: { label: phrase('Frequency'), unit: ' MHz', low: 0.001, high: 100 },
  sweepS: { label: phrase('Time in the frame'), unit: ' s', low: 0, high: 120 },
  depthKm: { label: phrase('Virtual depth'), unit: ' km', low: -1000, high: 30000 },
} as const;

export type Quantity = keyof typeof LIMITS;

export const limitMessages = {
  out_of_range: ({ quantity, value }: { quantity: Quantity; value: number }) => {
    const { label, unit, low, high } = LIMITS[quantity];
    return Number.isFinite(value)
      ? t('{label} is {value}{unit}, but must be from {low} to {high}{unit}.', {
          label: t(label),
          unit: unit.replace(/[\w/]+/, (name) => t(name)),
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
