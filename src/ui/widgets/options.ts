import { t } from '../../core/language/translate';

export type Options<T> = readonly (readonly [value: T, label: string])[];

/** For options whose labels are phrases kept in a constant. */
export const translated = <T>(options: Options<T>): Options<T> =>
  options.map(([value, label]) => [value, t(label)]);
