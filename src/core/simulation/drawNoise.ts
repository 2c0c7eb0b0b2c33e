import { clamp } from '../numerics/basics';
import type { Random } from '../numerics/random';
import { paint, type Plot } from './plot';

/** One pulse's sweep line is this wide, and the receiver's noise is alike over this many rows. */
const LINE_PX = 3;
const GRAIN_PX = 2;
const LINE_GAIN_SCATTER = 0.12;

/** Rayleigh's law, the envelope of Gaussian noise, scaled to a mean of 1. */
const envelope = (random: Random): number =>
  Math.sqrt((-4 / Math.PI) * Math.log(1 - random.uniform()));

/** Fills the plot with speckle, whose level varies a little from line to line. */
export function drawBackground(plot: Plot, noise: number, random: Random): void {
  const { width, pixels } = plot.raster;
  const levels = Array.from(
    { length: Math.ceil((plot.right - plot.left) / LINE_PX) },
    () => noise * Math.exp(LINE_GAIN_SCATTER * random.normal()),
  );
  const row = new Uint8Array(plot.right - plot.left);
  for (let y = plot.top; y < plot.bottom; y++) {
    if ((y - plot.top) % GRAIN_PX === 0) {
      let grey = 0;
      for (let x = 0; x < row.length; x++) {
        if (x % LINE_PX === 0) {
          const strength = (levels[x / LINE_PX] * (1 + envelope(random))) / 2;
          grey = Math.round(255 * Math.max(0, 1 - strength));
        }
        row[x] = grey;
      }
    }
    pixels.set(row, y * width + plot.left);
  }
}

/** Ground transmitters, which fill whole lines. Most are heard only above the layer's shield. */
export function drawInterference(
  plot: Plot,
  stripes: number,
  shieldMhz: number,
  random: Random,
): void {
  const shieldPx = clamp(plot.frequency.pxAt(shieldMhz), plot.left, plot.right);
  for (let i = 0; i < stripes; i++) {
    const fromPx = i % 4 === 0 ? plot.left : shieldPx;
    const left = Math.floor(fromPx + random.uniform() * (plot.right - fromPx));
    const right = left + LINE_PX * (1 + Math.floor(3 * random.uniform() ** 2));
    const level = (fromPx < shieldPx ? 0.15 : 0.3) * (1 + random.uniform());
    for (let top = plot.top; top < plot.bottom; top++) {
      paint(plot, { left, right, top, bottom: top + 1 }, level * envelope(random));
    }
  }
}
