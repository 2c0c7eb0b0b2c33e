// Numbers for sentences and labels, in the current language. Files take none of these.
import { clamp } from '../numerics/basics';
import { localDigits, t } from './translate';

/** To so many decimals, with a true minus sign and never "−0". */
export const fixed = (value: number, decimals: number): string =>
  localDigits((Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace('-', '−'));

/** Up to so many decimals, as a user would type it. */
export const trimmed = (value: number, decimals = 6): string =>
  localDigits(String(Number(value.toFixed(decimals))));

export const km = (value: number, decimals = 0): string =>
  t('{value} km', { value: fixed(value, decimals) });

export const mhz = (value: number, decimals = 3): string =>
  t('{value} MHz', { value: fixed(value, decimals) });

export const percent = (share: number, decimals = 0): string => `${fixed(100 * share, decimals)}%`;

/** As in 8.64·10¹¹. */
export function scientific(value: number, decimals: number): string {
  const [digits, exponent] = value.toExponential(decimals).split('e');
  const raised = String(Number(exponent)).replace(
    /./g,
    (c) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)],
  );
  return `${localDigits(digits.replace('-', '−'))}·10${raised}`;
}

/** As in 8.35 ± 0.03: the error to one digit, or two if the first is a 1, and the value to match. */
export function withError(value: number, sigma: number): string {
  const decimals = clamp(-Math.floor(Math.log10(sigma / 1.95)), 0, 6);
  return `${fixed(value, decimals)} ± ${fixed(sigma, decimals)}`;
}
