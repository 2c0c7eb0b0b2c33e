import type { ScalingApi } from '../../../../workers/scaling.worker';
import ScalingWorker from '../../../../workers/scaling.worker?worker';
import { clamp } from '../../../core/numerics/basics';
import { workerClient, type WorkerClient } from './client';

/** Each may hold a decoded scan, so there are few. */
const MOST_WORKERS = 4;

export type Scaler = WorkerClient<ScalingApi>;

export const newScaler = (): Scaler =>
  workerClient<ScalingApi>('scaling', (name) => new ScalingWorker({ name }));

export function newPool(jobs: number): Scaler[] {
  return Array.from(
    { length: clamp(Math.min(navigator.hardwareConcurrency, jobs), 1, MOST_WORKERS) },
    newScaler,
  );
}

/** Cuts a list into one run of neighbours for each worker. */
export const runsOf = <T>(items: readonly T[], count: number): T[][] =>
  Array.from({ length: count }, (_, i) =>
    items.slice(
      Math.round((i * items.length) / count),
      Math.round(((i + 1) * items.length) / count),
    ),
  );
