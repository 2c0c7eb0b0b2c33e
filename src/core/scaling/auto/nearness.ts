import type { Evidence } from './edges';

export const CELL_KM = 10;
const BLUR_KM = 36;
const BLUR_COLUMNS = 5;

/** What a column costs when a trace crosses it and finds no echo. */
export const MISS = 0.06;

/** Column after column, in cells of `CELL_KM`. */
export interface Nearness {
  rows: number;
  cells: Float32Array;
}

/** How much echo lies near each place, above what its column holds anyway. */
export function nearness({ edges, unitX, deepestKm }: Evidence): Nearness {
  const rows = Math.ceil(deepestKm / CELL_KM);
  const sharp = new Float32Array(edges.length * rows);
  for (const { x, depthKm, weight, support } of edges.flat()) {
    const worth = Math.sqrt(weight) * Math.min(1, 0.12 + 1.5 * support);
    const last = Math.min(rows - 1, (depthKm + BLUR_KM) / CELL_KM);
    for (let row = Math.max(0, Math.floor((depthKm - BLUR_KM) / CELL_KM)); row <= last; row++) {
      const miss = ((row + 0.5) * CELL_KM - depthKm) / BLUR_KM;
      const at = Math.floor(x) * rows + row;
      sharp[at] = Math.max(sharp[at], worth * (1 - miss * miss));
    }
  }
  const reach = Math.round(BLUR_COLUMNS * unitX);
  const cells = new Float32Array(sharp.length);
  const totals = new Float64Array(rows);
  for (let x = -reach; x < edges.length; x++) {
    let chance = 0;
    for (let row = 0; row < rows; row++) {
      if (x + reach < edges.length) totals[row] += sharp[(x + reach) * rows + row];
      if (x > reach) totals[row] -= sharp[(x - reach - 1) * rows + row];
      chance += totals[row] / rows;
    }
    for (let row = 0; x >= 0 && row < rows; row++) {
      cells[x * rows + row] = (totals[row] - chance) / (2 * reach + 1) - MISS;
    }
  }
  return { rows, cells };
}
