import { clamp, mean, median } from '../../numerics/basics';
import type { Box } from '../../raster/grey';
import { rowOf, transposed, type Plane } from '../../raster/plane';
import { lengthOf, stripOf, type Band, type Film, type Strip } from './bands';
import { SEGMENTS, TYPE } from './fonts';
import { CLEAR_MARGIN } from './likely';
import {
  lead,
  patchOf,
  refinedMatches,
  quickMatch,
  startingAs,
  type DigitSite,
  type Match,
  type Patch,
} from './match';
import { segmentCosts } from './segments';
import { digitsUnder } from './sites';
import { findCombs, levelled } from './slots';
import type { CodeFit } from './types';

/** The picture's height after reduction. A digit is then about as high as its template. */
const PICTURE_PX = 400;
/** In picture heights: the stretch of a row over which the bare film's level is taken. */
const GROUND_REACH = 0.4;
/** Digits cover up to 60% of a row, so the bare film is its darkest quarter. */
const GROUND_SHARE = 0.25;
/** Digits this high can spare some sharpness. */
const SHARP_PX = 13;
/** The `lead` at which a rival glyph is ruled out. */
const CLEAR_LEAD = 0.25;
/** With this many unsure digits the line is a poor one, and the others need twice the lead. */
const POOR_LINE_DIGITS = 2;
/** A digit's costs count fully from the higher correlation, and not at all below the lower. */
const TRUSTED = { type: [0.84, 0.94], segments: [0.72, 0.88] };
/** Below this usual correlation the marks are not digits at all. */
const LEAST_CORRELATION = 0.75;

/** What is brighter than its own row, which rids the band of fog and of scratches along the film. */
function inkOf(strip: Plane, reach: number): Plane {
  const { width, height } = strip;
  const values = new Float32Array(width * height);
  const blocks = Math.max(1, Math.round(width / reach));
  for (let y = 0; y < height; y++) {
    const row = rowOf(strip, y);
    const grounds = Array.from({ length: blocks }, (_, i) => {
      const block = row.slice((i * width) / blocks, ((i + 1) * width) / blocks).sort();
      return block[Math.floor(GROUND_SHARE * block.length)];
    });
    for (let x = 0; x < width; x++) {
      const at = clamp((x * blocks) / width - 0.5, 0, blocks - 1);
      const low = Math.floor(at);
      const ground = grounds[low] + (at - low) * (grounds[Math.ceil(at)] - grounds[low]);
      // Fog leaves a digit less room below white.
      values[y * width + x] = Math.max(0, row[x] - ground) / Math.max(128, 255 - ground);
    }
  }
  return { width, height, values };
}

/** Smoothed by 1-2-1 both ways, so that a thin stroke need not lie exactly on its glyph's. */
function softened(plane: Plane): Plane {
  const along = ({ width, height, values }: Plane): Plane => {
    const smooth = values.slice();
    for (let i = 1; i < values.length - 1; i++)
      smooth[i] = (values[i - 1] + 2 * values[i] + values[i + 1]) / 4;
    return transposed({ width, height, values: smooth });
  };
  return along(along(plane));
}

const typeCosts = (patch: Patch, matches: Match[]): number[] =>
  Array.from({ length: 10 }, (_, digit) => {
    const match = matches.find(({ template }) => template.digit === digit) ?? matches[0];
    return CLEAR_MARGIN * clamp(lead(patch, matches[0], match) / CLEAR_LEAD, 0, 3);
  });

/** A digit that fits its best glyph badly may be any. */
function trusted(costs: number[], { correlation }: Match, [low, high]: number[]): number[] {
  const trust = clamp((correlation - low) / (high - low), 0, 1);
  return costs.map((cost) => trust ** 2 * cost);
}

/** The cost of each value of each digit, or undefined if the marks are not digits. */
function readDigits(ink: Plane, sites: DigitSite[]): number[][] | undefined {
  const seen = sites[0].height >= SHARP_PX ? softened(ink) : ink;
  const plain = sites.map((site) => patchOf(seen, site));
  // Half of the digits are enough to tell the font, and how heavily it came out.
  const [type, segments] = [TYPE, SEGMENTS].map((font) => {
    const fitted = plain.filter((_, i) => i % 2 === 1).map((patch) => quickMatch(patch, font));
    return { font, fitted, fit: mean(fitted.map(({ correlation }) => correlation)) };
  });
  const { font, fitted } = type.fit > segments.fit ? type : segments;
  const patches = startingAs(plain, fitted);
  const matches = patches.map((patch) => refinedMatches(patch, font));

  if (median(matches.map(([best]) => best.correlation)) < LEAST_CORRELATION) return;

  const digitCosts = patches.map((patch, i) => {
    const [best] = matches[i];
    return font === TYPE
      ? trusted(typeCosts(patch, matches[i]), best, TRUSTED.type)
      : trusted(segmentCosts(patch, best), best, TRUSTED.segments);
  });
  const unsure = digitCosts.filter(
    (costs) => costs.filter((cost) => cost < CLEAR_MARGIN).length > 1,
  );
  const weight = unsure.length >= POOR_LINE_DIGITS ? 0.5 : 1;
  return digitCosts.map((costs) => costs.map((cost) => weight * cost));
}

function boxAround(strip: Strip, sites: DigitSite[]): Box {
  const { step } = strip;
  const { width, height } = sites[0];
  const [xs, ys] = [sites.map(({ x }) => x), sites.map(({ y }) => y)];
  return {
    left: strip.left + step * (Math.min(...xs) - 1.5 * width),
    right: strip.left + step * (Math.max(...xs) + 1.5 * width),
    top: strip.top + step * (Math.min(...ys) - 0.9 * height),
    bottom: strip.top + step * (Math.max(...ys) + 0.9 * height),
  };
}

/** The reading of the band under the picture as a printed line, if it holds one. */
export function printedFits(film: Film, { box, picture }: Band): CodeFit[] {
  const strip = stripOf(film, box, Math.max(1, Math.round(lengthOf(picture) / PICTURE_PX)));
  const pictureSpan = lengthOf(picture) / strip.step;
  const ink = inkOf(strip, GROUND_REACH * pictureSpan);
  for (const comb of findCombs(ink, pictureSpan)) {
    const { level, dropAt } = levelled(ink, comb);
    const sites = digitsUnder(level, comb);
    const digitCosts = sites && readDigits(level, sites);
    if (!digitCosts) continue;
    const onFilm = sites.map((site) => ({ ...site, y: site.y + dropAt(site.x) }));
    return [{ cost: 0, digitCosts, box: boxAround(strip, onFilm) }];
  }
  return [];
}
