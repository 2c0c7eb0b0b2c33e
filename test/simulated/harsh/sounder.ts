import type { Random } from '../../../src/core/numerics/random';
import { piecewiseAxis, type Axis } from '../../../src/core/scaling/axis';
import { between, oneOf } from './draws';

/** Each sweep as [share of the lines, MHz]: IS-338, ISIS-2, Alouette-1, and a near-logarithmic one. */
const SWEEPS = [
  [
    [0, 0.3],
    [0.142, 1.5],
    [1, 15.95],
  ],
  [
    [0, 0.1],
    [0.29, 2],
    [0.45, 5],
    [0.6, 10],
    [1, 20],
  ],
  [
    [0, 0.45],
    [1, 11.8],
  ],
  [
    [0, 0.25],
    [0.15, 0.6],
    [0.35, 1.5],
    [0.55, 3.2],
    [0.78, 7],
    [1, 15],
  ],
];

/** What a sounder records: a line of range cells for each pulse. */
export interface HarshSounder {
  lines: number;
  cells: number;
  corners: { px: number; value: number }[];
  /** By line; the first covers 0 to 1. */
  frequency: Axis;
  cellKm: number;
  pulseKm: number;
}

export function drawSweep(random: Random): Pick<HarshSounder, 'lines' | 'corners' | 'frequency'> {
  const lines = Math.round(between(random, 280, 800));
  const corners = oneOf(random, SWEEPS).map(([share, value]) => ({ px: share * lines, value }));
  return { lines, corners, frequency: piecewiseAxis(corners) };
}

export function drawRange(
  random: Random,
  altKm: number,
): Pick<HarshSounder, 'cells' | 'cellKm' | 'pulseKm'> {
  const cellKm = between(random, 3.5, 10);
  const cells = Math.max(180, Math.round((altKm * between(random, 1.6, 2.3) + 200) / cellKm));
  return { cells, cellKm, pulseKm: Math.max(2 * cellKm, between(random, 15, 35)) };
}
