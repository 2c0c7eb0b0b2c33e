import { median } from '../../src/core/numerics/basics';

export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The most that the project allows itself, if it has set a limit. */
  limit?: number;
}

export type Benchmark = () => Promise<Figure[]>;

/** The median time of one call in ms, after a warm-up of the same length. */
export async function medianMs(work: (run: number) => unknown, runs: number): Promise<number> {
  const times = [];
  for (let run = -runs; run < runs; run++) {
    const start = performance.now();
    await work(Math.abs(run));
    if (run >= 0) times.push(performance.now() - start);
  }
  return median(times);
}
