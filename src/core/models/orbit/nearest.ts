/** The index of the first of some rising values that is above `value`, or their count. */
export function firstAbove(rising: readonly number[], value: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the nearest of some rising values, of which there is at least one. */
export function nearestIn(rising: readonly number[], value: number): number {
  const after = Math.min(firstAbove(rising, value), rising.length - 1);
  return after > 0 && value - rising[after - 1] < rising[after] - value ? after - 1 : after;
}
