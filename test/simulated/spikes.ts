import { seededRandom } from '../../src/core/numerics/random';
import { darken, whiteRaster } from '../../src/core/raster/grey';
import type { RgbaImage } from '../../src/core/raster/image';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import type { Calibration } from '../../src/core/scaling/calibration';
import { paintedPatch } from './film';

export interface Wedge {
  mhz: number;
  lengthKm: number;
}

const MARKERS_MHZ = [0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 3, 4, 5, 6];
const [WIDTH, HEIGHT, TOP_PX, PX_PER_KM] = [620, 260, 12, 0.12];
const WEDGE_MHZ = 0.08;

/** Simulated film with wedges hanging from its top, among leaning markers and interference. */
export function wedgeFilm(
  seed: number,
  wedges: readonly Wedge[],
  { negative = false, mirrored = false } = {},
): { image: RgbaImage; calibration: Calibration } {
  const { uniform, normal } = seededRandom(seed);
  const film = whiteRaster(WIDTH, HEIGHT);
  const markers = MARKERS_MHZ.map((value) => ({
    value,
    px: 10 + 165 * Math.min(value, 2) + 60 * Math.max(0, value - 2),
  }));
  const { pxAt } = piecewiseAxis(markers);
  const stroke = (x: number, y: number, width: number, strength: number) =>
    darken(film, { left: x - width / 2, right: x + width / 2, top: y, bottom: y + 1 }, strength);
  const stripes = Array.from({ length: 25 }, () => [WIDTH * uniform(), 0.4 * uniform()]);
  for (let y = TOP_PX; y < HEIGHT; y++) {
    const km = (y - TOP_PX) / PX_PER_KM;
    if (km < 40) stroke(WIDTH / 2, y, WIDTH, 0.9);
    for (const { px } of markers) stroke(px + 2 * (0.5 - y / HEIGHT), y, 2, 0.85);
    for (const [x, strength] of stripes) stroke(x, y, 3, 2 * strength * uniform());
    for (const { mhz, lengthKm } of wedges.filter((wedge) => km < wedge.lengthKm)) {
      const widthPx = (pxAt(mhz + WEDGE_MHZ) - pxAt(mhz)) * (1 - km / lengthKm);
      stroke(pxAt(mhz), y, widthPx, 0.9);
    }
  }
  const image = paintedPatch(WIDTH, HEIGHT, (i) => {
    const x = i % WIDTH;
    const level = 0.8 * film.pixels[mirrored ? i - x + WIDTH - 1 - x : i] + 10 * normal();
    return new Array<number>(3).fill(negative ? 255 - level : level);
  });
  const frequency = markers.map(({ px, value }) => ({ px: mirrored ? WIDTH - px : px, value }));
  const depth = [0, 2000].map((value) => ({ px: TOP_PX + PX_PER_KM * value, value }));
  return { image, calibration: { frequency, depth } };
}

/** The wedges at fN, fT and the first three multiples of fH. */
export const plasmaWedges = (fhMhz: number, fnMhz: number): Wedge[] => [
  { mhz: fnMhz, lengthKm: 500 },
  { mhz: Math.hypot(fnMhz, fhMhz), lengthKm: 900 },
  ...[700, 400, 250].map((lengthKm, n) => ({ mhz: (n + 1) * fhMhz, lengthKm })),
];
