const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Where `f` is least on [low, high]: the best of an even scan, narrowed by golden sections
 * between its two neighbours. `f` may return Infinity where it is undefined.
 */
export function findMinimum(
  f: (x: number) => number,
  low: number,
  high: number,
  { steps, tolerance }: { steps: number; tolerance: number },
): number {
  const step = (high - low) / steps;
  let best = low;
  let least = Infinity;
  const visit = (x: number): number => {
    const value = f(x);
    if (value < least) {
      least = value;
      best = x;
    }
    return value;
  };
  for (let i = 0; i <= steps; i++) visit(low + i * step);

  let a = Math.max(low, best - step);
  let b = Math.min(high, best + step);
  let left = b - GOLDEN * (b - a);
  let right = a + GOLDEN * (b - a);
  let atLeft = visit(left);
  let atRight = visit(right);
  while (b - a > tolerance) {
    if (atLeft < atRight) {
      b = right;
      right = left;
      atRight = atLeft;
      left = b - GOLDEN * (b - a);
      atLeft = visit(left);
    } else {
      a = left;
      left = right;
      atLeft = atRight;
      right = a + GOLDEN * (b - a);
      atRight = visit(right);
    }
  }
  return best;
}
