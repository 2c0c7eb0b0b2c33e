import { isoTime } from '../place';
import { drawText } from './font';
import type { IonogramSpec } from './ionogramSpec';
import { paint, type Plot } from './plot';
import { darken } from '../raster/grey';

const TICK_PX = 6;
const LINE_STRENGTH = 0.13;

/** Frequency markers, range lines, their labels, and the caption that says it is simulated. */
export function drawScales(plot: Plot, { labelledMhz, labelledKm, timeMs }: IonogramSpec): void {
  const { raster, left, top, right, bottom } = plot;
  for (const mhz of labelledMhz) {
    const x = plot.frequency.pxAt(mhz);
    const line = { left: x - 0.5, right: x + 0.5 };
    paint(plot, { ...line, top, bottom }, LINE_STRENGTH);
    darken(raster, { ...line, top: bottom, bottom: bottom + TICK_PX }, 1);
    drawText(raster, String(mhz), x, bottom + 17, 'centre');
  }
  for (const km of labelledKm) {
    const y = plot.depth.pxAt(km);
    const line = { top: y - 0.5, bottom: y + 0.5 };
    paint(plot, { ...line, left, right }, LINE_STRENGTH);
    darken(raster, { ...line, left: left - TICK_PX, right: left }, 1);
    drawText(raster, String(km), left - TICK_PX - 3, y, 'right');
  }
  darken(raster, { left: left - 1, right: left, top, bottom }, 1);
  darken(raster, { left: left - 1, right, top: bottom, bottom: bottom + 1 }, 1);

  const time = isoTime(timeMs).replace('T', ' ').replace('Z', ' UT');
  drawText(raster, 'MHz', right, bottom + 37, 'right');
  drawText(raster, 'km', left - TICK_PX - 3, top - 21, 'right');
  drawText(raster, `SIMULATED   ${time}`, (left + right) / 2, top - 21, 'centre');
}
