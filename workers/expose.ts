import { expose } from 'comlink';

/**
 * Serves `api` to the page. The worker also holds a lock under its own name for as long as it
 * lives, so the page learns of its death by being granted that lock.
 */
export function serve(api: object): void {
  const holdLifeline = (): Promise<boolean> =>
    new Promise((held) => {
      // Locks exist only on https and on localhost.
      if (!('locks' in navigator)) {
        held(false);
        return;
      }
      navigator.locks
        .request(self.name, () => {
          held(true);
          return new Promise(() => undefined);
        })
        .catch(() => held(false));
    });
  expose({ ...api, holdLifeline });
}
