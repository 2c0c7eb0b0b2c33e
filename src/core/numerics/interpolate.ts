/** Straight lines between points of ascending x, and level beyond the ends. */
export function linearThrough(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  return (x) => {
    let [low, high] = [0, xs.length - 1];
    if (x <= xs[low]) return ys[low];
    if (x >= xs[high]) return ys[high];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (xs[middle] <= x) low = middle;
      else high = middle;
    }
    return ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
  };
}

/** `count` even steps from `low` to `high`, as their `count + 1` ends. */
export const evenSteps = (low: number, high: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) =>
    i === count ? high : low + ((high - low) * i) / count,
  );
