import { useEffect, useMemo, useRef, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { useShallow } from 'zustand/react/shallow';
import type { InvertedEntry } from '../../project/derived/series';
import { freshInversion, isPending, useInversions } from './inversions';
import { hasManyPasses } from './passes';
import { useProject } from './project';

/** The chosen pass with every frame's inversion, or null while any is still being computed. */
export function useInvertedPass(): InvertedEntry[] | null {
  const pass = useProject((state) => state.pass);
  const failure = useInversions((state) => state.failure);
  // Answers go on coming for the other passes, and must not make this one new.
  const inversions = useInversions(
    useShallow(({ answers }) =>
      pass.some((entry) => isPending(entry, answers))
        ? null
        : pass.map((entry) => freshInversion(entry, answers)),
    ),
  );
  const inverted = useMemo(
    () => inversions && pass.map((entry, i) => ({ entry, inversion: inversions[i] })),
    [pass, inversions],
  );
  if (failure !== null) throw new Error(failure);
  return inverted;
}

/**
 * The result of a worker's job, which should keep its identity while its inputs are the same.
 * One job runs at a time and only the newest waits, so a drag never builds a queue. `busy` means
 * that the result is of an earlier job, which is never one of another project or pass.
 */
export function useJob<T>(job: (() => Promise<T>) | null): { result: T | null; busy: boolean } {
  const [done, setDone] = useState<{ job: unknown; key: string; result: T } | null>(null);
  const key = useProject(
    (state) => state.key + (hasManyPasses(state) ? (state.chosen?.id ?? '') : ''),
  );
  const queue = useRef(Promise.resolve());
  const { showBoundary } = useErrorBoundary();
  useEffect(() => {
    let superseded = false;
    queue.current = queue.current
      .then(async () => {
        if (job && !superseded) setDone({ job, key, result: await job() });
      })
      .catch(showBoundary);
    return () => {
      superseded = true;
    };
  }, [job, key, showBoundary]);
  const own = done?.key === key ? done : null;
  return { result: own?.result ?? null, busy: own?.job !== job };
}
