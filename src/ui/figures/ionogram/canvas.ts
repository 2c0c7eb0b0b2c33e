import type { Curves } from '../../../core/inversion/curves';
import { isGroundMode } from '../../../core/physics/trace';
import { haloText } from './glyphs';
import { GROUND_DASH, KINDS, STAGE_COLOURS } from './kinds';
import { stacked, type Overlay } from './overlay';

const SPIKE_PX = 64;

/** A ghost is another frame's trace. */
export function drawTraces(
  context: CanvasRenderingContext2D,
  traces: ReturnType<Overlay['traces']>,
  ghost = false,
): void {
  const width = ghost ? 2 : 1.2;
  for (const { mode, path } of traces) {
    context.setLineDash(ghost ? [2, 5] : isGroundMode(mode) ? GROUND_DASH : []);
    const line = new Path2D(path);
    Object.assign(context, { globalAlpha: 0.6, lineWidth: width + 1.6 });
    context.strokeStyle = STAGE_COLOURS.halo;
    context.stroke(line);
    Object.assign(context, { globalAlpha: 1, lineWidth: width });
    context.strokeStyle = ghost ? STAGE_COLOURS.text : KINDS[mode].colour;
    context.stroke(line);
  }
}

/** The traces that a profile predicts, and its resonances as short lines hanging from depth 0. */
export function drawPrediction(
  context: CanvasRenderingContext2D,
  overlay: Overlay,
  { localFrequencies, traces, groundTraces }: Curves,
): void {
  const spikes = localFrequencies
    .filter(({ kind }) => kind !== 'cutoff')
    .flatMap(({ symbol, frequencyMhz }) =>
      overlay
        .at({ mhz: frequencyMhz, km: 0 })
        .map(({ x, y }) => ({ symbol, x, top: y, y: y + SPIKE_PX })),
    )
    .sort((a, b) => a.x - b.x);
  const names = stacked(spikes);
  context.setLineDash([3, 3]);
  context.lineWidth = 1;
  context.strokeStyle = STAGE_COLOURS.resonance;
  context.stroke(new Path2D(names.map(({ x, top, y }) => `M${x} ${top}V${y}`).join('')));
  drawTraces(context, overlay.traces([...traces, ...groundTraces]));
  context.setLineDash([]);
  context.textAlign = 'center';
  for (const { symbol, x, y } of names)
    haloText(context, symbol, { x, y: y + 11 }, STAGE_COLOURS.resonance);
}
