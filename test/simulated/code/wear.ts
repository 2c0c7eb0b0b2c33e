// What copying and scanning do to a picture of film.
import { seededRandom } from '../../../src/core/numerics/random';
import type { RgbaImage } from '../../../src/core/raster/image';
import { transposed, valueAt, type Plane } from '../../../src/core/raster/plane';

export function planeOf({ width, height, data }: RgbaImage): Plane {
  const values = new Float32Array(width * height);
  for (let i = 0; i < values.length; i++) values[i] = data[4 * i + 1];
  return { width, height, values };
}

export function imageOf({ width, height, values }: Plane): RgbaImage {
  const data = new Uint8ClampedArray(4 * values.length).fill(255);
  for (let i = 0; i < values.length; i++)
    data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = values[i];
  return { width, height, data };
}

/** A mean over a square, whose side need not be whole. */
function blurred(plane: Plane, sidePx: number): Plane {
  const reach = Math.ceil((sidePx - 1) / 2);
  const along = ({ width, height, values }: Plane): Plane => {
    const means = new Float32Array(values.length);
    for (let k = -reach; k <= reach; k++) {
      const weight = Math.min(1, sidePx / 2 + 0.5 - Math.abs(k)) / sidePx;
      for (let row = 0; row < values.length; row += width) {
        for (let x = 0; x < width; x++)
          means[row + x] += weight * values[row + Math.min(width - 1, Math.max(0, x + k))];
      }
    }
    return transposed({ width, height, values: means });
  };
  return sidePx <= 1 ? plane : along(along(plane));
}

export interface Wear {
  scale?: number;
  /** The side of a square blur, in heights of the scan. */
  blur?: number;
  tiltDeg?: number;
  /** The shares cut off the left, top, right and bottom. */
  crop?: readonly [number, number, number, number];
  /** The levels that black and white become, and the power that bends those between. */
  levels?: [black: number, white: number, gamma: number];
  /** The grain's standard deviation, in grey levels. */
  grain?: number;
  /** White specks of up to 1% of the height across. */
  specks?: number;
}

export function worn(image: RgbaImage, wear: Wear, seed = 1): RgbaImage {
  const { scale = 1, blur = 0, tiltDeg = 0, grain = 0, specks = 0 } = wear;
  const [left, top, right, bottom] = wear.crop ?? [0, 0, 0, 0];
  const [black, white, gamma] = wear.levels ?? [0, 255, 1];
  const { uniform, normal } = seededRandom(seed);
  const width = Math.round(scale * image.width * (1 - left - right));
  const height = Math.round(scale * image.height * (1 - top - bottom));
  const tilt = (tiltDeg * Math.PI) / 180;
  const [cos, sin] = [Math.cos(tilt) / scale, Math.sin(tilt) / scale];
  const [x, y] = [(image.width * (1 + left - right)) / 2, (image.height * (1 + top - bottom)) / 2];
  const soft = blurred(planeOf(image), Math.max(blur * image.height, 1 / scale));
  const values = new Float32Array(width * height);
  for (let v = 0.5 - height / 2, i = 0; v < height / 2; v++) {
    for (let u = 0.5 - width / 2; u < width / 2; u++)
      values[i++] = valueAt(soft, x + cos * u + sin * v, y - sin * u + cos * v);
  }

  for (let i = 0; i < specks; i++) {
    const [column, row, radius] = [
      width * uniform(),
      height * uniform(),
      0.005 * height * uniform(),
    ];
    for (let v = Math.round(row - radius); v <= row + radius; v++) {
      for (let u = Math.round(column - radius); u <= column + radius; u++)
        if (Math.hypot(u - column, v - row) <= radius) values[v * width + u] = 255;
    }
  }
  const curve = Float32Array.from(
    { length: 257 },
    (_, v) => black + (white - black) * (v / 255) ** gamma,
  );
  const grains = Float32Array.from({ length: 4099 }, () => grain * normal());
  for (let i = 0; i < values.length; i++)
    values[i] = curve[Math.round(values[i])] + (grain && grains[Math.floor(4099 * uniform())]);
  return imageOf({ width, height, values });
}

/** Each leaves the whole code in view, though not always legible. */
export const WEAR: Record<string, Wear> = {
  'half size': { scale: 0.5 },
  'three quarters': { scale: 0.73 },
  enlarged: { scale: 1.15, grain: 3 },
  blurred: { blur: 0.008 },
  flat: { levels: [90, 160, 1], grain: 2 },
  dark: { levels: [0, 200, 1.8] },
  bleached: { levels: [20, 330, 0.7] },
  grainy: { grain: 20 },
  dusty: { specks: 400 },
  tilted: { tiltDeg: 1 },
  'tilted back': { tiltDeg: -1 },
  trimmed: { crop: [0.005, 0.025, 0, 0.005] },
  negative: { levels: [255, 0, 1] },
};

/** Each may cut off or wipe out part of the code, so that only a wrong time is a fault. */
export const HARM: Record<string, Wear> = {
  tiny: { scale: 0.3 },
  smeared: { blur: 0.018 },
  'top cut': { crop: [0, 0.14, 0, 0] },
  'foot cut': { crop: [0, 0, 0, 0.05] },
  'bottom cut': { crop: [0, 0, 0, 0.2] },
  'left cut': { crop: [0.06, 0, 0, 0] },
  'more left cut': { crop: [0.1, 0, 0, 0] },
  'right cut': { crop: [0, 0, 0.47, 0] },
  'burnt out': { levels: [0, 900, 1] },
  'too dark': { levels: [0, 255, 5] },
  askew: { tiltDeg: 3 },
  filthy: { specks: 3000, grain: 25 },
};
