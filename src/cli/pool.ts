import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { wholeNumber } from './command';
import { loadTask, type JobOf, type ResultOf, type TaskName } from './tasks';

const MOST_THREADS = 256;
/** Each thread holds about 35 MB, so this many keep the command under 500 MB. */
export const MOST_UNASKED_THREADS = 8;
/** How many batches a thread may run ahead of the one awaited, which bounds the memory. */
const BATCHES_AHEAD = 4;
/** Shared among the threads. A larger nursery is quicker, and V8 would give each thread 48 MB. */
const NURSERIES_MB = 64;

/** The value of `--threads`, if it is given. */
export const threadsOption = (value: string | undefined): number | undefined =>
  value === undefined ? undefined : wholeNumber('threads', value, 1, MOST_THREADS);

/** `batch` jobs go in one message, and `worthThread` of them repay starting a thread. */
const SHARING = {
  invert: { batch: 10, worthThread: 150 },
  scale: { batch: 1, worthThread: 4 },
  look: { batch: 1, worthThread: 3 },
  pass: { batch: 1, worthThread: 6 },
};
export type SharedTask = keyof typeof SHARING;

export function threadsFor(task: SharedTask, jobs: number, cores = availableParallelism()): number {
  const worthwhile = Math.floor(jobs / SHARING[task].worthThread);
  return Math.max(1, Math.min(cores, MOST_UNASKED_THREADS, worthwhile));
}

class Pool<Name extends TaskName> {
  private readonly workers: Worker[];
  private readonly idle: Worker[];
  private readonly waiting: ((worker: Worker) => void)[] = [];

  constructor(task: Name, threads: number) {
    // V8 would let each heap grow fourfold between collections.
    setFlagsFromString('--heap-growing-percent=20');
    const script = new URL(/* @vite-ignore */ './worker.js', import.meta.url);
    const maxYoungGenerationSizeMb = Math.max(6, NURSERIES_MB / Math.max(2, threads));
    const options = { workerData: task, resourceLimits: { maxYoungGenerationSizeMb } };
    this.workers = Array.from({ length: threads }, () => new Worker(script, options));
    this.idle = [...this.workers];
  }

  async run(jobs: JobOf<Name>[]): Promise<ResultOf<Name>[]> {
    const worker =
      this.idle.pop() ?? (await new Promise<Worker>((take) => this.waiting.push(take)));
    worker.postMessage(jobs);
    const [results] = (await once(worker, 'message')) as [ResultOf<Name>[]];
    const next = this.waiting.shift();
    if (next) next(worker);
    else this.idle.push(worker);
    return results;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}

/** Does one job on a thread of its own, whose memory is given back whole when it ends. */
export async function runApart<Name extends TaskName>(
  task: Name,
  job: JobOf<Name>,
): Promise<ResultOf<Name>> {
  const pool = new Pool(task, 1);
  try {
    return (await pool.run([job]))[0];
  } finally {
    await pool.close();
  }
}

/**
 * The task's result for each item, in order, whatever the number of threads. Unless that is given,
 * a small batch stays on this thread and a large one takes every core.
 */
export async function* runAll<Name extends SharedTask, Item>(
  task: Name,
  items: readonly Item[],
  jobOf: (item: Item) => JobOf<Name>,
  threads = threadsFor(task, items.length),
): AsyncGenerator<ResultOf<Name>> {
  const { batch } = SHARING[task];
  const size = Math.min(threads, Math.ceil(items.length / batch));
  if (size <= 1) {
    const run = await loadTask(task);
    for (const item of items) yield await run(jobOf(item));
    return;
  }
  const pool = new Pool(task, size);
  const running: Promise<ResultOf<Name>[]>[] = [];
  try {
    for (let first = 0; first < items.length; first += batch) {
      const results = pool.run(items.slice(first, first + batch).map(jobOf));
      // A failure is thrown when its turn comes.
      results.catch(() => undefined);
      running.push(results);
      if (running.length >= size * BATCHES_AHEAD) yield* await running.splice(0, 1)[0];
    }
    for (const results of running) yield* await results;
  } finally {
    await pool.close();
  }
}
