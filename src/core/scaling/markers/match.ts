import { median } from '../../numerics/basics';
import type { Line } from './lines';
import type { Span } from '../../raster/plane';

/** Markers as they should lie: rising positions, in a unit that one of `scales` turns into pixels. */
export interface Pattern {
  positions: readonly number[];
  scales: readonly number[];
  /** The share by which a gap may vary. */
  scatter: number;
}

/**
 * Scores are natural logarithms of how much likelier the lines are with these markers among them
 * than if they all lay at random.
 */
export interface Match {
  score: number;
  scale: number;
  /** For each marker, its line and by how much that beats every other reading; null if it has none. */
  lines: ({ px: number; lead: number } | null)[];
}

/** One marker in twelve may be lost. */
const MISSING = Math.log(1 / 12);
const FAINTEST = 4;
const LONGEST_STEP = 4;
const PLACING_PX = 0.7;
const MOST_SIGMAS = 3.5;

interface Problem {
  places: number[];
  pxs: number[];
  /** What each line is worth as a marker. */
  worth: number[];
  /** Before this pixel a marker is out of the picture, and not missed. */
  firstPx: number;
  scatter: number;
}

/** Viterbi's algorithm: the best score of all that comes before marker i, if that is line j. */
function scoresUpTo({ places, pxs, worth, firstPx, scatter }: Problem): Float64Array {
  const count = pxs.length;
  const scores = new Float64Array(places.length * count);
  places.forEach((place, i) => {
    for (let j = 0; j < count; j++) {
      let missed = 0;
      while (missed < i && pxs[j] - place + places[i - 1 - missed] > firstPx) missed++;
      scores[i * count + j] = missed * MISSING;
    }
    for (let from = Math.max(0, i - LONGEST_STEP); from < i; from++) {
      const gap = place - places[from];
      const sigma = Math.hypot((scatter * gap) / Math.sqrt(i - from), PLACING_PX);
      const base = (i - from - 1) * MISSING - Math.log(Math.sqrt(2 * Math.PI) * sigma);
      for (let j = 1, first = 0; j < count; j++) {
        while (pxs[j] - pxs[first] > gap + MOST_SIGMAS * sigma) first++;
        for (let k = first; k < j && pxs[j] - pxs[k] > gap - MOST_SIGMAS * sigma; k++) {
          const misfit = (pxs[j] - pxs[k] - gap) / sigma;
          const score = scores[from * count + k] + worth[k] + base - (misfit * misfit) / 2;
          if (score > scores[i * count + j]) scores[i * count + j] = score;
        }
      }
    }
  });
  return scores;
}

/**
 * Lines as strong as a weak one are many, so it says little that one lies in the right place. And a
 * marker saturates the receiver, so it is seldom much weaker than the strongest few lines.
 */
function worthOf(lines: readonly Line[], width: number): number[] {
  const strongest = lines.map(({ strength }) => strength).sort((a, b) => b - a);
  const usual = 0.7 * median(strongest.slice(0, 11));
  return lines.map(({ strength }) => {
    const peers = lines.filter((line) => line.strength >= 0.75 * strength).length;
    return Math.log(width / Math.max(peers, 8)) - FAINTEST * Math.max(0, 1 - strength / usual);
  });
}

/** The best reading of the lines as a pattern's markers, which rise to the right. */
export function matchPattern(lines: readonly Line[], columns: Span, pattern: Pattern): Match {
  const { positions, scales, scatter } = pattern;
  const width = columns.end - columns.start;
  const pxs = lines.map(({ px }) => px);
  const worth = worthOf(lines, width);
  const backward = (values: number[]): number[] => values.map((value) => -value).reverse();

  // The best whole reading that has marker i on line j, at any scale.
  const through = new Float64Array(positions.length * pxs.length).fill(-Infinity);
  let [score, scale] = [-Infinity, 0];
  for (const tried of scales) {
    const places = positions.map((position) => position * tried);
    const before = scoresUpTo({ places, pxs, worth, firstPx: columns.start, scatter });
    const after = scoresUpTo({
      places: backward(places),
      pxs: backward(pxs),
      worth: worth.toReversed(),
      firstPx: -columns.end,
      scatter,
    }).reverse();
    for (let at = 0; at < through.length; at++) {
      // The first marker could have been anywhere.
      const total = before[at] + worth[at % pxs.length] + after[at] - Math.log(width);
      if (total > through[at]) through[at] = total;
      if (total > score) [score, scale] = [total, tried];
    }
  }

  const matched = positions.map((_, i) => {
    const row = [...through.subarray(i * pxs.length, (i + 1) * pxs.length)];
    const j = row.findIndex((total) => total > score - 1e-6);
    if (j < 0) return null;
    const otherLines = row.filter((_, k) => k !== j);
    const otherMarkers = through.filter(
      (_, at) => at % pxs.length === j && at !== i * pxs.length + j,
    );
    return { px: pxs[j], lead: score - Math.max(0, ...otherLines, ...otherMarkers) };
  });
  return { score, scale, lines: matched };
}
