import { defineConfig } from '@playwright/test';
import { findBrowser } from './tools/browser/find';

/** With the unit tests, these fit in the ten minutes of `npm test`. CI runs the others too. */
const MAIN =
  /e2e[\\/](digitize|editor|impatient|keyboard|opening|pass|passes|positions|quality|saving|tape)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `${process.env.IONOWAVE_DIST ?? '.'}/test-results`,
  projects: [
    { name: 'main', testMatch: MAIN },
    { name: 'more', testIgnore: MAIN },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: [['list'], ['json', { outputFile: 'node_modules/.cache/reports/browser.json' }]],
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    // It would store the whole app again for each test. offline.spec.ts lets it run.
    serviceWorkers: 'block',
    actionTimeout: 40_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findBrowser() },
  },
});
