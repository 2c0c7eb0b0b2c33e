import type { RgbaImage } from './image';

/** A colour's place along its scale, from 0 to 255. Either end may be the echo's. */
export type ColourScale = (red: number, green: number, blue: number) => number;

const SAMPLES = 20_000;
const LEAST_CHROMA = 60;

/** Grey, and the maps that brighten steadily, such as viridis and magma. */
const brightness: ColourScale = (red, green, blue) => 0.299 * red + 0.587 * green + 0.114 * blue;

/** Dark or violet, blue, cyan, green, yellow, red, dark red. Greys are no part of it. */
const rainbow: ColourScale = (red, green, blue) => {
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_CHROMA / 3) return 0;
  if (blue >= green && 2 * blue > red) return (blue + 2 * green) / 6;
  if (green >= red) return 128 + (green - blue + red) / 8;
  return 191 + (510 - green - red) / 8;
};

/** Only a rainbow has much blue together with both green and orange or cyan. */
export function colourScaleOf({ width, height, data }: RgbaImage): ColourScale {
  const step = Math.max(1, Math.floor((width * height) / SAMPLES)) | 1;
  let [count, blues, greens, others] = [0, 0, 0, 0];
  for (let i = 0; i < width * height; i += step, count++) {
    const [red, green, blue] = [data[4 * i], data[4 * i + 1], data[4 * i + 2]];
    if (blue > green + LEAST_CHROMA) blues++;
    else if (green > Math.max(red, blue) + LEAST_CHROMA / 2) greens++;
    else if (red > green + LEAST_CHROMA || Math.min(green, blue) > Math.max(200, red + 100))
      others++;
  }
  return Math.min(blues, greens, others) > count / 4000 ? rainbow : brightness;
}
