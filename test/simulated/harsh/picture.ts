import { clamp, multiplesOf } from '../../../src/core/numerics/basics';
import { linearThrough } from '../../../src/core/numerics/interpolate';
import type { Random } from '../../../src/core/numerics/random';
import type { Calibration } from '../../../src/core/scaling/calibration';
import type { RgbaImage } from '../../../src/core/raster/image';
import { between, oneOf } from './draws';
import type { HarshSounder } from './sounder';

/** Colours from no signal to full, evenly spaced. */
const PALETTES = {
  darkOnBright: [0xffffff, 0x000000],
  brightOnDark: [0x000000, 0xffffff],
  viridis: [0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725],
  rainbow: [
    0x000080, 0x0000ff, 0x0080ff, 0x00ffff, 0x80ff80, 0xffff00, 0xff8000, 0xff0000, 0x800000,
  ],
};
export type PaletteName = keyof typeof PALETTES;

/** RGBA for each of 256 levels. */
function paletteTable(name: PaletteName): number[][] {
  const colours = PALETTES[name];
  const levels = colours.map((_, i) => (255 * i) / (colours.length - 1));
  const channels = [16, 8, 0].map((bits) =>
    linearThrough(
      levels,
      colours.map((c) => (c >> bits) & 255),
    ),
  );
  return Array.from({ length: 256 }, (_, level) => channels.map((channel) => channel(level)));
}

export interface Picture {
  image: RgbaImage;
  calibration: Calibration;
  palette: PaletteName;
}

/** Prints a record at some size and in some colours, with markers and range lines, at times mirrored. */
export function picture(random: Random, sounder: HarshSounder, lines: Float32Array[]): Picture {
  const { cells, cellKm, corners, frequency } = sounder;
  const palette = oneOf(random, ['darkOnBright', ...Object.keys(PALETTES)] as PaletteName[]);
  const zoom = random.uniform() < 0.1 ? 2 : 1;
  const linePx = zoom * between(random, 1, 1300 / lines.length);
  const cellPx = zoom * between(random, 1, Math.max(1, 650 / cells));
  const margin = Math.round(between(random, 5, 50));
  const [plotWidth, plotHeight] = [lines.length * linePx, cells * cellPx].map(Math.floor);
  const [width, height] = [plotWidth + 2 * margin, plotHeight + 2 * margin];
  const [mirrored, flipped] = [random.uniform() < 0.15, random.uniform() < 0.1];
  const xOf = (px: number): number => (mirrored ? width - margin - px : margin + px);
  const yOf = (px: number): number => (flipped ? height - margin - px : margin + px);

  const ruling = random.uniform() < 0.6 ? between(random, 40, 160) : 0;
  const markers = new Set(multiplesOf(1, 1, 20).map((f) => Math.floor(frequency.pxAt(f) * linePx)));
  const ranges = new Set(multiplesOf(200, 0, 4000).map((km) => Math.floor((km / cellKm) * cellPx)));
  const table = paletteTable(palette);
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let x = 0; x < plotWidth; x++) {
    const line = lines[Math.floor((x + 0.5) / linePx)];
    const marker = markers.has(x) ? ruling : 0;
    for (let y = 0; y < plotHeight; y++) {
      const level = line[Math.floor((y + 0.5) / cellPx)] + marker + (ranges.has(y) ? ruling : 0);
      const colour = table[Math.round(clamp(level, 0, 255))];
      const at = 4 * (Math.floor(yOf(y + 0.5)) * width + Math.floor(xOf(x + 0.5)));
      for (let channel = 0; channel < 3; channel++) data[at + channel] = colour[channel];
    }
  }
  const calibration = {
    frequency: corners.map(({ px, value }) => ({ px: xOf(px * linePx), value })),
    depth: [0, 1000].map((km) => ({ px: yOf((km / cellKm) * cellPx), value: km })),
  };
  return { image: { width, height, data }, calibration, palette };
}
