// The digits of the film as strokes, drawn here. x runs right and y down, both from 0 to 1.

export type Stroke = readonly (readonly [x: number, y: number])[];

export interface Glyph {
  digit: number;
  strokes: readonly Stroke[];
}

/** Part of an ellipse. Angles run clockwise from the right, in degrees. */
const arc = (x: number, y: number, rx: number, ry: number, from = 0, to = 360): Stroke => {
  const steps = Math.ceil(Math.abs(to - from) / 36);
  return Array.from({ length: steps + 1 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / steps) * Math.PI) / 180;
    return [x + rx * Math.cos(angle), y + ry * Math.sin(angle)];
  });
};

/** Through the points x, y, x, y and so on. */
const path = (...numbers: number[]): Stroke =>
  Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);

const glyph = (digit: number, ...strokes: Stroke[]): Glyph => ({ digit, strokes });

const upsideDown = (digit: number, { strokes }: Glyph): Glyph =>
  glyph(digit, ...strokes.map((stroke): Stroke => stroke.map(([x, y]) => [1 - x, 1 - y])));

const STRAIGHT_SIX = glyph(6, arc(0.5, 0.68, 0.5, 0.32), path(0.62, 0, 0.25, 0.26, 0.02, 0.6));
const CURLED_SIX = glyph(6, arc(0.5, 0.69, 0.5, 0.31), arc(0.62, 0.6, 0.62, 0.6, 170, 295));

/** The plain type of the numerals and of Alouette's printed line. Some digits have two forms. */
export const TYPE: readonly Glyph[] = [
  glyph(0, [
    ...arc(0.5, 0.36, 0.52, 0.36, 180, 360),
    ...arc(0.5, 0.64, 0.52, 0.36, 0, 180),
    [-0.02, 0.36],
  ]),
  glyph(1, path(0.25, 0.18, 0.6, 0, 0.6, 1)),
  glyph(1, path(0.5, 0, 0.5, 1)),
  glyph(2, [...arc(0.5, 0.26, 0.42, 0.26, 190, 395), ...path(0.08, 1, 0.95, 1)]),
  glyph(2, [...arc(0.45, 0.25, 0.42, 0.25, 215, 375), ...path(0.25, 1, 0.92, 1)]),
  glyph(3, arc(0.42, 0.23, 0.42, 0.23, 215, 450), arc(0.42, 0.73, 0.48, 0.27, -90, 145)),
  glyph(3, arc(0.35, 0.23, 0.48, 0.23, 245, 440), arc(0.35, 0.73, 0.54, 0.27, -80, 115)),
  glyph(3, path(0.1, 0, 0.85, 0, 0.42, 0.42), arc(0.42, 0.71, 0.48, 0.29, -90, 145)),
  glyph(4, path(0.72, 1, 0.72, 0, 0, 0.72, 1, 0.72)),
  glyph(5, path(0.82, 0, 0.16, 0, 0.1, 0.42), arc(0.42, 0.69, 0.5, 0.31, -125, 135)),
  glyph(5, path(0.75, 0, 0.2, 0, 0.15, 0.4), arc(0.35, 0.7, 0.55, 0.3, -110, 110)),
  STRAIGHT_SIX,
  CURLED_SIX,
  glyph(7, path(0, 0, 0.95, 0, 0.4, 1)),
  glyph(8, arc(0.5, 0.23, 0.43, 0.23), arc(0.5, 0.73, 0.5, 0.27)),
  upsideDown(9, STRAIGHT_SIX),
  upsideDown(9, CURLED_SIX),
];

/** The segments by their usual letters. They stop short of the corners. */
const SEGMENT: Record<string, Stroke> = {
  a: path(0.1, 0, 0.78, 0),
  b: path(1, 0.11, 1, 0.45),
  c: path(1, 0.6, 1, 0.9),
  d: path(0.27, 1, 0.85, 1),
  e: path(0, 0.63, 0, 0.94),
  f: path(0, 0.1, 0, 0.39),
  g: path(0.28, 0.53, 0.74, 0.53),
};

/** Each segment alone, as a glyph that is no digit. */
export const BARS: readonly Glyph[] = Object.values(SEGMENT).map((stroke) => glyph(-1, stroke));

/** For each digit, which of the bars it lights. ISIS's 6 and 9 have tails. */
export const LIT_BARS = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg'
  .split(' ')
  .map((lit) => Object.keys(SEGMENT).map((letter) => lit.includes(letter)));

/** ISIS's seven-segment digits. */
export const SEGMENTS: readonly Glyph[] = LIT_BARS.map((lit, digit) =>
  glyph(digit, ...Object.values(SEGMENT).filter((_, bar) => lit[bar])),
);
