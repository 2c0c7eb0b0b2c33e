import { clamp } from '../numerics/basics';
import type { Random } from '../numerics/random';
import { piecewiseAxis } from '../scaling/axis';
import type { Echo, Reception, Spike } from './ionogramSpec';
import { paint, type Plot } from './plot';

const SPIKE_WIDTH_PX = 2.5;
const FADE_LENGTH_PX = 14;

/** Up to this slope, a column's echo starts exactly at the virtual depth of its middle. */
const STEEP_SLOPE = 2;

/** A smooth random level from 0 to 1 along the plot, mostly low. */
function fadesAlong(plot: Plot, random: Random): (x: number) => number {
  const count = Math.ceil((plot.right - plot.left) / FADE_LENGTH_PX) + 1;
  const levels = Array.from({ length: count }, (_, i) => ({
    px: plot.left + i * FADE_LENGTH_PX,
    value: random.uniform() ** 2,
  }));
  return piecewiseAxis(levels).valueAt;
}

/** A steep part is drawn as a line two pixels wide about the trace, so it never breaks up. */
export function drawEcho(
  plot: Plot,
  { trace, strength }: Echo,
  { pulseKm, fading }: Reception,
  random: Random,
): void {
  const fadeAt = fadesAlong(plot, random);
  if (trace.length < 2) return;
  const knots = trace.map((p) => ({ px: plot.frequency.pxAt(p.frequencyMhz), value: p.depthKm }));
  const [firstPx, lastPx] = [knots[0].px, knots[knots.length - 1].px];
  const curve = piecewiseAxis(knots);
  const depthKmAt = (x: number): number => curve.valueAt(clamp(x, firstPx, lastPx));

  const end = Math.min(plot.right, Math.round(lastPx + 1));
  for (let left = Math.max(plot.left, Math.round(firstPx - 1)); left < end; left++) {
    const depthKm = depthKmAt(left + 0.5);
    const sides = [left - 0.5, left + 1.5].map((x) => plot.depth.pxAt(depthKmAt(x)));
    const top = Math.min(plot.depth.pxAt(depthKm), Math.min(...sides) + STEEP_SLOPE);
    const bottom = Math.max(plot.depth.pxAt(depthKm + pulseKm), ...sides);
    paint(plot, { left, right: left + 1, top, bottom }, strength * (1 - fading * fadeAt(left)));
  }
}

export function drawSpike(plot: Plot, { frequencyMhz, lengthKm }: Spike, random: Random): void {
  const left = plot.frequency.pxAt(frequencyMhz) - SPIKE_WIDTH_PX / 2;
  const start = Math.round(plot.depth.pxAt(0));
  const end = plot.depth.pxAt(lengthKm * (0.85 + 0.3 * random.uniform()));
  for (let top = start; top < end; top++) {
    const ringing = (1.8 * (end - top)) / (end - start);
    const box = { left, right: left + SPIKE_WIDTH_PX, top, bottom: top + 1 };
    paint(plot, box, Math.min(0.95, ringing * (0.8 + 0.2 * random.uniform())));
  }
}

export function drawTransmitterPulse(plot: Plot, pulseKm: number): void {
  const { left, right, depth } = plot;
  paint(plot, { left, right, top: depth.pxAt(0), bottom: depth.pxAt(pulseKm) }, 0.92);
}
