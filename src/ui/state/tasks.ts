import { create } from 'zustand';
import { newId } from '../../project/document';
import { Cancelled } from './workers/client';

export interface Task {
  id: string;
  label: string;
  done: number;
  total: number;
  /** The key of the project that it belongs to, if it belongs to one. */
  owner?: string;
  cancel: () => void;
}

export type Progress = (done: number, total: number) => void;

export const useTasks = create<{ tasks: readonly Task[] }>(() => ({ tasks: [] }));

/** The running task that belongs to no project, as an export does. */
export const useTask = (): { task: Task | undefined } => ({
  task: useTasks(({ tasks }) => tasks.find(({ owner }) => owner === undefined)),
});

const changeTasks = (change: (tasks: readonly Task[]) => Task[]): void =>
  useTasks.setState(({ tasks }) => ({ tasks: change(tasks) }));

const lanes = new Map<string, Promise<unknown>>();

/**
 * Runs long work under a progress bar, after any that is running in its lane, which is its label
 * unless another is given. `cancel` must make the work reject with `Cancelled`, as stopping its
 * worker does; the result is then null.
 */
export function runTask<T>(
  label: string,
  cancel: () => void,
  work: (progress: Progress) => Promise<T>,
  { lane = label, owner }: { lane?: string; owner?: string } = {},
): Promise<T | null> {
  async function run(): Promise<T | null> {
    const id = newId();
    changeTasks((tasks) => [...tasks, { id, label, done: 0, total: 1, owner, cancel }]);
    try {
      return await work((done, total) =>
        changeTasks((tasks) =>
          tasks.map((task) => (task.id === id ? { ...task, done, total } : task)),
        ),
      );
    } catch (error) {
      if (error instanceof Cancelled) return null;
      throw error;
    } finally {
      changeTasks((tasks) => tasks.filter((task) => task.id !== id));
    }
  }
  const result = (lanes.get(lane) ?? Promise.resolve()).then(run, run);
  lanes.set(lane, result);
  return result;
}
