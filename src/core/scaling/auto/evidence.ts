/**
 * The one measure of evidence. Its unit is a column of sure echo on a curve, which is worth about
 * one unit of ln likelihood. Along a curve, an echo is either showing or faded. While it shows, a
 * column gains by the edge on the curve and loses by bare background. While it is faded, columns
 * count for nothing. Each appearance has a price, so noise is not taken for echo.
 */
import { clamp } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import type { Edge } from './edges';
import type { Curve } from './forward';
import type { Subject } from './subject';

/** What a clear, bare column costs an echo that is showing. */
const BARE = 0.35;
/** A column with an edge of this gain is not bare at all. */
const FAINT_GAIN = 0.25;
/** What it costs to appear: more than the few columns of edge that one speck makes. */
export const APPEARANCE = 4;
/** In cells. An edge further than this from a curve, across it, is no part of it. Tukey's gate is 4.7 σ. */
const GATE = { rows: 3.2, columns: 2.2, sigmas: 4.7 };
/** Beyond this the quick forward model's own error would show. */
const MOST_SHARPNESS = 1.8;
/** Nor is one whose tilt differs from the curve's by this much: about 60° on a level trace. */
const TILT_GATE = 1.5;
/** A steep edge is longer than its column is wide, but noise is drawn out that way too. */
const MOST_LENGTH = 2.5;
/** This much ink under a curve could hide its edge, as one trace hides the other. */
const HIDING_INK = 0.4;
/** X reaches the depth that O does. Failing that costs its bare columns, up to this. */
const LONE_O = 12;

export const gateRows = (slope: number, sharpness = 1): number =>
  Math.sqrt((GATE.rows / sharpness) ** 2 + (GATE.columns * slope) ** 2);

/** How much narrower the gates may be for edges that lie this many rows from their curves, RMS. */
export const sharpnessOf = (raggedRows: number): number =>
  clamp(GATE.rows / (GATE.sigmas * raggedRows), 1, MOST_SHARPNESS) || 1;

/** Tukey's biweight, of a miss as a share of its gate. */
export const closeness = (share: number): number => Math.max(0, 1 - share * share) ** 2;

/** Edges are looked for up to this slope, in rows a column, so a steeper curve counts as this. */
const STEEPEST = 8;
export const tiltOf = (slope: number): number => Math.asinh(clamp(slope, -STEEPEST, STEEPEST));

export const alignment = (tilt: number, other: number): number =>
  Math.max(0, 1 - ((tilt - other) / TILT_GATE) ** 2);

export const worthOf = ({ weight, tilt }: Edge): number =>
  weight * Math.min(MOST_LENGTH, Math.cosh(tilt / 2) ** 2);

/** What an echo that shows loses in a column where it has little or no gain. */
export function bareCost(
  { ink, rows, clearness }: Subject,
  column: number,
  y: number,
  gain = 0,
): number {
  if (gain > FAINT_GAIN || !(y >= 0 && y < rows - 3)) return 0;
  const at = column * rows + (y | 0);
  const hidden = (ink.values[at + 1] + ink.values[at + 2]) / (2 * HIDING_INK);
  return hidden < 1 ? BARE * clearness[column] * (1 - hidden) * (1 - gain / FAINT_GAIN) : 0;
}

/** Where a curve crosses a column. */
export interface Crossing {
  column: number;
  /** 2.5 is halfway from the curve's third wave to its fourth. */
  along: number;
  y: number;
  slope: number;
  /** The edge that it accounts for, with its distance below the curve and the gate, in rows. */
  edge: Edge | null;
  miss: number;
  gate: number;
  gain: number;
}

export interface Evidence {
  /** For each curve, the crossings at which its echo shows. */
  shown: Crossing[][];
  /** For each curve, and in all. */
  scores: number[];
  score: number;
}

/** `overRow` gives the row of the other trace, under which alone this one can be hidden. */
function crossingsOf(
  subject: Subject,
  curve: Curve,
  slack: number,
  overRow: (x: number) => number,
): Crossing[] {
  const xs = curve.frequenciesMhz.map(subject.frequency.pxAt);
  const ys = curve.depthsKm.map(subject.depth.pxAt);
  const last = xs.length - 1;
  // The steep ends go on straight, so that an edge just beside one can draw it over.
  const reach = GATE.columns * slack;
  const end = Math.min(subject.columns - 1, xs[last] + reach);
  const deepest = Math.max(...ys) + slack * GATE.rows;
  const crossings: Crossing[] = [];
  for (let column = Math.max(0, Math.floor(xs[0] - reach)), j = 0; column <= end; column++) {
    while (j < last - 1 && xs[j + 1] < column + 0.5) j++;
    const share = (column + 0.5 - xs[j]) / (xs[j + 1] - xs[j]);
    const slope = (ys[j + 1] - ys[j]) / (xs[j + 1] - xs[j]);
    const y = ys[j] + share * (ys[j + 1] - ys[j]);
    const along = j + Math.min(0.999, Math.max(0, share));
    const gate = slack * gateRows(slope, subject.sharpness);
    let [edge, gain, tilt] = [null as Edge | null, 0, NaN];
    for (const other of subject.edges[column]) {
      if (!(Math.abs(other.y - y) < gate) || other.y > deepest) continue;
      if (other.isInferred && !(overRow(column + 0.5) < y)) continue;
      if (Number.isNaN(tilt)) tilt = tiltOf(slope);
      const worth = worthOf(other) * closeness((other.y - y) / gate) * alignment(other.tilt, tilt);
      if (worth > gain) [edge, gain] = [other, worth];
    }
    crossings.push({ column, along, y, slope, edge, miss: edge ? edge.y - y : 0, gate, gain });
  }
  return crossings;
}

/** An edge counts once. Where two echoes merge it is the upper one's, unless that is far off. */
function share(first: readonly Crossing[], second: readonly Crossing[]): void {
  for (const a of first) {
    const b = second.at(Math.max(0, a.column - second[0]?.column));
    if (!a.edge || a.edge !== b?.edge) continue;
    const [upper, lower] = a.y < b.y ? [a, b] : [b, a];
    const loser = lower.gain > 2 * upper.gain ? upper : lower;
    const winner = loser === upper ? lower : upper;
    winner.gain = Math.max(winner.gain, (winner.gain + loser.gain) / 2);
    [loser.edge, loser.gain] = [null, 0];
  }
}

/** The likeliest stretches in which an echo shows, by Viterbi's algorithm, and their score. */
function showing(subject: Subject, crossings: Crossing[]): [Crossing[], number] {
  let [on, off] = [-APPEARANCE, 0];
  const appears = new Uint8Array(crossings.length);
  const fades = new Uint8Array(crossings.length);
  crossings.forEach(({ column, y, gain }, i) => {
    if (on < off - APPEARANCE + 1e-9) [on, appears[i]] = [off - APPEARANCE, 1];
    on += gain - bareCost(subject, column, y, gain);
    if (on > off) [off, fades[i]] = [on, 1];
  });
  const shown: Crossing[] = [];
  for (let i = crossings.length - 1, isOn = false; i >= 0; i--) {
    isOn ||= fades[i] === 1;
    if (isOn) shown.push(crossings[i]);
    if (appears[i]) isOn = false;
  }
  return [shown.reverse(), off];
}

/** `slack` widens the gates while a profile is still rough. */
export function evidenceFor(subject: Subject, curves: readonly Curve[], slack: number): Evidence {
  const [x, o] = curves
    .slice(0, 2)
    .map(({ frequenciesMhz, depthsKm }) =>
      linearThrough(frequenciesMhz.map(subject.frequency.pxAt), depthsKm.map(subject.depth.pxAt)),
    );
  const all = curves.map((curve, c) =>
    crossingsOf(subject, curve, slack, [o, x].at(c) ?? (() => NaN)),
  );
  all.forEach((first, i) => all.slice(i + 1).forEach((second) => share(first, second)));
  const found = all.map((crossings) => showing(subject, crossings));
  const [shown, scores] = [found.map(([seen]) => seen), found.map(([, score]) => score)];
  const [lastX, lastO] = shown.map((seen) => seen.at(-1));
  let score = scores.reduce((a, b) => a + b);
  if (lastO) {
    const missing = all[0].filter((c) => c.column > (lastX?.column ?? 0) && c.along < lastO.along);
    score -= Math.min(
      LONE_O,
      missing.reduce((cost, c) => cost + bareCost(subject, c.column, c.y), 0),
    );
  }
  return { shown, scores, score };
}
