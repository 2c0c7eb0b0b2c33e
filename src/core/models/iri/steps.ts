/** A smooth step from 0 to 1. */
export const logistic = (x: number): number => 1 / (1 + Math.exp(-x));

/** The integral of the logistic step, ln(1 + eˣ): a ramp with a rounded corner. */
export const softRamp = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

/** Linear in the share, which may lie outside 0…1. */
export const mix = (from: number, to: number, share: number): number =>
  from * (1 - share) + to * share;
