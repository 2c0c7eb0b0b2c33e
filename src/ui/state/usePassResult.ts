import { useEffect, useMemo, useRef, useState } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import type { InvertedEntry } from '../../project/derived/series';
import { freshInversion, isPending, useInversions } from './inversions';
import { useProject } from './project';

/** The pass with every frame's inversion, or null while any is still being computed. */
export function useInvertedPass(): InvertedEntry[] | null {
  const pass = useProject((state) => state.pass);
  const { answers, failure } = useInversions();
  const inverted = useMemo(
    () =>
      pass.some((entry) => isPending(entry, answers))
        ? null
        : pass.map((entry) => ({ entry, inversion: freshInversion(entry, answers) })),
    [pass, answers],
  );
  if (failure !== null) throw new Error(failure);
  return inverted;
}

/**
 * The result of a worker's job, which should keep its identity while its inputs are the same.
 * One job runs at a time and only the newest waits, so a drag never builds a queue. `busy` means
 * that the result is of an earlier job, which is never one of another project.
 */
export function useJob<T>(job: (() => Promise<T>) | null): { result: T | null; busy: boolean } {
  const [done, setDone] = useState<{ job: unknown; key: string; result: T } | null>(null);
  const key = useProject((state) => state.key);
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
