import { clamp, median } from '../../numerics/basics';
import { colourScaleOf } from '../../raster/colours';
import type { RgbaImage } from '../../raster/image';
import { quantile, rowOf, type Plane } from '../../raster/plane';
import { piecewiseAxis, type Axis } from '../axis';
import type { Calibration } from '../calibration';

/** No sounder starts lower, and no plasma at a satellite rings higher. */
const SWEEP_MHZ = [0.1, 12];
/** Alouette-1's transmitter pulse, and the receiver's recovery, last until here. */
const TOP_KM = 60;
/** The strip ends at the last range line, within these: a spike has faded there, a marker has not. */
const BOTTOM_KM = [900, 2400] as const;
export const ROW_KM = 15;
const MOST_COLUMNS = 1100;
const LEAST_COLUMNS = 30;
const LEAST_ROWS = 30;
const SAMPLES_A_ROW = 120;
/** The strongest signal is the level that this share of the picture stays under. */
const FULL_SHARE = 0.997;

/** The top of an ionogram: 0 is each row's usual level, and 1 the strongest signal. */
export interface Strip extends Plane {
  /** In columns, of which the first covers 0 to 1. Frequency grows with the column. */
  frequency: Axis;
  markersMhz: number[];
}

/** Takes each row's median away, and makes the rare, far values positive, be they dark or bright. */
function normalise(plane: Plane, from: number, to: number): boolean {
  const step = Math.ceil((to - from) / SAMPLES_A_ROW);
  const sample: number[] = [];
  for (let y = 0; y < plane.height; y++) {
    const row = rowOf(plane, y);
    const picked: number[] = [];
    for (let x = from + (y % step); x < to; x += step) picked.push(row[x]);
    const usual = median(picked);
    for (let x = 0; x < row.length; x++) row[x] -= usual;
    for (const level of picked) sample.push(level - usual);
  }
  const sign = Math.sign(sample.reduce((total, level) => total + level ** 3, 0));
  const full = sign * quantile(sample, sign > 0 ? FULL_SHARE : 1 - FULL_SHARE);
  if (!(full > 0)) return false;
  const { values } = plane;
  for (let i = 0; i < values.length; i++) values[i] = Math.min(1, (sign * values[i]) / full);
  return true;
}

/** Null where the calibration puts too little of a sweep on the image, or the image is blank. */
export function stripOf(image: RgbaImage, calibration: Calibration): Strip | null {
  if (calibration.frequency.length < 2 || calibration.depth.length < 2) return null;
  const [across, down] = [calibration.frequency, calibration.depth].map(piecewiseAxis);
  const [first, last] = SWEEP_MHZ.map((mhz) => clamp(Math.round(across.pxAt(mhz)), 0, image.width));
  const bin = Math.ceil(Math.abs(last - first) / MOST_COLUMNS);
  const step = last < first ? -bin : bin;
  const width = Math.floor((last - first) / step);
  const rows: number[][] = [];
  const bottomKm = clamp(Math.max(...calibration.depth.map(({ value }) => value)), ...BOTTOM_KM);
  for (let km = TOP_KM; km < bottomKm; km += ROW_KM) {
    const ys = [0.25, 0.75].map((share) => Math.floor(down.pxAt(km + share * ROW_KM)));
    if (!ys.every((y) => y >= 0 && y < image.height)) break;
    rows.push(ys);
  }
  if (!(width >= LEAST_COLUMNS && rows.length >= LEAST_ROWS)) return null;

  const scale = colourScaleOf(image);
  const { data } = image;
  const values = new Float32Array(width * rows.length);
  rows.forEach((ys, row) => {
    ys.forEach((y, k) => {
      for (let x = 0; x < width; x++) {
        const i = 4 * (y * image.width + Math.floor(first + step * (x + 0.25 + k / 2)));
        values[row * width + x] += scale(data[i], data[i + 1], data[i + 2]);
      }
    });
  });
  const frequency: Axis = {
    valueAt: (column) => across.valueAt(first + step * column),
    pxAt: (mhz) => (across.pxAt(mhz) - first) / step,
  };
  const markersMhz = calibration.frequency.map(({ value }) => value).sort((a, b) => a - b);
  // Beyond the outer markers there may be a margin in place of the picture.
  const marked = markersMhz.map((mhz) => Math.round(frequency.pxAt(mhz)));
  const [from, to] = [Math.min(...marked), Math.max(...marked)].map((x) => clamp(x, 0, width));
  const strip = { width, height: rows.length, values, frequency, markersMhz };
  const isMarked = to - from >= width / 2;
  return normalise(strip, isMarked ? from : 0, isMarked ? to : width) ? strip : null;
}
