import type { Box } from '../../raster/grey';

export type CodeStyle = 'dots' | 'numerals' | 'printed';

/** `mode` is the digit after the satellite's: on ISIS, the code of the fixed frequency. */
export type CodeField =
  'satellite' | 'mode' | 'station' | 'year' | 'day' | 'hour' | 'minute' | 'second';

/** A whole code: 10 digits for dots, 13 for numerals and 15 for the printed line. */
export interface CodeLine {
  style: CodeStyle;
  /** In the film's order. The dots' last lane, the station, can sum to 15. */
  digits: number[];
}

/** What the numerals' year digit is added to. */
export type YearBase = 1960 | 1962;

/**
 * One way of laying a style's digits on a scan. Costs are on the scale of a negative log
 * likelihood, so they add, and only their differences count.
 */
export interface CodeFit {
  cost: number;
  /** For each digit of the line, the cost of each value. */
  digitCosts: number[][];
  box: Box;
}

/** What one scan's pixels say, before its neighbours are asked. It is plain data. */
export interface ScanCode {
  /** Null where no code was found. */
  style: CodeStyle | null;
  /** The likeliest value of each digit. `sureness` is 0 at a tie, and 1 with no close rival. */
  digits: { value: number; sureness: number }[];
  /** Every possible line that the pixels allow, best first. Empty if none or too many do. */
  lines: number[][];
  /** In upright pixels: the code, or else the band where it should be. Null with no such band. */
  box: Box | null;
}
