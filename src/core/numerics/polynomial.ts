/** `count` Chebyshev–Lobatto nodes from `low` to `high`, both ends included. */
export const chebyshevNodes = (low: number, high: number, count: number): number[] =>
  Array.from(
    { length: count },
    (_, i) => low + ((high - low) * (1 - Math.cos((Math.PI * i) / (count - 1)))) / 2,
  );

/** The polynomial through the given values, in Newton's form. */
export function polynomialThrough(
  nodes: readonly number[],
  values: readonly number[],
): (x: number) => number {
  const xs = Float64Array.from(nodes);
  const differences = Float64Array.from(values);
  const last = xs.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) {
      differences[i] = (differences[i] - differences[i - 1]) / (xs[i] - xs[i - order]);
    }
  }
  return (x) => {
    let sum = differences[last];
    for (let i = last - 1; i >= 0; i--) sum = sum * (x - xs[i]) + differences[i];
    return sum;
  };
}
