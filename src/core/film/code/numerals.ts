import { clamp, median } from '../../numerics/basics';
import { quantile, valueAt, type Plane } from '../../raster/plane';
import { TYPE } from './fonts';
import {
  cellAt,
  fitLattices,
  laneCosts,
  latticeBox,
  PLACES,
  type Lattice,
  type LatticeRule,
} from './lattice';
import { CLEAR_MARGIN } from './likely';
import type { Mark, TurnedBand } from './marks';
import { patchOf, quickMatch } from './match';
import type { CodeFit } from './types';

/** Model-labelled on Alouette-1 film. The lamps are set less evenly than those of the dots. */
const RULE: LatticeRule = {
  lanes: 13,
  pitch: 0.068,
  placeStep: 0.88,
  laneSigma: 0.1,
  placeSigma: 0.06,
};
/** A numeral's height in lane pitches, least and most, and its width over its height. */
const HEIGHTS = [0.35, 1.05];
const ASPECT = 0.68;
/** The glyphs 1, 2, 4 and 8. */
const FONT = PLACES.map((place) => TYPE.filter(({ digit }) => digit === 2 ** place)[0]);
/** A mark that correlates less with all four is no numeral. */
const LEAST_CORRELATION = 0.7;
const MARK_COUNTS = [4, 52];
/** The cost of a mark whose shape is not that of its place. */
const MISPLACED_COST = 2;
/** In lane pitches: how far from its cell a numeral is sought. */
const SHIFTS_X = [0, -0.06, 0.06, -0.12, 0.12, -0.18, 0.18, -0.24, 0.24];
const SHIFTS_Y = [0, -0.05, 0.05, -0.1, 0.1, -0.15, 0.15, -0.2, 0.2];
/** On the band, strokes at this share of the usual brightness are as likely lit as not. */
const EVEN_SHARE = 0.25;
const EVIDENCE_RATE = 35;
/** Over the picture, steps under this share of the ink's contrast may be the grain's. */
const LEAST_ROOM = 0.1;
/** The evidence of a cell that is plainly lit or plainly bare over the picture. */
const PICTURE_RATE = 18;

/** Points along the strokes of each place's glyph, in heights from its middle. */
const SKELETONS = FONT.map(({ strokes }) =>
  strokes.flatMap((stroke) =>
    stroke.slice(1).flatMap(([x, y], i) => {
      const [dx, dy] = [stroke[i][0] - x, stroke[i][1] - y];
      const count = Math.ceil(Math.hypot(dx, dy) / 0.2);
      return Array.from({ length: count }, (_, k) => ({
        x: 0.46 * (x + (dx * k) / count - 0.5),
        y: 0.78 * (y + (dy * k) / count - 0.5),
      }));
    }),
  ),
);

/** The marks that look like one of the four numerals, each with the place that its shape names. */
function numeralsOf({ marks, plane, pictureSpan }: TurnedBand): (Mark & { place: number })[] {
  const pitch = RULE.pitch * pictureSpan;
  const sized = marks.filter(
    ({ width, height }) =>
      height > HEIGHTS[0] * pitch && height < HEIGHTS[1] * pitch && width < 1.1 * height,
  );
  if (sized.length < MARK_COUNTS[0] || sized.length > MARK_COUNTS[1]) return [];
  const height = median(sized.map((mark) => mark.height));
  return sized.flatMap((mark) => {
    const { x, y } = mark;
    const site = { x, y, room: height, inkX: x, inkY: y, width: ASPECT * height, height };
    const patch = patchOf(plane, site);
    const best = quickMatch(patch, FONT, FONT.length);
    if (best.correlation < LEAST_CORRELATION) return [];
    return { ...mark, height, place: Math.log2(best.template.digit) };
  });
}

/** The level that three quarters of a glyph's strokes reach, where it fits best near a cell. */
function strokeLevel(plane: Plane, lattice: Lattice, lane: number, place: number, height: number) {
  const { x, y } = cellAt(lattice, lane, place);
  const skeleton = SKELETONS[place];
  const levels = new Float32Array(skeleton.length);
  const allowed = Math.floor(skeleton.length / 4);
  // The step between places is often known only from those on the band, so the search widens.
  const shiftsY = SHIFTS_Y.slice(0, 3 + 2 * place);
  let best = -Infinity;
  for (const dx of SHIFTS_X) {
    for (const dy of shiftsY) {
      let darker = 0;
      for (let i = 0; i < skeleton.length && darker <= allowed; i++) {
        const column = x + dx * lattice.pitch + height * skeleton[i].x;
        levels[i] = valueAt(plane, column, y + dy * lattice.pitch + height * skeleton[i].y);
        if (levels[i] <= best) darker++;
      }
      if (darker <= allowed) best = levels.sort()[allowed];
    }
  }
  return best;
}

/** The film between the nearby lanes, along a cell's upper (−1) or lower (1) part. */
function levelsBeside(plane: Plane, lattice: Lattice, lane: number, place: number, dy: number[]) {
  return [-1.55, -1.45, -0.55, -0.45, 0.45, 0.55, 1.45, 1.55].flatMap((side) => {
    const { x, y } = cellAt(lattice, lane + side, place);
    return dy.map((down) => valueAt(plane, x, y + down));
  });
}

/** The evidence for a numeral in each cell, lane by lane. */
function evidenceOf(band: TurnedBand, lattice: Lattice, height: number): number[][] {
  const { plane, ground } = band;
  const cells = Array.from({ length: RULE.lanes }, (_, lane) =>
    PLACES.map((place) => {
      const { x, y } = cellAt(lattice, lane, place);
      const margin = 0.2 * height;
      if (x < margin || x > plane.width - margin || y < margin || y > plane.height - margin)
        return null;
      const [upper, lower] = [-height, height].map((down) =>
        levelsBeside(plane, lattice, lane, place, [0.1 * down, 0.22 * down, 0.34 * down]),
      );
      return {
        level: strokeLevel(plane, lattice, lane, place, height),
        darkest: Math.min(quantile(upper, 0.7), quantile(lower, 0.7)),
        usual: median([...upper, ...lower]),
        white: quantile([...upper, ...lower], 0.85),
      };
    }),
  );
  const isBand = (level: number) => level - ground < 0.4 * (band.ink - ground);
  const onBand = cells.flat().flatMap((cell) => (cell && isBand(cell.darkest) ? cell.level : []));
  const lit = onBand.filter((level) => !isBand(level));
  const ink = lit.length > 0 ? median(lit) : band.ink;

  return cells.map((lane) =>
    lane.map((cell) => {
      if (!cell) return 0;
      const { level, darkest, usual, white } = cell;
      if (isBand(darkest))
        return EVIDENCE_RATE * (clamp((level - darkest) / (ink - darkest), 0, 1) - EVEN_SHARE);
      // A numeral adds its light to the picture's: it is whiter, and no dark speck shows through.
      // Where the picture is already as white as film can be, neither can be told.
      const [whiter, duller] = [level - white, band.ink - level].map((by) => Math.max(0, by));
      const room = Math.max(band.ink - white, LEAST_ROOM * (ink - ground));
      return (
        PICTURE_RATE * clamp(whiter / Math.max(room, 2 * (white - usual)) - duller / room, -1, 1)
      );
    }),
  );
}

/** The ways of reading a band as numerals. There are none if it holds no such code. */
export function numeralFits(band: TurnedBand): CodeFit[] {
  const numerals = numeralsOf(band);
  if (numerals.length < MARK_COUNTS[0]) return [];
  return fitLattices(numerals, RULE, band.pictureSpan).flatMap((lattice) => {
    const misplaced = numerals.filter(({ y, place }, i) => {
      const lane = lattice.lanes[i];
      return lane < 0 || Math.abs(y - cellAt(lattice, lane, place).y) > lattice.placeStep / 2;
    }).length;
    // The first lane is the satellite's number, so it is never empty, and the last ends by the top.
    if (misplaced > numerals.length / 4 || !lattice.lanes.includes(0)) return [];
    if (cellAt(lattice, RULE.lanes - 1.5, 0).x > band.picture.end) return [];
    const evidence = evidenceOf(band, lattice, numerals[0].height);
    const digitCosts = evidence.map((lane) => laneCosts(lane));
    // Only Alouette-1's film has numerals. With any other first digit, the first lane is lost.
    if (digitCosts[0][1] > CLEAR_MARGIN) return [];
    digitCosts[0] = digitCosts[0].map((cost, value) => (value === 1 ? cost : 10 * CLEAR_MARGIN));
    return {
      cost: lattice.cost + MISPLACED_COST * misplaced,
      digitCosts,
      box: band.toScan(latticeBox(lattice, RULE.lanes)),
    };
  });
}
