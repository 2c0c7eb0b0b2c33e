/**
 * A root of `f` between `a` and `b`, where its signs differ (Chandrupatla 1997: inverse quadratic
 * interpolation where that is safe, bisection elsewhere). With no tolerance it runs to machine
 * precision. `f` may be infinite at an end.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 0): number {
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  let t = Number.isFinite(fa - fb) ? Math.min(0.99, Math.max(0.01, fa / (fa - fb))) : 0.5;
  for (let i = 0; i < 200; i++) {
    const x = a + t * (b - a);
    const fx = f(x);
    let c = a;
    let fc = fa;
    if (fx > 0 !== fa > 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const limit = (Number.EPSILON * Math.abs(best) + tolerance) / Math.abs(b - a);
    if (fx === 0 || limit > 0.5) return best;

    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    t =
      phi * phi < xi && (1 - phi) ** 2 < 1 - xi
        ? ((fa / (fb - fa)) * fc) / (fb - fc) +
          ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    t = Math.min(1 - limit, Math.max(limit, t));
  }
  return a;
}
