import type { Page } from '@playwright/test';

/**
 * Keeps the workers of one job from hearing anything, until the returned function is called.
 * A route cannot hold back their scripts, which the service worker may have cached.
 */
export async function holdWorker(page: Page, job: string) {
  const gate = await page.evaluateHandle((job) => {
    const gate = Promise.withResolvers();
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        if (!options.name.startsWith(job)) return;
        this.postMessage = (...args) => void gate.promise.then(() => super.postMessage(...args));
      }
    };
    return gate;
  }, job);
  return () => gate.evaluate(({ resolve }) => resolve());
}
