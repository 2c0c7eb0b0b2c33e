import { isoTime } from '../../core/place';

/** A number to so many decimals, with a true minus sign and never "−0". */
export const fixed = (value: number, decimals: number): string =>
  (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace('-', '−');

/** Up to so many decimals, for a field that the user will edit. */
export const trimmed = (value: number, decimals = 6): string =>
  String(Number(value.toFixed(decimals)));

/** `1988-05-31 17:06:30` on a clock so many minutes east of UT. */
export const dateTime = (timeMs: number, zoneOffsetMin = 0): string =>
  isoTime(timeMs + zoneOffsetMin * 60_000)
    .replace('T', ' ')
    .replace('Z', '');

export const clockTime = (timeMs: number): string => new Date(timeMs).toISOString().slice(-13, -5);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

/** As in 8.64·10¹¹. */
export function scientific(value: number, decimals: number): string {
  const [digits, exponent] = value.toExponential(decimals).split('e');
  const raised = String(Number(exponent)).replace(
    /./g,
    (c) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)],
  );
  return `${digits.replace('-', '−')}·10${raised}`;
}

/** As in 8.35 ± 0.03: the error to one digit, or two if the first is a 1, and the value to match. */
export function withError(value: number, sigma: number): string {
  const decimals = Math.min(6, Math.max(0, -Math.floor(Math.log10(sigma / 1.95))));
  return `${fixed(value, decimals)} ± ${fixed(sigma, decimals)}`;
}
