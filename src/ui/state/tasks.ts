import { create } from 'zustand';
import { Cancelled } from './workers/client';

interface Task {
  label: string;
  done: number;
  total: number;
  cancel: () => void;
}

export const useTask = create<{ task: Task | null }>(() => ({ task: null }));

let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs long work under a progress bar, after any that is running. `cancel` must make the work
 * reject with `Cancelled`, as stopping its worker does; the result is then null.
 */
export function runTask<T>(
  label: string,
  cancel: () => void,
  work: (progress: (done: number, total: number) => void) => Promise<T>,
): Promise<T | null> {
  async function run(): Promise<T | null> {
    let running = true;
    const progress = (done: number, total: number): void => {
      if (running) useTask.setState({ task: { label, done, total, cancel } });
    };
    progress(0, 1);
    try {
      return await work(progress);
    } catch (error) {
      if (error instanceof Cancelled) return null;
      throw error;
    } finally {
      running = false;
      useTask.setState({ task: null });
    }
  }
  const result = queue.then(run, run);
  queue = result;
  return result;
}
