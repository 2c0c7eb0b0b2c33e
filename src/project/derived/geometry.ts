import { ok, type Result } from '../../core/result';
import { inverse, transform, type Affine, type UprightPoint } from '../../core/raster/affine';
import { piecewiseAxis, type Axis } from '../../core/scaling/axis';
import {
  calibrateAxis,
  type AxisName,
  type Calibration,
  type CalibrationProblem,
} from '../../core/scaling/calibration';
import { uprightMatrix, uprightSize } from '../../core/scaling/orientation';
import type { Size } from '../../core/raster/image';
import type { Frame, Reading, Spot } from '../schema';

/** The one place where a frame's pixels become MHz and km, and back. */
export interface Geometry {
  size: Size;
  toUpright: Affine<'image', 'upright'>;
  toImage: Affine<'upright', 'image'>;
  /** The markers along the upright axes. */
  calibration: Calibration;
  axes: Record<AxisName, Result<Axis, CalibrationProblem>>;
  /** Each of these is null where it needs a calibration that the frame lacks. */
  uprightOf: (spot: Spot) => UprightPoint | null;
  readingAt: (point: UprightPoint) => Reading | null;
  readingOf: (spot: Spot) => Reading | null;
  /** How a point placed here is stored. */
  spotAt: (point: UprightPoint) => Spot;
}

/** A frame with no image is drawn on a blank sheet of 0 to 20 MHz by 0 to 3000 km. */
const SHEET = { width: 1200, height: 600 };
const sheetAxis = (px: number, value: number): Result<Axis, never> =>
  ok(
    piecewiseAxis([
      { px: 0, value: 0 },
      { px, value },
    ]),
  );

const shifted = (axis: Axis, zero: number): Axis => ({
  valueAt: (px) => axis.valueAt(px) - zero,
  pxAt: (value) => axis.pxAt(value + zero),
});

type Layout = Pick<Frame, 'image' | 'orientation' | 'markers' | 'depthZeroKm'>;

export function measure({ image, orientation, markers, depthZeroKm }: Layout): Geometry {
  const toUpright: Geometry['toUpright'] = image
    ? uprightMatrix(image, orientation)
    : [1, 0, 0, 1, 0, 0];
  const toImage = inverse(toUpright);
  const along = (name: AxisName, coordinate: 'x' | 'y') =>
    markers[name].map(({ at, value }) => ({ px: transform(toUpright, at)[coordinate], value }));
  const calibration = { frequency: along('frequency', 'x'), depth: along('depth', 'y') };

  const frequency = image
    ? calibrateAxis('frequency', calibration.frequency)
    : sheetAxis(SHEET.width, 20);
  const marked = image ? calibrateAxis('depth', calibration.depth) : sheetAxis(SHEET.height, 3000);
  const depth = marked.ok ? ok(shifted(marked.value, depthZeroKm)) : marked;
  const both = frequency.ok && depth.ok ? { mhz: frequency.value, km: depth.value } : null;

  const readingAt = ({ x, y }: UprightPoint): Reading | null =>
    both && { mhz: both.mhz.valueAt(x), km: both.km.valueAt(y) };
  return {
    size: image ? uprightSize(image, orientation) : SHEET,
    toUpright,
    toImage,
    calibration,
    axes: { frequency, depth },
    readingAt,
    uprightOf: (spot) =>
      'x' in spot
        ? transform(toUpright, spot)
        : both && { x: both.mhz.pxAt(spot.mhz), y: both.km.pxAt(spot.km) },
    readingOf: (spot) => ('x' in spot ? readingAt(transform(toUpright, spot)) : spot),
    spotAt: (point) => (image ? null : readingAt(point)) ?? transform(toImage, point),
  };
}

const cache = new WeakMap<Frame['markers'], { layout: Layout; geometry: Geometry }>();

/** `measure` for a finished frame. It gives the same object for as long as only points change. */
export function geometryOf(frame: Frame): Geometry {
  const { image, orientation, markers, depthZeroKm } = frame;
  const known = cache.get(markers);
  if (
    known?.layout.image === image &&
    known.layout.orientation === orientation &&
    known.layout.depthZeroKm === depthZeroKm
  ) {
    return known.geometry;
  }
  const layout = { image, orientation, markers, depthZeroKm };
  const geometry = measure(layout);
  cache.set(markers, { layout, geometry });
  return geometry;
}

export const isCalibrated = ({ axes }: Geometry): boolean => axes.frequency.ok && axes.depth.ok;

export const hasMarkers = ({ markers }: Frame): boolean =>
  markers.frequency.length + markers.depth.length > 0;

export const hasSameLayout = (a: Layout, b: Layout): boolean =>
  a.markers === b.markers && a.orientation === b.orientation && a.depthZeroKm === b.depthZeroKm;
