/** How far the ink steps up or down across each cell, along whichever direction shows it best. */
import { extremeWithin, quantile, rowOf } from '../../raster/plane';
import { LEAST_SIGMA } from './grain';
import type { Ink } from './ink';

/** The directions looked along, as asinh of the slope in rows a column: at most 25° apart. */
const TILTS = [0, 0.45, -0.45, 0.95, -0.95, 1.5, -1.5, 2.1, -2.1, 2.8];
/** Each pulse may leave a lone dot on a steep trace, so a dot is taken to have this tilt. */
const DOT_TILT = 2.3;
/** A level piece reaches this many columns each way, and a steep one fewer. */
const REACH_COLUMNS = 3;
/** Grain has long tails, so σ is taken far out: a Gaussian is within 1.64 σ nine times in ten. */
const TAIL = { share: 0.9, sigmas: 1.64, samples: 1500 };
/** No trace stays in one row for more than three fifths of a sweep. */
const RULING_SHARE = 0.4;
/** A soft edge is measured over this many spans, and counts for this share, so that a sharp one wins. */
const SOFT = { spans: 2, share: 0.85 };
/** A smaller step, in σ, is not recorded. */
const LEAST_STEP = 1.5;

/** By cell, for its upper side. */
export interface Steps {
  sigmas: Float32Array;
  tilts: Float32Array;
}

/** A steep trace fills as many rows of each column as it falls. */
export const spanOf = ({ pulseRows, rows }: Ink, tilt: number): number =>
  Math.min(rows >> 2, Math.max(pulseRows, Math.round(Math.abs(Math.sinh(tilt)))));

/**
 * For each cell, the mean ink of the `span` rows from it down, less that of those above it. A soft
 * edge, as ISIS film has, shows more over `softSpan` rows.
 */
function risesOver(frame: Ink, span: number, softSpan: number, rises: Float32Array): void {
  const { ink, columns, rows, clearness } = frame;
  const sums = new Float32Array(rows + 1);
  rises.fill(0);
  for (let x = 0; x < columns; x++) {
    const column = rowOf(ink, x);
    for (let y = 0; y < rows; y++) sums[y + 1] = sums[y] + column[y];
    const [share, softShare] = [clearness[x] / span, (SOFT.share * clearness[x]) / softSpan];
    for (let y = softSpan; y < rows - softSpan; y++) {
      const rise = share * (sums[y + span] - 2 * sums[y] + sums[y - span]);
      const soft = softShare * (sums[y + softSpan] - 2 * sums[y] + sums[y - softSpan]);
      rises[x * rows + y] = soft * rise > rise * rise ? soft : rise;
    }
  }
}

/** Takes out the step that most of a row has, or of the next one: a heavy or wavy range line's. */
function withoutRulings({ columns, rows, clearness }: Ink, rises: Float32Array): void {
  const clear = [...clearness.keys()].filter(
    (x) => clearness[x] > 0.5 && x % (2 * REACH_COLUMNS + 1) === 0,
  );
  const sample = new Float32Array(clear.length);
  const [ups, downs] = [new Float32Array(rows), new Float32Array(rows)];
  for (let y = 0; y < rows; y++) {
    for (let i = 0; i < clear.length; i++) sample[i] = rises[clear[i] * rows + y];
    const rank = Math.floor(RULING_SHARE * sample.sort().length);
    ups[y] = Math.max(0, sample.at(rank) ?? 0);
    downs[y] = Math.min(0, sample.at(-1 - rank) ?? 0);
  }
  const [up, down] = [extremeWithin(ups, 1, 1), extremeWithin(downs, 1, -1)];
  for (let x = 0; x < columns; x++) {
    for (let y = 0, i = x * rows; y < rows; y++, i++) {
      const rise = rises[i];
      rises[i] =
        Math.max(0, rise - clearness[x] * up[y]) + Math.min(0, rise - clearness[x] * down[y]);
    }
  }
}

/** The σ of a sum along a slope, for each unit of its columns' root weight. */
function noiseAlong(
  { columns, rows, clearness }: Ink,
  own: Float32Array,
  slope: number,
  reach: number,
): number {
  const sample: number[] = [];
  for (let n = 0; n < TAIL.samples; n++) {
    const x = reach + Math.floor((n * (columns - 2 * reach)) / TAIL.samples);
    const y = Math.floor(((n * Math.SQRT2) % 1) * rows);
    let [total, weight] = [0, 0];
    for (let k = -reach; k <= reach; k++) {
      total += own[(x + k) * rows + y + Math.round(k * slope)] || 0;
      weight += clearness[x + k];
    }
    if (weight > reach / 2 + 0.3) sample.push(Math.abs(total) / Math.sqrt(weight));
  }
  return quantile(sample, TAIL.share) / TAIL.sigmas;
}

function lookAlong(
  frame: Ink,
  tilt: number,
  reach: number,
  own: Float32Array,
  [up, down]: (Steps | undefined)[],
): void {
  const { columns, rows, clearness } = frame;
  const slope = Math.sinh(tilt);
  const noise = noiseAlong(frame, own, slope, reach);
  // A running sum along each line of this slope.
  const sums = new Float32Array(rows + Math.ceil(Math.abs(slope) * columns) + 1);
  const firstLine = (x: number): number => Math.round((slope > 0 ? columns - x : -x) * slope);
  let weight = 0;
  const take = (x: number, sign: number): void => {
    weight += sign * clearness[x];
    for (let i = x * rows, at = firstLine(x), end = i + rows; i < end; i++)
      sums[at++] += sign * own[i];
  };
  for (let x = 0; x < 2 * reach; x++) take(x, 1);
  for (let x = reach; x < columns - reach; x++) {
    take(x + reach, 1);
    const sigma = Math.hypot(noise * Math.sqrt(Math.abs(weight)), LEAST_SIGMA * (2 * reach + 1));
    // A direction that only crosses an echo at its end has no step of its own in the middle.
    const most = (2 * weight) / clearness[x];
    const least = LEAST_STEP * sigma;
    for (let i = x * rows, at = firstLine(x), end = i + rows; i < end; i++) {
      const total = sums[at++];
      if (!(Math.abs(total) > least)) continue;
      const steps = total > 0 ? up : down;
      if (!steps) continue;
      const sigmas = Math.min(Math.abs(total), most * (total > 0 ? own[i] : -own[i])) / sigma;
      if (sigmas <= steps.sigmas[i]) continue;
      steps.sigmas[i] = sigmas;
      steps.tilts[i] = tilt;
    }
    take(x - reach, -1);
  }
}

/** The steps up into an echo, those down out of it, and those up into a lone dot. */
export function findSteps(frame: Ink): Steps[] {
  const plane = (): Float32Array => new Float32Array(frame.columns * frame.rows);
  const [up, down, dots] = [0, 1, 2].map(() => ({
    sigmas: plane().fill(LEAST_STEP),
    tilts: plane(),
  }));
  const own = plane();
  for (const span of new Set(TILTS.map((tilt) => spanOf(frame, tilt)))) {
    const isLeast = span === spanOf(frame, 0);
    risesOver(frame, span, isLeast ? SOFT.spans * span : span, own);
    if (isLeast) {
      withoutRulings(frame, own);
      lookAlong(frame, DOT_TILT, 0, own, [dots]);
    }
    for (const tilt of TILTS.filter((other) => spanOf(frame, other) === span)) {
      const reach = Math.max(1, Math.round(REACH_COLUMNS / Math.hypot(1, Math.sinh(tilt) / 2)));
      lookAlong(frame, tilt, reach, own, [up, down]);
    }
  }
  return [up, down, dots];
}
