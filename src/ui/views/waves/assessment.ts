import { useEffect, useMemo, useState } from 'react';
import type { AnalysisApi } from '../../../../workers/analysis.worker';
import AnalysisWorker from '../../../../workers/analysis.worker?worker';
import type { WaveAnalysis } from '../../../core/waves/types';
import { useJob } from '../../state/usePassResult';
import { workerClient } from '../../state/workers/client';

/** A drag makes many fits, and only the one that it rests on is tested. */
const REST_MS = 200;

/** A worker of its own, so that a new fit never waits behind the surrogates of an old one. */
const significanceWorker = workerClient<AnalysisApi>(
  'significance',
  (name) => new AnalysisWorker({ name }),
);

export type Assessed = ReturnType<AnalysisApi['assess']>;

/** The assessment of this very analysis, or null until there is one. */
export function useAssessment(analysis: WaveAnalysis | null): Assessed | null {
  const [rested, setRested] = useState<WaveAnalysis | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setRested(analysis), REST_MS);
    return () => clearTimeout(timer);
  }, [analysis]);
  const { result, busy } = useJob(
    useMemo(
      () => rested && (() => significanceWorker.call(async (worker) => worker.assess(rested))),
      [rested],
    ),
  );
  return busy || rested !== analysis || !analysis ? null : result;
}
