import { fixed } from '../../../../../core/language/numbers';

export const NONE = '—';

export const orNone = (value: number | null | undefined, decimals: number): string =>
  value === null || value === undefined ? NONE : fixed(value, decimals);

/** An error, which shows its sign either way. */
export function signed(value: number | null, decimals: number): string {
  const plus = value !== null && Number(value.toFixed(decimals)) > 0;
  return `${plus ? '+' : ''}${orNone(value, decimals)}`;
}

const asShown = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The student's value, the true one, and the first less the second as both are shown. */
export const compared = (found: number | undefined, truth: number, decimals: number): string[] => [
  orNone(found, decimals),
  fixed(truth, decimals),
  signed(
    found === undefined ? null : asShown(found, decimals) - asShown(truth, decimals),
    decimals,
  ),
];
