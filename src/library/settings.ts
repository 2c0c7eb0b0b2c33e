import { METHODS, MODE_CHOICES } from '../core/inversion/sounding';
import { IRI_MAPS } from '../core/models/iri/types';
import { FEATURE_CHOICES, TRENDS, WAVE_ABSCISSAS, WAVE_FITS } from '../core/waves/types';

const CHOICES: Partial<Record<string, readonly unknown[]>> = {
  method: METHODS,
  modes: MODE_CHOICES,
  map: IRI_MAPS,
  trend: TRENDS,
  fit: WAVE_FITS,
  features: FEATURE_CHOICES,
  abscissa: WAVE_ABSCISSAS,
};

/** Plain JavaScript has no type check, and a misspelt setting must not run another method. */
export function withDefaults<T extends object>(defaults: T, given: Partial<T>): T {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of set) {
    if (!(name in defaults || name === 'heldWavelengths'))
      throw new TypeError(`There is no setting “${name}”.`);
    if (CHOICES[name]?.includes(value) === false)
      throw new TypeError(`${name} must be ${CHOICES[name].join(' or ')}, not “${String(value)}”.`);
  }
  return { ...defaults, ...Object.fromEntries(set) };
}
