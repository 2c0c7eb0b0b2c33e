/** Short pieces of leading edge, each with its direction and with how unlike noise it is. */
import { clamp } from '../../numerics/basics';
import { quantile } from '../../raster/plane';
import { graininess } from './grain';
import type { Ink } from './ink';
import { findSteps, spanOf, type Steps } from './steps';

/** The transmitter's pulse and the receiver's recovery hide what is nearer. */
const NEAREST_KM = 70;
/** In σ. A step counts from the first, and for half at their sum. */
const STEP = { least: 2.5, toHalf: 2 };
/** An edge of this weight, and no steeper than this tilt, shows how thick an echo is. */
const PLAIN = { weight: 0.6, tilt: 1 };
/** Bands merge and spread, so one echo's thickness is a low quantile of theirs. */
const SINGLE_SHARE = 0.25;
/** No single echo is thicker than the first. Where no band is as thin, one is taken as the second. */
const THICKNESS_KM = { most: 110, usual: 30 };
/**
 * An echo's thickness varies by this share, so its lower side places it less well. It does so only
 * under this much ink, and where it is level enough for thickness to be told from slope.
 */
const FROM_BELOW = { scatter: 0.3, weight: 0.6, leastInk: 0.25, mostTilt: 1.6 };
/** Film's specks are dots too, so a dot counts for this share. */
const DOT_WEIGHT = 0.6;

export interface Edge {
  /** The middle of its column, and where the ink has made half its step. In cells. */
  x: number;
  y: number;
  /** asinh of its slope in rows a column. */
  tilt: number;
  /** From 0 for noise to 1 for a sure echo. */
  weight: number;
  /** It lies within a band, an echo's thickness above the band's lower side. */
  isInferred: boolean;
}

function edgesOf(frame: Ink, steps: Steps, grainAt: ReturnType<typeof graininess>): Edge[][] {
  const { columns, rows, depth } = frame;
  const first = clamp(Math.ceil(depth.pxAt(NEAREST_KM)), 1, rows);
  return Array.from({ length: columns }, (_, x) => {
    const sigmas = steps.sigmas.subarray(x * rows, (x + 1) * rows);
    const edges: Edge[] = [];
    for (let y = first; y < rows - 1; y++) {
      if (sigmas[y] <= STEP.least || sigmas[y] <= sigmas[y - 1] || sigmas[y] < sigmas[y + 1])
        continue;
      const tilt = steps.tilts[x * rows + y];
      const span = spanOf(frame, tilt);
      let highest = 0;
      for (let k = Math.max(0, y - span); k <= y + span && k < rows; k++)
        highest = Math.max(highest, sigmas[k]);
      const excess = highest > sigmas[y] ? 0 : sigmas[y] / grainAt(x, y) - STEP.least;
      if (excess <= 0) continue;
      const [above, below] = [sigmas[y] - sigmas[y - 1], sigmas[y] - sigmas[y + 1]];
      const [weight, shift] = [
        excess / (excess + STEP.toHalf),
        (above - below) / (2 * (above + below)),
      ];
      edges.push({ x: x + 0.5, y: y + shift, tilt, weight, isInferred: false });
    }
    return edges;
  });
}

const isPlain = ({ weight, tilt }: Edge): boolean =>
  weight > PLAIN.weight && Math.abs(tilt) < PLAIN.tilt;

/** In rows. */
function echoThickness(
  { rowKm, depth }: Ink,
  fronts: Edge[][],
  backs: Edge[][],
  altKm: number,
): number {
  // The ground's echoes are weaker than the traces, and so thinner.
  const ground = depth.pxAt(altKm);
  const thicknesses = fronts.flatMap((column, x) =>
    column
      .filter((edge) => isPlain(edge) && edge.y < ground)
      .map(({ y }) => (backs[x].find((back) => back.y > y)?.y ?? Infinity) - y),
  );
  const rows = quantile(thicknesses, SINGLE_SHARE);
  return rows * rowKm < THICKNESS_KM.most ? rows : THICKNESS_KM.usual / rowKm;
}

/**
 * By column. Where O and X run together, the band's upper side is the leading edge of one, and its
 * lower side lies an echo's thickness under that of the other.
 */
export function findEdges(frame: Ink, altKm: number): Edge[][] {
  const grainAt = graininess(frame);
  const [fronts, backs, dots] = findSteps(frame).map((steps) => edgesOf(frame, steps, grainAt));
  const thickness = echoThickness(frame, fronts, backs, altKm);
  return fronts.map((column, x) => {
    const inferred = backs[x].flatMap((back) => {
      const y = back.y - thickness;
      const slack = Math.max(spanOf(frame, back.tilt), FROM_BELOW.scatter * thickness);
      const isOwn = column.some((front) => front.y > y - slack && front.y < back.y);
      const above = frame.ink.values
        .subarray(x * frame.rows)
        .subarray(Math.max(0, y - slack), back.y);
      const isBand = above.reduce((a, b) => a + b, 0) > FROM_BELOW.leastInk * above.length;
      return isOwn || !isBand || !(Math.abs(back.tilt) < FROM_BELOW.mostTilt)
        ? []
        : { ...back, y, weight: FROM_BELOW.weight * back.weight, isInferred: true };
    });
    const lone = dots[x]
      .filter((dot) =>
        column.every(
          ({ y, weight }) =>
            Math.abs(y - dot.y) > frame.pulseRows || weight < DOT_WEIGHT * dot.weight,
        ),
      )
      .map((dot) => ({ ...dot, weight: DOT_WEIGHT * dot.weight }));
    return [...column, ...inferred, ...lone];
  });
}
