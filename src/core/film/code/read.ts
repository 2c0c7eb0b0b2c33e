import { overlap, type Box } from '../../raster/grey';
import type { RgbaImage } from '../../raster/image';
import { quantile } from '../../raster/plane';
import { footBand, overviewOf, sideBands, type Film, type SideBand, type Strip } from './bands';
import { dotFits } from './dots';
import { likelyLines } from './likely';
import { turnedBand } from './marks';
import { numeralFits } from './numerals';
import { printedFits } from './printed';
import type { CodeFit, CodeStyle, ScanCode } from './types';

/** A lower scan has under four pixels to a digit. */
const LOWEST_PX = 100;
/** Marks with fewer sure digits than this, such as a plot's labels, are not taken for a code. */
const LEAST_SURE_SHARE = 0.3;

/** The bands on either side of the ionogram. A scan may hold part of another frame beyond them. */
function flanking(bands: SideBand[], area?: Box): { before?: SideBand; after?: SideBand } {
  const leading = bands.at(0)?.box.left ?? 0;
  const widest = Math.max(leading, ...bands.map(({ followedByPx }) => followedByPx));
  const main = bands.find(({ followedByPx }) => followedByPx === widest);
  const x = area ? (area.left + area.right) / 2 : (main?.box.right ?? 0);
  return {
    before: bands.filter(({ box }) => box.right <= x).at(-1),
    after: bands.find(({ box }) => box.left >= x),
  };
}

/** The share of the digits that are sure, or more than all for a code with a possible line. */
const meritOf = ({ digits, lines }: ScanCode): number =>
  lines.length > 0
    ? 2
    : digits.filter(({ sureness }) => sureness === 1).length / (digits.length || 1);

const better = (code: ScanCode, other: ScanCode): ScanCode =>
  meritOf(other) > Math.max(LEAST_SURE_SHARE, meritOf(code)) ? other : code;

function readFilm(film: Film, overview: Strip, area?: Box): ScanCode {
  const { before, after } = flanking(sideBands(overview), area);
  const foot = footBand(overview);
  const turned = before && turnedBand(film, before);
  const attempts: [CodeStyle, () => CodeFit[] | undefined][] = [
    // Dots come late, as they have no shape to tell them from dirt or from blurred numerals.
    ['printed', () => foot && printedFits(film, foot)],
    ['numerals', () => turned && numeralFits(turned)],
    ['dots', () => turned && dotFits(turned)],
    // Numerals may follow their picture. Dots there would be those of the next frame.
    ['numerals', () => after && numeralFits(turnedBand(film, after))],
  ];
  const box = (before ?? foot ?? after)?.box ?? null;
  let best: ScanCode = { style: null, digits: [], lines: [], box };
  for (const [style, attempt] of attempts) {
    const fits = attempt();
    if (fits?.length) best = better(best, likelyLines(style, fits));
    if (best.lines.length > 0) break;
  }
  return best;
}

/** A picture is lighter than most of what is drawn on it, unless the scan is a negative. */
function looksNegative({ values }: Strip): boolean {
  const [dark, usual, light] = [0.03, 0.5, 0.97].map((share) => quantile(values, share));
  return usual < (dark + light) / 2;
}

/**
 * Reads the code of an upright scan, in whichever style it is. `area` is the ionogram's, if known,
 * and tells which code is meant where the scan holds parts of two frames.
 */
export function readFilmCode(image: RgbaImage, area?: Box): ScanCode {
  const { width, height } = image;
  if (Math.min(width, height) < LOWEST_PX) return { style: null, digits: [], lines: [], box: null };
  const film = { image, negative: false };
  const overview = overviewOf(film);
  let code = readFilm(film, overview, area);
  if (code.lines.length === 0 && looksNegative(overview)) {
    const negative = { image, negative: true };
    code = better(code, readFilm(negative, overviewOf(negative), area));
  }
  const whole = { left: 0, top: 0, right: width, bottom: height };
  return { ...code, box: code.box && overlap(code.box, whole) };
}
