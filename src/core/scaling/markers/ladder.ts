import { mean, median, sum } from '../../numerics/basics';
import type { Line } from './lines';

/** A range line, counted in steps from the first one seen. */
export interface Rung {
  px: number;
  step: number;
}

const LEAST_RUNGS = 6;
const LEAST_GAP_PX = 8;

const tolerancePx = (gapPx: number, steps: number): number => 0.7 + 0.04 * gapPx * Math.sqrt(steps);

/** A cathode-ray tube's sweep is not quite even, so each gap is predicted from those before it. */
function climb(lines: readonly Line[], first: Line, firstGap: number): Rung[] {
  const rungs = [{ px: first.px, step: 0 }];
  let gap = firstGap;
  for (let steps = 1; steps <= 3; steps++) {
    const last = rungs[rungs.length - 1];
    const off = ({ px }: Line): number => Math.abs(px - last.px - steps * gap);
    const nearest = lines.reduce((a, b) => (off(b) < off(a) ? b : a));
    if (off(nearest) > tolerancePx(gap, steps)) continue;
    rungs.push({ px: nearest.px, step: last.step + steps });
    gap = (gap + (nearest.px - last.px) / steps) / 2;
    steps = 0;
  }
  return rungs;
}

/** The evenly spaced lines, if they are most of the strong lines that there are. */
export function findLadder(all: readonly Line[]): Rung[] {
  if (all.length < LEAST_RUNGS) return [];
  const strongest = all.map(({ strength }) => strength).sort((a, b) => b - a);
  const lines = all.filter(({ strength }) => strength >= 0.3 * strongest[LEAST_RUNGS - 1]);
  const score = (rungs: Rung[]): number => 2 * rungs.length - (rungs.at(-1)?.step ?? 0);
  let best: Rung[] = [];
  lines.forEach((first, i) => {
    for (const second of lines.slice(i + 1, i + 8)) {
      if (second.px - first.px < LEAST_GAP_PX) continue;
      const rungs = climb(lines, first, second.px - first.px);
      if (score(rungs) > score(best)) best = rungs;
    }
  });
  if (best.length < LEAST_RUNGS || best.length < 0.7 * (best[best.length - 1].step + 1)) return [];

  const isRung = ({ px }: Line): boolean => best.some((rung) => rung.px === px);
  const usual = median(lines.filter(isRung).map(({ strength }) => strength));
  const strays = lines.filter((line) => !isRung(line) && line.strength > 0.6 * usual);
  return strays.length <= 0.45 * best.length ? best : [];
}

/** The least-squares parabola through the rungs, which gives the place of any step. */
export function rulerOf(rungs: readonly Rung[]): (step: number) => number {
  // Forsythe's polynomials are orthogonal over the steps, so each coefficient stands alone.
  const over = (term: (rung: Rung) => number): number => mean(rungs.map(term));
  const middle = over(({ step }) => step);
  const variance = over(({ step }) => (step - middle) ** 2);
  const skew = over(({ step }) => (step - middle) ** 3) / variance;
  const terms = [
    () => 1,
    (step: number) => step - middle,
    (step: number) => (step - middle) * (step - middle - skew) - variance,
  ];
  const weights = terms.map(
    (term) => over(({ px, step }) => px * term(step)) / over(({ step }) => term(step) ** 2),
  );
  return (step) => sum(terms.map((term, i) => weights[i] * term(step)));
}

/** A ladder carried on at both ends, for as long as there is a line at each next step. */
export function extended(ladder: readonly Rung[], lines: readonly Line[]): Rung[] {
  const rungs = [...ladder];
  for (const way of [1, -1]) {
    for (;;) {
      const [end, inner] = [rungs[rungs.length - 1], rungs[rungs.length - 3]];
      const gapPx = (end.px - inner.px) / Math.abs(end.step - inner.step);
      const next = lines.find(
        ({ px }) => Math.abs(px - end.px - gapPx) <= tolerancePx(way * gapPx, 1),
      );
      if (!next) break;
      rungs.push({ px: next.px, step: end.step + way });
    }
    rungs.reverse();
  }
  return rungs.map(({ px, step }) => ({ px, step: step - rungs[0].step }));
}
