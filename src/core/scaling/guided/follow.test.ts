import { describe, expect, it } from 'vitest';
import { hasReferenceData } from '../../../../test/reference/data';
import { cuspEndErrorsPx, referenceImage } from '../../../../test/reference/film';
import { paintedPatch } from '../../../../test/simulated/film';
import { distanceToCurve } from '../../../../test/simulated/traces';
import { multiplesOf } from '../../numerics/basics';
import { seededRandom } from '../../numerics/random';
import type { UprightPoint } from '../../raster/affine';
import { followTrace } from './follow';

/** The leading edges of two traces that run together and then part, each into its cusp. */
const edgeY = (cuspX: number) => (x: number) =>
  200 + (x - 200) / 10 + 110 * ((x - 200) / (cuspX - 200)) ** 14;
const CUSPS = { O: 640, X: 720 };
type Mode = keyof typeof CUSPS;

const edgeOf = (mode: Mode): UprightPoint[] =>
  multiplesOf(1, 200, CUSPS[mode]).map((x) => ({ x, y: edgeY(CUSPS[mode])(x) }));

const clicksOn = (mode: Mode, xs: number[]): UprightPoint[] =>
  xs.map((x) => ({ x, y: edgeY(CUSPS[mode])(x) + 3 }));

const GAP = { from: 330, to: 360 };

/** Simulated: with noise, markers, range lines, a ground echo and a gap in the traces. */
function ionogram(colour: (ink: number) => number[], hasEchoes = true) {
  const { normal } = seededRandom(3);
  const isUnder = (y: number, edge: number) => y > edge && y < edge + 6;
  return paintedPatch(1000, 560, (i) => {
    const [x, y] = [(i % 1000) + 0.5, Math.floor(i / 1000) + 0.5];
    const isTrace =
      x > 200 &&
      (x < GAP.from || x > GAP.to) &&
      Object.values(CUSPS).some((cuspX) => x < cuspX && isUnder(y, edgeY(cuspX)(x)));
    const isGround = x > 690 && isUnder(y, 400 + 2000 / (x - 660));
    const isLine = x % 130 < 3 || y % 50 < 1;
    return colour(((hasEchoes && (isTrace || isGround)) || isLine ? 200 : 40) + 18 * normal());
  });
}

const dark = (ink: number) => [255 - ink, 255 - ink, 255 - ink];

describe('followTrace', { timeout: 30_000 }, () => {
  describe.each([
    ['dark on bright', dark],
    ['bright on dark', (ink: number) => [ink, ink, ink]],
    ['colour-mapped', (ink: number) => [ink, ink / 2, 255 - ink]],
  ])('%s', (_, colour) => {
    it.each(['O', 'X'] as const)('keeps to the %s edge, over a gap and to both ends', (mode) => {
      const edge = edgeOf(mode);
      const found = followTrace(ionogram(colour), clicksOn(mode, [280, 440, CUSPS[mode] - 45]));
      const errorsPx = found.map((point) => distanceToCurve(point, edge));
      // Where the echoes overlap, their edges are up to an echo's thickness apart.
      expect(Math.max(...errorsPx)).toBeLessThan(6);
      expect(errorsPx.filter((px) => px < 1.5).length).toBeGreaterThanOrEqual(24);
      expect(found[0].x).toBeLessThan(208);
      expect(found.at(-1)!.x).toBeGreaterThan(CUSPS[mode] - 5);
      expect(found.filter(({ x }) => x > GAP.from + 2 && x < GAP.to - 2)).toEqual([]);
      expect(found.map(({ x }) => x)).toEqual(found.map(({ x }) => x).sort((a, b) => a - b));
    });
  });

  it('takes two clicks, in either order', () => {
    const [image, clicks] = [ionogram(dark), clicksOn('X', [420, 680])];
    const found = followTrace(image, clicks);
    expect(found.at(-1)!.x - found[0].x).toBeGreaterThan(500);
    expect(followTrace(image, clicks.toReversed())).toEqual(found);
  });

  it('gives nothing on noise, on a blank, from one click or from clicks off the image', () => {
    const clicks = clicksOn('O', [280, 440, 600]);
    const blank = paintedPatch(1000, 560, () => dark(0));
    const outside = clicks.map(({ x }) => ({ x, y: -5 }));
    expect(followTrace(ionogram(dark, false), clicks)).toEqual([]);
    expect(followTrace(blank, clicks)).toEqual([]);
    expect(followTrace(ionogram(dark), clicks.slice(0, 1))).toEqual([]);
    expect(followTrace(ionogram(dark), outside)).toEqual([]);
  });
});

describe.skipIf(!hasReferenceData)('followTrace on real film', { timeout: 60_000 }, () => {
  it.each(['O', 'X'] as const)('follows %s to within 15 px of its ends', (mode) => {
    expect(Math.max(...cuspEndErrorsPx(mode, 5))).toBeLessThan(15);
  });

  it('does not leave the start of an X trace for the spike beside it', () => {
    const found = followTrace(referenceImage('real/alouette1-film/spread-and-ground-echo.png'), [
      { x: 392, y: 200 },
      { x: 500, y: 398 },
      { x: 790, y: 480 },
    ]);
    expect(found[0].x).toBeGreaterThan(382);
    expect(found[0].y).toBeLessThan(200);
  });
});
