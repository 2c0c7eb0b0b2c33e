// A thread of the pool. A fault here is left unhandled, which ends the run as it would on one thread.
import { parentPort, workerData } from 'node:worker_threads';
import { loadTask, type JobOf, type TaskName } from './tasks';

const run = await loadTask(workerData as TaskName);

async function answer(jobs: JobOf<TaskName>[]): Promise<void> {
  const results = [];
  for (const job of jobs) results.push(await run(job));
  parentPort?.postMessage(results);
}

parentPort?.on('message', (jobs: JobOf<TaskName>[]) => void answer(jobs));
