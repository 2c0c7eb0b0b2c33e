import { multiplesOf } from '../../core/numerics/basics';

export interface Tick {
  value: number;
  at: number;
}

/**
 * Round values between `low` and `high` for an axis that may be stretched unevenly. Rounder ones
 * come first, and finer ones fill each gap where they all fit `spacingPx` apart. A power of ten is
 * split into whichever of the numbers of `parts` gives the most ticks.
 */
export function ticksFor(
  low: number,
  high: number,
  positionOf: (value: number) => number,
  spacingPx: number,
  parts = [2],
): Tick[] {
  if (parts.length > 1) {
    const tries = parts.map((count) => ticksFor(low, high, positionOf, spacingPx, [count]));
    return tries.reduce((most, next) => (next.length > most.length ? next : most));
  }
  const ticks: Tick[] = [];
  const top = Math.ceil(Math.log10(high - low));
  for (let power = top; power > top - 3; power--) {
    for (const step of [10 ** power, 10 ** power / parts[0]]) {
      for (const exact of multiplesOf(step, low, high)) {
        const value = Number(exact.toPrecision(10));
        const at = positionOf(value);
        const roomy = [-step, step].every(
          (by) => Math.abs(positionOf(value + by) - at) >= spacingPx,
        );
        if (roomy && ticks.every((tick) => Math.abs(tick.at - at) >= spacingPx))
          ticks.push({ value, at });
      }
    }
  }
  return ticks;
}

/** 1, 2 and 5 in each decade of a logarithmic axis. */
export const decadeValues = (low: number, high: number): number[] =>
  multiplesOf(1, Math.floor(Math.log10(low)), Math.log10(high))
    .flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)))
    .filter((value) => value >= low && value <= high);
