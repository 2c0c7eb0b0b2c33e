export interface Vertex {
  at: number[];
  value: number;
}

const MOST_STEPS_PER_DIMENSION = 400;

/**
 * A local minimum by the simplex method (Nelder and Mead 1965). It ends when the simplex is
 * smaller than `tolerance` in every coordinate, and is never worse than `start`.
 */
export function nelderMead(
  f: (at: readonly number[]) => number,
  start: readonly number[],
  { step, tolerance }: { step: number; tolerance: number },
): Vertex {
  const size = start.length;
  const vertexAt = (at: number[]): Vertex => ({ at, value: f(at) });
  const toward = (from: number[], to: number[], share: number): Vertex =>
    vertexAt(from.map((x, i) => x + share * (to[i] - x)));
  const byValue = (a: Vertex, b: Vertex): number => a.value - b.value;

  let simplex = Array.from({ length: size + 1 }, (_, corner) =>
    vertexAt(start.map((x, i) => (i === corner - 1 ? x + step : x))),
  ).sort(byValue);
  const centre = start.map(() => 0);

  for (let steps = 0; steps < MOST_STEPS_PER_DIMENSION * size; steps++) {
    const [best, worst] = [simplex[0], simplex[size]];
    let width = 0;
    for (let i = 0; i < size; i++) {
      let total = 0;
      for (let j = 0; j < size; j++) {
        total += simplex[j].at[i];
        width = Math.max(width, Math.abs(simplex[j + 1].at[i] - best.at[i]));
      }
      centre[i] = total / size;
    }
    if (width < tolerance) break;

    let next = toward(centre, worst.at, -1);
    if (next.value < best.value) {
      const expanded = toward(centre, worst.at, -2);
      if (expanded.value < next.value) next = expanded;
    } else if (next.value >= simplex[size - 1].value) {
      const toBeat = Math.min(next.value, worst.value);
      next = toward(centre, worst.at, next.value < worst.value ? -0.5 : 0.5);
      if (next.value >= toBeat) {
        simplex = simplex.map((v) => (v === best ? v : toward(best.at, v.at, 0.5))).sort(byValue);
        continue;
      }
    }
    let rank = size;
    for (; rank > 0 && next.value < simplex[rank - 1].value; rank--) {
      simplex[rank] = simplex[rank - 1];
    }
    simplex[rank] = next;
  }
  return simplex[0];
}
