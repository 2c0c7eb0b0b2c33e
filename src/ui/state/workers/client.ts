import { wrap, type Remote } from 'comlink';
import { t } from '../../../core/language/translate';
import { newId } from '../../../project/document';
import { notify } from '../notices';

/** Where a death cannot be seen directly, a call this long unanswered counts as one. */
const SILENCE_MS = 120_000;

class WorkerDied extends Error {}

/** What a call rejects with when `stop` ends it. */
export class Cancelled extends Error {}

interface Running<Api> {
  remote: Remote<Api>;
  /** Rejects each call still waiting for its answer. */
  waiting: Set<(error: Error) => void>;
  hasLifeline: boolean;
  end: (error: Error) => void;
}

export interface WorkerClient<Api> {
  /** If the worker dies under the call, the call is made once more in a new one. */
  call: <T>(job: (remote: Remote<Api>) => Promise<T>) => Promise<T>;
  /** Ends the worker and whatever it is doing. The next call starts a new one. */
  stop: () => void;
}

/** A worker that starts on first use, and is reported and replaced if it dies. */
export function workerClient<Api>(job: string, spawn: (name: string) => Worker): WorkerClient<Api> {
  let running: Running<Api> | null = null;

  function start(): Running<Api> {
    const name = `${job} ${newId()}`;
    const worker = spawn(name);
    const remote = wrap<Api & { holdLifeline: () => boolean }>(worker);
    const self: Running<Api> = {
      remote: remote,
      waiting: new Set(),
      hasLifeline: false,
      end(error) {
        if (running !== self) return;
        running = null;
        worker.terminate();
        if (error instanceof WorkerDied) {
          notify('warning', t('A background worker stopped and is being restarted.'));
        }
        for (const reject of self.waiting) reject(error);
      },
    };
    const died = (): void => self.end(new WorkerDied(t('A background worker stopped.')));
    worker.addEventListener('error', died);
    void (remote as Remote<{ holdLifeline: () => boolean }>).holdLifeline().then(async (held) => {
      self.hasLifeline = held;
      if (held) await navigator.locks.request(name, died);
    });
    return self;
  }

  function attempt<T>(work: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    const worker = (running ??= start());
    return new Promise<T>((resolve, reject) => {
      worker.waiting.add(reject);
      const timer = setTimeout(() => {
        if (!worker.hasLifeline)
          worker.end(new WorkerDied(t('A background worker does not answer.')));
      }, SILENCE_MS);
      void work(worker.remote)
        .then(resolve, (error: unknown) => {
          // A worker remembers a failed download of its code or tables, so it is not used again.
          // Comlink hands back a plain Error, which keeps only the name of the one that was thrown.
          if (error instanceof Error && error.name === 'TypeError') worker.end(error);
          reject(error instanceof Error ? error : new Error(String(error)));
        })
        .finally(() => {
          clearTimeout(timer);
          worker.waiting.delete(reject);
        });
    });
  }

  return {
    stop: () => running?.end(new Cancelled()),
    call: (work) =>
      attempt(work).catch((error: unknown) => {
        if (error instanceof WorkerDied) return attempt(work);
        throw error;
      }),
  };
}
