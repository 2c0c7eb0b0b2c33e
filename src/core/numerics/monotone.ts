/**
 * The piecewise cubic through two or more points of ascending x that never overshoots them (Fritsch
 * and Butland 1984). It runs straight on beyond the ends.
 */
export function monotoneThrough(
  xs: readonly number[],
  ys: readonly number[],
): (x: number) => number {
  const last = xs.length - 1;
  const steps = xs.slice(1).map((x, i) => x - xs[i]);
  const chords = steps.map((step, i) => (ys[i + 1] - ys[i]) / step);
  function endSlope(near: number, far: number): number {
    if (last < 2) return chords[near];
    const bend = ((chords[near] - chords[far]) * steps[near]) / (steps[near] + steps[far]);
    const ratio = 1 + bend / chords[near];
    return ratio > 0 ? chords[near] * Math.min(3, ratio) : 0;
  }
  const slopes = xs.map((_, i) => {
    if (i === 0) return endSlope(0, 1);
    if (i === last) return endSlope(last - 1, last - 2);
    if (chords[i - 1] * chords[i] <= 0) return 0;
    const [before, after] = [2 * steps[i] + steps[i - 1], steps[i] + 2 * steps[i - 1]];
    return (before + after) / (before / chords[i - 1] + after / chords[i]);
  });
  return (x) => {
    if (x <= xs[0]) return ys[0] + slopes[0] * (x - xs[0]);
    if (x >= xs[last]) return ys[last] + slopes[last] * (x - xs[last]);
    let [i, above] = [0, last];
    while (above - i > 1) {
      const middle = (i + above) >> 1;
      if (xs[middle] <= x) i = middle;
      else above = middle;
    }
    const t = (x - xs[i]) / steps[i];
    const bend = (slopes[i] - chords[i]) * (1 - t) - (slopes[i + 1] - chords[i]) * t;
    return ys[i] + (x - xs[i]) * (chords[i] + (1 - t) * bend);
  };
}
