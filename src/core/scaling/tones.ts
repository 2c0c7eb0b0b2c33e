import { clamp } from '../numerics/basics';

/** Evenly spaced colours of each map. Viridis and inferno are van der Walt and Smith's (CC0). */
const COLOUR_STOPS = {
  grey: [0x000000, 0xffffff],
  viridis: [
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725,
  ],
  inferno: [
    0x000004, 0x210c4a, 0x57106e, 0x8a226a, 0xbc3754, 0xe45a31, 0xf98e09, 0xf9cb35, 0xfcffa4,
  ],
};

export const COLOUR_MAPS = ['original', 'grey', 'viridis', 'inferno'] as const;

/** How an image is shown. Brightness and contrast run from −1 to 1. */
export interface Tones {
  brightness: number;
  contrast: number;
  gamma: number;
  inverted: boolean;
  colourMap: (typeof COLOUR_MAPS)[number];
}

export const PLAIN_TONES: Tones = {
  brightness: 0,
  contrast: 0,
  gamma: 1,
  inverted: false,
  colourMap: 'original',
};

export const isPlain = (tones: Tones): boolean =>
  (Object.keys(PLAIN_TONES) as (keyof Tones)[]).every((key) => tones[key] === PLAIN_TONES[key]);

function toneCurve({ brightness, contrast, gamma, inverted }: Tones, level: number): number {
  const stretched = (level + brightness / 2 - 0.5) * 6 ** contrast + 0.5;
  const value = clamp(stretched, 0, 1) ** (1 / gamma);
  return inverted ? 1 - value : value;
}

function channelTable(tones: Tones, shift: number): Uint8ClampedArray {
  const stops = COLOUR_STOPS[tones.colourMap === 'original' ? 'grey' : tones.colourMap];
  return Uint8ClampedArray.from({ length: 256 }, (_, level) => {
    const along = toneCurve(tones, level / 255) * (stops.length - 1);
    const i = Math.min(Math.floor(along), stops.length - 2);
    const [from, to] = [(stops[i] >> shift) & 255, (stops[i + 1] >> shift) & 255];
    return from + (to - from) * (along - i);
  });
}

/** Recolours RGBA pixels in place. */
export function applyTones(data: Uint8ClampedArray, tones: Tones): void {
  const [red, green, blue] = [16, 8, 0].map((shift) => channelTable(tones, shift));
  const mapped = tones.colourMap !== 'original';
  for (let i = 0; i < data.length; i += 4) {
    const luma = (77 * data[i] + 150 * data[i + 1] + 29 * data[i + 2]) >> 8;
    data[i] = red[mapped ? luma : data[i]];
    data[i + 1] = green[mapped ? luma : data[i + 1]];
    data[i + 2] = blue[mapped ? luma : data[i + 2]];
  }
}
