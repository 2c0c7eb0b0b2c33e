// What a series may hold beside its trend. Places and widths are in u, which runs from −½ to ½.
import type { Stretch } from '../stretch';

export type PartKind = 'wave' | 'packet' | 'bump' | 'step' | 'outlier';

export interface Part {
  kind: PartKind;
  /** The unknowns that enter non-linearly, in the order that `SHAPES` gives. */
  at: number[];
  /** The factors of its columns. Empty until it is fitted. */
  sizes: number[];
  /** The cycles to which a wave is confined, if not the whole range. */
  band?: Range;
}

export type Range = readonly [low: number, high: number];

interface Shape {
  /** How many columns it has. */
  size: number;
  limits: (stretch: Stretch) => Range[];
  /** Writes the columns to `out` from `first` on. */
  columns: (at: number[], u: Float64Array, out: Float64Array[], first: number) => void;
  /** Writes the slope of the fitted part by each unknown that has limits, given its `columns`. */
  slopes: (part: Part, u: Float64Array, out: Float64Array[], first: number, next: number) => void;
}

/** The widest features, as shares of the span. Anything wider is trend. */
export const WIDEST = { bump: 0.2, step: 0.12 };
/** The narrowest, in typical steps. A narrower bump is one sounding, and so an outlier. */
export const NARROWEST = { bump: 0.8, step: 0.4 };
/** One flank of a bump may be e^(2 · 0.7), or four times, as wide as the other. */
const MOST_SKEW = 0.7;
/** A step has soundings on both of its sides. */
export const STEP_REACH = 0.44;
/** The σ of a packet's envelope is at least this many wavelengths, or it is one bump. */
export const SHORTEST_PACKET = 0.75;
const LONGEST_PACKET = 8;

export const typicalStep = ({ mostCycles }: Stretch): number => 1 / (2 * mostCycles);

const widths = (kind: 'bump' | 'step', stretch: Stretch): Range => [
  Math.log(Math.min(NARROWEST[kind] * typicalStep(stretch), WIDEST[kind])),
  Math.log(WIDEST[kind]),
];

export const SHAPES: Record<PartKind, Shape> = {
  /** a cos 2πfu + b sin 2πfu, at [f]. */
  wave: {
    size: 2,
    limits: ({ mostCycles }) => [[1, mostCycles]],
    columns([f], u, out, first) {
      const [cos, sin] = [out[first], out[first + 1]];
      for (let i = 0; i < u.length; i++) {
        cos[i] = Math.cos(2 * Math.PI * f * u[i]);
        sin[i] = Math.sin(2 * Math.PI * f * u[i]);
      }
    },
    slopes({ sizes: [a, b] }, u, out, first, next) {
      const [cos, sin, byF] = [out[first], out[first + 1], out[next]];
      for (let i = 0; i < u.length; i++) byF[i] = 2 * Math.PI * u[i] * (b * cos[i] - a * sin[i]);
    },
  },
  /** A wave under a Gaussian, at [f, centre, ln of its σ in wavelengths]. */
  packet: {
    size: 2,
    limits: ({ mostCycles }) => [
      [Math.min(3, mostCycles), mostCycles],
      [-0.5, 0.5],
      [Math.log(SHORTEST_PACKET), Math.log(LONGEST_PACKET)],
    ],
    columns([f, centre, length], u, out, first) {
      const [cos, sin, rate] = [out[first], out[first + 1], f / Math.exp(length)];
      for (let i = 0; i < u.length; i++) {
        const envelope = Math.exp(-0.5 * (rate * (u[i] - centre)) ** 2);
        cos[i] = envelope * Math.cos(2 * Math.PI * f * u[i]);
        sin[i] = envelope * Math.sin(2 * Math.PI * f * u[i]);
      }
    },
    slopes({ at: [f, centre, length], sizes: [a, b] }, u, out, first, next) {
      const [cos, sin, rate] = [out[first], out[first + 1], f / Math.exp(length)];
      for (let i = 0; i < u.length; i++) {
        const [z, value] = [rate * (u[i] - centre), a * cos[i] + b * sin[i]];
        out[next][i] = 2 * Math.PI * u[i] * (b * cos[i] - a * sin[i]) - (value * z * z) / f;
        out[next + 1][i] = value * z * rate;
        out[next + 2][i] = value * z * z;
      }
    },
  },
  /** A trough or a crest: a Gaussian whose flanks have σ e^∓skew, at [centre, ln σ, skew]. */
  bump: {
    size: 1,
    limits: (stretch) => [[-0.5, 0.5], widths('bump', stretch), [-MOST_SKEW, MOST_SKEW]],
    columns([centre, width, skew], u, out, first) {
      const [column, low, high] = [out[first], Math.exp(skew - width), Math.exp(-skew - width)];
      for (let i = 0; i < u.length; i++) {
        const z = (u[i] - centre) * (u[i] < centre ? low : high);
        column[i] = z * z < 40 ? Math.exp(-0.5 * z * z) : 0;
      }
    },
    slopes({ at: [centre, width, skew], sizes: [size] }, u, out, first, next) {
      const [column, low, high] = [out[first], Math.exp(skew - width), Math.exp(-skew - width)];
      for (let i = 0; i < u.length; i++) {
        const rate = u[i] < centre ? low : high;
        const z = (u[i] - centre) * rate;
        out[next][i] = size * column[i] * z * rate;
        out[next + 1][i] = size * column[i] * z * z;
        out[next + 2][i] = size * column[i] * z * Math.abs(z);
      }
    },
  },
  /** ½ tanh[(u − centre) / w], at [centre, ln w]. */
  step: {
    size: 1,
    limits: (stretch) => [[-STEP_REACH, STEP_REACH], widths('step', stretch)],
    columns([centre, width], u, out, first) {
      const [column, rate] = [out[first], 2 * Math.exp(-width)];
      for (let i = 0; i < u.length; i++)
        column[i] = 1 / (1 + Math.exp(rate * (centre - u[i]))) - 0.5;
    },
    slopes({ at: [centre, width], sizes: [size] }, u, out, first, next) {
      const [column, rate] = [out[first], 2 * Math.exp(-width)];
      for (let i = 0; i < u.length; i++) {
        out[next][i] = -size * rate * (0.25 - column[i] * column[i]);
        out[next + 1][i] = out[next][i] * (u[i] - centre);
      }
    },
  },
  /** One sounding, at [its place]. */
  outlier: {
    size: 1,
    limits: () => [],
    columns([place], u, out, first) {
      const column = out[first];
      for (let i = 0; i < u.length; i++) column[i] = u[i] === place ? 1 : 0;
    },
    slopes: () => undefined,
  },
};

export const waveOf = (cycles: number, band?: Range): Part => ({
  kind: 'wave',
  at: [cycles],
  sizes: [],
  band,
});

export const isWave = ({ kind }: Part): boolean => kind === 'wave' || kind === 'packet';
export const isFeature = (part: Part): boolean => !isWave(part);

export const unknownsOf = ({ kind, at }: Part): number =>
  kind === 'outlier' ? 1 : SHAPES[kind].size + at.length;

/** The part's columns at any places, then its slopes. */
export function columnsOf(part: Part, u: Float64Array) {
  const { size, columns, slopes } = SHAPES[part.kind];
  const out = Array.from({ length: unknownsOf(part) }, () => new Float64Array(u.length));
  columns(part.at, u, out, 0);
  slopes(part, u, out, 0, size);
  return { columns: out.slice(0, size), slopes: out.slice(size) };
}

/** The ways in which a real trough or crest can differ from a skewed Gaussian: in each of its tails. */
export function tailsOf(part: Part, u: Float64Array): Float64Array[] {
  if (part.kind !== 'bump') return [];
  const [centre, width] = part.at;
  const [column] = columnsOf(part, u).columns;
  return [-1, 1].map((side) =>
    column.map((value, i) => value * Math.max(0, (side * (u[i] - centre)) / Math.exp(width)) ** 4),
  );
}

/** The sum of fitted parts at any places. */
export function sumOf(parts: readonly Part[], u: Float64Array): Float64Array {
  const total = new Float64Array(u.length);
  for (const part of parts) {
    columnsOf(part, u).columns.forEach((column, j) => {
      for (let i = 0; i < u.length; i++) total[i] += part.sizes[j] * column[i];
    });
  }
  return total;
}
