import { test as base, expect } from '@playwright/test';
import { serveBuilt } from '../../tools/browser/serveBuilt';
import { App } from './app';

const PLAYWRIGHT_OWN = 'Service Worker registration blocked by Playwright';

/** Collects console noise, uncaught errors and requests to other origins. */
function watch(context, origin: string, complaints: string[]) {
  context.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && message.text() !== PLAYWRIGHT_OWN)
      complaints.push(`console: ${message.text()}`);
  });
  context.on('weberror', (error) => complaints.push(`uncaught: ${error.error().stack}`));
  context.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(origin) && !/^(blob|data):/.test(url)) complaints.push(`request: ${url}`);
  });
}

export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serveBuilt();
      await use(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),

  /** Any of these fails the test, unless the test takes them out because it provoked them. */
  complaints: [
    async ({ context, baseURL }, use) => {
      const complaints = [];
      watch(context, baseURL, complaints);
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],

  /** The app, freshly opened. */
  app: async ({ page }, use) => use(await App.open(page)),

  /** Opens the app in another browser that shares nothing with the first. */
  cleanApp: async ({ browser, baseURL, complaints }, use) => {
    const contexts = [];
    await use(async (options = {}, path = './') => {
      const context = await browser.newContext({
        baseURL,
        viewport: { width: 1366, height: 768 },
        ...options,
      });
      contexts.push(context);
      watch(context, baseURL, complaints);
      return App.open(await context.newPage(), path);
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };
