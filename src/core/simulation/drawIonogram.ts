import { seededRandom } from '../numerics/random';
import { drawBackground, drawInterference } from './drawNoise';
import { drawScales } from './drawScales';
import { drawEcho, drawSpike, drawTransmitterPulse } from './drawSignals';
import type { IonogramSpec } from './ionogramSpec';
import { emptyPlot } from './plot';
import type { GreyRaster } from '../raster/grey';

/** Dark echoes on a light ground. The same spec always gives the same image. */
export function drawIonogram(spec: IonogramSpec): GreyRaster {
  const random = seededRandom(spec.seed);
  const plot = emptyPlot(spec);
  const lastEchoMhz = Math.max(
    0,
    ...spec.echoes.map(({ trace }) => trace.at(-1)?.frequencyMhz ?? 0),
  );

  drawBackground(plot, spec.noise, random);
  for (const echo of spec.echoes) drawEcho(plot, echo, spec, random);
  for (const spike of spec.spikes) drawSpike(plot, spike, random);
  drawInterference(plot, spec.interferenceStripes, lastEchoMhz, random);
  drawTransmitterPulse(plot, spec.pulseKm);
  drawScales(plot, spec);
  return plot.raster;
}
