import { median } from '../../numerics/basics';
import type { Line } from './lines';
import { backward, bestWhole, scoresUpTo, type Problem } from './viterbi';
import type { Span } from '../../raster/plane';

/** Markers as they should lie: rising positions, in a unit that one of `scales` turns into pixels. */
export interface Pattern {
  positions: readonly number[];
  scales: readonly number[];
  /** The standard deviation of each gap, in the same unit. */
  sigmas: readonly number[];
  /** The score that rules out chance. Below it, no marker is given a line. */
  leastScore: number;
}

/**
 * Scores are natural logarithms of how much likelier the lines are with these markers among them
 * than if they all lay at random.
 */
export interface Match {
  score: number;
  /** For each marker, its line and by how much that beats every other reading; null if it has none. */
  lines: ({ px: number; lead: number } | null)[];
}

/** What a marker with no strength at all would cost. */
const FAINTEST = 4;

/** A line with less than this share of a marker's usual strength is not tried as one. */
const LEAST_STRENGTH = 0.15;

/** Interference crowds some bands, so lines are counted mostly within this share of the width. */
const NEARBY = { reach: 0.08, weight: 0.8 };

/** A reading this far behind the best no longer bears on whether that is clear. */
const FARTHEST_RIVAL = 6;

function usualStrength(lines: readonly Line[]): number {
  const strongest = lines.map(({ strength }) => strength).sort((a, b) => b - a);
  return 0.7 * median(strongest.slice(0, 11));
}

/**
 * Lines as strong as a weak one are many, so it says little that one lies in the right place. And a
 * marker saturates the receiver, so it is seldom much weaker than the strongest few lines.
 */
function worthOf(lines: readonly Line[], usual: number, { start, end }: Span): number[] {
  const width = end - start;
  const reach = NEARBY.reach * width;
  return lines.map(({ px, strength }) => {
    const peers = lines.filter((line) => line.strength >= 0.75 * strength);
    const near = peers.filter((line) => Math.abs(line.px - px) < reach);
    const nearWidth = Math.min(end, px + reach) - Math.max(start, px - reach);
    const perPx =
      (NEARBY.weight * near.length) / nearWidth + ((1 - NEARBY.weight) * peers.length) / width;
    return -Math.log(Math.max(perPx, 8 / width)) - FAINTEST * Math.max(0, 1 - strength / usual);
  });
}

/** The best reading of the lines as a pattern's markers, which rise to the right. */
export function matchPattern(all: readonly Line[], columns: Span, pattern: Pattern): Match {
  const { positions, scales, sigmas, leastScore } = pattern;
  const usual = usualStrength(all);
  const lines = all.filter(({ strength }) => strength >= LEAST_STRENGTH * usual);
  const pxs = Float64Array.from(lines, ({ px }) => px);
  const worth = Float64Array.from(worthOf(lines, usual, columns));
  const forward = scales.map((scale) => {
    const problem: Problem = {
      places: Float64Array.from(positions.map((position) => position * scale)),
      variances: Float64Array.from(sigmas.map((sigma) => (sigma * scale) ** 2)),
      pxs,
      worth,
      firstPx: columns.start,
      lastPx: columns.end,
    };
    const before = scoresUpTo(problem);
    return { problem, before, best: bestWhole(problem, before) };
  });
  const winner = forward.reduce((a, b) => (b.best > a.best ? b : a));
  // The first marker could have been anywhere.
  const anywhere = Math.log(columns.end - columns.start);
  const score = winner.best - anywhere;
  if (!(score >= leastScore)) return { score, lines: positions.map(() => null) };

  // The best whole reading that has marker i on line j, at any scale.
  const through = new Float64Array(positions.length * pxs.length).fill(-Infinity);
  for (const { problem, before, best } of forward) {
    if (best < winner.best - FARTHEST_RIVAL) continue;
    const after = scoresUpTo(backward(problem)).reverse();
    for (let at = 0; at < through.length; at++)
      through[at] = Math.max(
        through[at],
        before[at] + worth[at % pxs.length] + after[at] - anywhere,
      );
  }

  const { places } = winner.problem;
  const sweepPx = places[places.length - 1] - places[0];
  const matched = positions.map((_, i) => {
    const row = [...through.subarray(i * pxs.length, (i + 1) * pxs.length)];
    const j = row.findIndex((total) => total > score - 1e-6);
    if (j < 0) return null;
    // The same marker of the next frame is no rival.
    const otherLines = row.filter((_, k) => k !== j && Math.abs(pxs[k] - pxs[j]) < sweepPx);
    const otherMarkers = through.filter(
      (_, at) => at % pxs.length === j && at !== i * pxs.length + j,
    );
    return { px: pxs[j], lead: score - Math.max(0, ...otherLines, ...otherMarkers) };
  });
  return { score, lines: matched };
}
