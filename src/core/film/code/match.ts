// Compares one digit on the film with the glyphs of a font. The film's patch stays put while each
// glyph is fitted to it, so that no glyph can gain by leaving part of the ink out.
import { quantile, valueAt, type Plane } from '../../raster/plane';
import type { Glyph } from './fonts';
import { COLUMNS, draw, ROWS, SPREADS, templateOf, type Shape, type Template } from './templates';

/** Where a digit is, in pixels. */
export interface DigitSite {
  /** The middle and the width of the film that is the digit's own. */
  x: number;
  y: number;
  room: number;
  /** The centre of its ink. */
  inkX: number;
  inkY: number;
  /** The usual outline of the line's digits. */
  width: number;
  height: number;
}

export interface Patch {
  /** With a mean of 0 and a length of 1. */
  values: Float32Array;
  /** In heights of a digit. */
  extent: { x: number; y: number };
  start: Shape;
}

export interface Match {
  template: Template;
  shape: Shape;
  correlation: number;
}

/** In heights of a digit: the patch takes in some bare film above and below. */
const PATCH_HEIGHT = 1.4;
/** Each number of a shape: its first step, and how far it may go down and up from its start. */
const FREEDOM: [name: keyof Shape, step: number, down: number, up: number][] = [
  ['y', 0.05, 0.18, 0.18],
  ['height', 0.08, 0.17, 0.25],
  ['x', 0.05, 0.15, 0.15],
  ['width', 0.08, 0.21, 0.21],
  ['thickness', 0.05, 0.13, 0.16],
  ['spread', 1, 1, 1],
  ['slant', 0.05, 0.06, 0.06],
  ['hidden', 0.06, 0, 0.13],
  ['shade', 0.5, 1.51, 1.51],
];
/** The strokes keep at least this width, in heights, lest a wide glyph close up into a bar. */
const NARROWEST = 0.24;
/** A glyph that is this far behind the best in correlation, before each pass, does not catch up. */
const HOPELESS = [0.22, 0.08, 0.04, 0.02];

const drawn = new Float32Array(COLUMNS * ROWS);

/** The correlation of any values with standardised ones. */
function correlationOf(values: Float32Array, standard: Float32Array): number {
  let [total, squares, product] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    total += values[i];
    squares += values[i] * values[i];
    product += values[i] * standard[i];
  }
  return product / Math.sqrt(Math.max(1e-9, squares - (total * total) / values.length));
}

function standardised(values: Float32Array): Float32Array {
  const mean = values.reduce((a, b) => a + b) / values.length;
  const length = Math.sqrt(values.reduce((total, value) => total + (value - mean) ** 2, 1e-12));
  return values.map((value) => (value - mean) / length);
}

export function patchOf(plane: Plane, site: DigitSite): Patch {
  const { x, y, room, height } = site;
  const values = drawn.map((_, at) =>
    valueAt(
      plane,
      x + room * (((at % COLUMNS) + 0.5) / COLUMNS - 0.5),
      y + PATCH_HEIGHT * height * ((Math.floor(at / COLUMNS) + 0.5) / ROWS - 0.5),
    ),
  );
  return {
    values: standardised(values),
    extent: { x: room / height, y: PATCH_HEIGHT },
    start: {
      x: (site.inkX - x) / height,
      y: (site.inkY - y) / height,
      width: Math.max(0.5, site.width / height),
      height: 1,
      thickness: 0.24,
      spread: 2,
      slant: 0,
      shade: 0,
      hidden: 0,
    },
  };
}

function matchOf(patch: Patch, template: Template, shape: Shape): Match {
  draw(template, shape, patch.extent, drawn);
  return { template, shape, correlation: correlationOf(drawn, patch.values) };
}

/** The shape that puts a glyph's centre of ink on the film's. */
const startOf = ({ start }: Patch, { centroid }: Template): Shape => ({
  ...start,
  x: start.x - (start.width - start.thickness) * centroid.x,
  y: start.y - (start.height - start.thickness) * centroid.y,
});

const isDrawable = ({ width, thickness, spread }: Shape): boolean =>
  width - thickness >= NARROWEST && thickness > 0 && spread >= 0 && spread < SPREADS.length;

/** Changes each number of the shape in turn, for as long as the glyph fits better. */
function improved(patch: Patch, match: Match, scale: number): Match {
  const start = startOf(patch, match.template);
  let best = match;
  for (const [name, step, down, up] of FREEDOM) {
    const before = best;
    for (const by of [scale * step, -scale * step]) {
      for (;;) {
        const shape = { ...best.shape };
        shape[name] += name === 'spread' ? Math.sign(by) : by;
        const change = shape[name] - start[name];
        if (change > up || change < -down || !isDrawable(shape)) break;
        const next = matchOf(patch, best.template, shape);
        if (next.correlation <= best.correlation) break;
        best = next;
      }
      if (best !== before) break;
    }
  }
  return best;
}

const bestFirst = (matches: Match[]): Match[] =>
  matches.sort((a, b) => b.correlation - a.correlation);

/** Each glyph of a font at the line's usual shape, best first. */
const roughMatches = (patch: Patch, font: readonly Glyph[]): Match[] =>
  bestFirst(font.map(templateOf).map((each) => matchOf(patch, each, startOf(patch, each))));

/** Improves each match that has a chance, from its own shape or the leader's if that fits better. */
function improvedAll(patch: Patch, matches: Match[], pass: number): Match[] {
  const [leader] = matches;
  const next = matches.map((own) => {
    const borrowed =
      pass === 0 || own === leader ? own : matchOf(patch, own.template, leader.shape);
    const match = borrowed.correlation > own.correlation ? borrowed : own;
    if (match.correlation < leader.correlation - HOPELESS[pass]) return match;
    return improved(patch, match, pass === 0 ? 1 : 0.5);
  });
  return bestFirst(next);
}

/** The best of the few glyphs that look best at first, roughly fitted. */
export const quickMatch = (patch: Patch, font: readonly Glyph[], few = 2): Match =>
  improvedAll(patch, roughMatches(patch, font).slice(0, few), 0)[0];

/** A font's matches best first, with each that has a chance at its best shape. */
export const refinedMatches = (patch: Patch, font: readonly Glyph[]): Match[] =>
  HOPELESS.reduce(
    (matches, _, pass) => improvedAll(patch, matches, pass),
    roughMatches(patch, font),
  );

/** The patches, made to start from what a first fit found usual in their line. */
export function startingAs(patches: Patch[], fitted: Match[]): Patch[] {
  const usual = (name: keyof Shape) =>
    quantile(
      fitted.map(({ shape }) => shape[name]),
      0.5,
    );
  const [height, thickness] = [usual('height'), usual('thickness')];
  const line = { height, thickness, spread: usual('spread'), slant: usual('slant') };
  return patches.map((patch) => ({ ...patch, start: { ...patch.start, ...line } }));
}

/**
 * How far the film lies toward the best glyph and away from another, from 0 at half way to about 1.
 * It looks only at where the two differ, so the one bar between 8 and 0 counts as fully as all that
 * parts 1 from 0, unless the misfit of the best is as large as that difference.
 */
export function lead({ extent }: Patch, best: Match, other: Match): number {
  draw(best.template, best.shape, extent, drawn);
  const first = standardised(drawn);
  draw(other.template, other.shape, extent, drawn);
  const difference = 1 - correlationOf(drawn, first);
  return (best.correlation - other.correlation) / Math.max(difference, 1 - best.correlation);
}
