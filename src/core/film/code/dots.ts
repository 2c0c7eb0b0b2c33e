import { clamp, median, sum } from '../../numerics/basics';
import { quantile, valueAt, type Plane } from '../../raster/plane';
import {
  cellAt,
  fitLattices,
  laneCosts,
  latticeBox,
  PLACES,
  type Lattice,
  type LatticeRule,
} from './lattice';
import type { Mark, TurnedBand } from './marks';
import type { CodeFit } from './types';

/** Model-labelled on Alouette-1 film. Place 1 is nearest the picture, so the step is negative. */
const RULE: LatticeRule = {
  lanes: 10,
  pitch: 0.092,
  placeStep: -0.24,
  laneSigma: 0.05,
  placeSigma: 0.13,
};
/** A dot's width across its lane, in lane pitches, from the faintest to the most bloomed. */
const DOT_WIDTHS = [0.1, 0.4];
/** In lane pitches: a dot smeared along the film is shorter than this, and a numeral longer. */
const LONGEST_DOT = 0.35;
/** A disc fills 0.79 of its box. */
const LEAST_FILL = 0.55;
/** Fewer dots fit too many lattices, and a band with more is not a code. */
const DOT_COUNTS = [4, 40];
/** In lane pitches: how far the last and the first lane lie within the picture's top and bottom. */
const INSETS = { top: 0.8, bottom: 1.05, sigma: 0.28, mostCost: 7 };
/** In place steps: how far place 1 lies from the picture. It varies by more than a step. */
const FIRST_PLACE = { from: 3, sigma: 0.7, mostCost: 2 };
/** No station has the number 0, but its lamp may have failed. */
const NO_STATION_COST = 4;
/** A cell at this share of a dot's brightness is as likely lit as not. */
const EVEN_SHARE = 0.28;
/** The evidence from each whole dot's brightness above or below that. */
const EVIDENCE_RATE = 30;
/** Points of a dot, in radii. They keep away from the next place, whose dot may touch it. */
const DISC = [-0.7, -0.35, 0, 0.35, 0.7].flatMap((u) => [-0.3, 0.3].map((v) => [u, v]));

/** The centres of the dots. Those of one lane often touch, and are told apart by their length. */
function dotsOf({ marks, pictureSpan }: TurnedBand) {
  const pitch = RULE.pitch * pictureSpan;
  const round = marks.filter(
    ({ width, height, fill }) =>
      width >= DOT_WIDTHS[0] * pitch &&
      width <= DOT_WIDTHS[1] * pitch &&
      height >= 0.6 * width &&
      height <= 1.3 * pitch &&
      fill >= LEAST_FILL,
  );
  // Specks may outnumber the dots, but are smaller.
  const widths = round.map(({ width }) => width).sort((a, b) => b - a);
  const usualWidth = median(widths.slice(0, 2 * DOT_COUNTS[0]));
  const alike = round.filter(({ width }) => width > 0.68 * usualWidth && width < 1.5 * usualWidth);
  // In a code of threes, sixes and sevens, most marks are two dots or three.
  const single = quantile(
    alike.map(({ height }) => height),
    0.1,
  );
  const split = ({ x, y, height }: Mark) => {
    const span = Math.max(0, height - single);
    const more = Math.round(span / (-RULE.placeStep * pitch));
    if (more === 0) return [{ x, y }];
    return Array.from({ length: more + 1 }, (_, i) => ({ x, y: y + span * (i / more - 0.5) }));
  };
  const dots = single > LONGEST_DOT * pitch ? [] : alike.flatMap(split);
  return { dots, radius: usualWidth / 2 };
}

/** The level that nearly all of a disc reaches. A dim dot has one, and a bright speck has none. */
const discLevel = (plane: Plane, x: number, y: number, radius: number): number =>
  quantile(
    DISC.map(([u, v]) => valueAt(plane, x + u * radius, y + v * radius)),
    0.25,
  );

/** The brightness of the best disc near a cell, as a share of the ink's. Null if it is hidden. */
function brightness(
  band: TurnedBand,
  lattice: Lattice,
  lane: number,
  place: number,
  radius: number,
) {
  const { plane, ground, ink } = band;
  const { x, y } = cellAt(lattice, lane, place);
  if (x < radius || x > plane.width - radius || y < radius || y > plane.height - radius)
    return null;
  const share = (dx: number, dy: number) =>
    (valueAt(plane, x + dx, y + dy) - ground) / (ink - ground);
  // Between the lanes there is only film, unless the picture or fog lies there.
  const fog = Math.min(...[-0.4, 0.4].map((side) => share(side * lattice.pitch, 0)));
  if (fog > 0.5) return null;
  const shifts = [-1, -0.5, 0, 0.5, 1].map((shift) => shift * radius);
  const step = lattice.placeStep;
  // A dot too dim to outline had no say in the lattice, so it is sought toward any empty place.
  const free = [-step, step].filter((dy) => shifts.every((dx) => share(dx, dy) < EVEN_SHARE));
  const level = Math.max(
    ...[0, ...free.flatMap((dy) => [0.17 * dy, 0.34 * dy])].flatMap((dy) =>
      shifts.map((dx) => discLevel(plane, x + dx, y + dy, radius)),
    ),
  );
  // A blurred dot spills as much light into the next place as it does to its sides.
  const spill = sum(
    [-step, step].map((dy) => Math.max(0, Math.min(share(-step, dy), share(step, dy)) - fog)),
  );
  const best = (level - ground) / (ink - ground) - spill;
  return (best - fog) / (1 - fog);
}

/** How unlike the usual the lattice lies against the picture, which tells its first lane. */
function placementCost({ picture, end, plane }: TurnedBand, lattice: Lattice): number {
  const { pitch, placeStep } = lattice;
  const laneX = (lane: number) => cellAt(lattice, lane, 0).x;
  const offEdge = (insetPx: number, filmPx: number, usual: number) => {
    const off = (insetPx / pitch - usual) / INSETS.sigma;
    // A picture that reaches the scan's edge may go on beyond it.
    return (filmPx < 0.1 * pitch ? Math.max(0, off) : off) ** 2 / 2;
  };
  const offLanes =
    offEdge(picture.end - laneX(RULE.lanes - 1), plane.width - picture.end, INSETS.top) +
    offEdge(laneX(0) - picture.start, picture.start, INSETS.bottom);
  const offPlace = (cellAt(lattice, 5, 0).y - end) / placeStep - FIRST_PLACE.from;
  return (
    Math.min(INSETS.mostCost, offLanes) +
    Math.min(FIRST_PLACE.mostCost, (offPlace / FIRST_PLACE.sigma) ** 2 / 2)
  );
}

/** The ways of reading a band as dots. There are none if it holds no such code. */
export function dotFits(band: TurnedBand): CodeFit[] {
  const { dots, radius } = dotsOf(band);
  if (dots.length < DOT_COUNTS[0] || dots.length > DOT_COUNTS[1]) return [];
  const level = median(dots.map(({ x, y }) => discLevel(band.plane, x, y, radius)));
  const lit = { ...band, ink: Math.max(level, band.ground + 1) };

  return fitLattices(dots, RULE, band.pictureSpan)
    .filter(({ lanes }) => lanes.filter((lane) => lane >= 0).length >= 0.75 * dots.length)
    .map((lattice) => {
      const digitCosts = Array.from({ length: RULE.lanes }, (_, lane) => {
        const evidence = PLACES.map((place) => {
          const share = brightness(lit, lattice, lane, place, radius);
          return share === null ? 0 : EVIDENCE_RATE * (clamp(share, 0, 1) - EVEN_SHARE);
        });
        if (lane < RULE.lanes - 1) return laneCosts(evidence);
        return laneCosts(evidence, 16).map((cost, value) => cost + (value ? 0 : NO_STATION_COST));
      });
      const box = band.toScan(latticeBox(lattice, RULE.lanes));
      return { cost: lattice.cost + placementCost(band, lattice), digitCosts, box };
    });
}
