import { piecewiseAxis, type Axis, type AxisMarker } from '../scaling/axis';
import { calibrationOf, type IonogramLayout } from './ionogramSpec';
import { darken, overlap, whiteRaster, type Box, type GreyRaster } from '../raster/grey';

/** The part of an image that the receiver writes to. */
export interface Plot extends Box {
  raster: GreyRaster;
  frequency: Axis;
  depth: Axis;
}

export function emptyPlot(layout: IonogramLayout): Plot {
  const { frequency, depth } = calibrationOf(layout);
  const pxs = (markers: readonly AxisMarker[]): number[] => markers.map(({ px }) => px);
  return {
    raster: whiteRaster(layout.width, layout.height),
    frequency: piecewiseAxis(frequency),
    depth: piecewiseAxis(depth),
    left: Math.floor(Math.min(...pxs(frequency))),
    right: Math.ceil(Math.max(...pxs(frequency))),
    top: Math.floor(Math.min(...pxs(depth))),
    bottom: Math.ceil(Math.max(...pxs(depth))),
  };
}

/** Darkens a box, as far as it lies within the plot. */
export const paint = (plot: Plot, box: Box, strength: number): void =>
  darken(plot.raster, overlap(plot, box), strength);
