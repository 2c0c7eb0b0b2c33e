import type { Page } from '@playwright/test';
import { median } from '../../src/core/numerics/basics';
import { DAY_MS, isoTime } from '../../src/core/place';
import { csvText } from '../../src/formats/table/write';
import type { Benchmark } from './measure';
import { idle, msFromKey, openFolder, withApp, withFolder } from './page';
import { simulatedSoundings } from './soundings';

const PASSES = 100;
const FRAMES_A_PASS = 50;
/** Not whole days, so that the passes fall at all local times. */
const PASS_STEP_MS = 3.1 * DAY_MS;
/** Every frame is inverted and every pass tested in this time. */
const LONGEST_WAIT_MS = 30 * 60_000;
const SECTION_DRAWN = '.section-view[aria-busy=false] .plot[aria-busy=false]';

/** One simulated pass, flown again every few days. */
function files(): [string, string][] {
  const pass = simulatedSoundings(FRAMES_A_PASS);
  const frames = Array.from({ length: PASSES }, (_, n) =>
    pass.map(({ id, sounding }) => ({ id: `p${n}-${id}`, laterMs: n * PASS_STEP_MS, ...sounding })),
  ).flat();
  const rows = frames.map(({ id, laterMs, place: { timeMs, latDeg, lonDeg, altKm } }) => [
    id,
    isoTime(timeMs + laterMs),
    latDeg,
    lonDeg,
    altKm,
  ]);
  const points = frames.flatMap(({ id, points }) =>
    points.map((p) => [id, p.mode, p.frequencyMhz, p.depthKm]),
  );
  return [
    ['soundings.csv', csvText(['id', 'time', 'lat', 'lon', 'alt_km'], rows)],
    ['traces.csv', csvText(['id', 'mode', 'f_mhz', 'depth_km'], points)],
  ];
}

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

/** From the key for Section until it is drawn, for passes chosen in Digitize. */
async function sectionsMs(page: Page, indices: number[]): Promise<number[]> {
  const times = [];
  for (const index of indices) {
    await press(page, 'Digitize');
    await page.getByLabel('Pass', { exact: true }).selectOption({ index });
    await page.getByRole('application').focus();
    times.push(await msFromKey(page, '2', SECTION_DRAWN));
  }
  return times;
}

/** A trace of minutes would overflow, so this takes the browser's reports of tasks over 50 ms. */
function watchTasks(): { longestMs: number } {
  const watch = { longestMs: 50 };
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      watch.longestMs = Math.max(watch.longestMs, duration);
  }).observe({ type: 'longtask' });
  return watch;
}

async function usePasses(page: Page): Promise<void> {
  await press(page, 'Passes');
  await page.getByRole('table', { name: 'Passes' }).waitFor();
  for (const name of ['Amplitude', 'Amplitude and wavelength', 'Season', 'Overlaid']) {
    await press(page, name);
    await idle(page);
  }
  await page.getByLabel('Overlay every pass').check();
  for (const name of ['Less the trend', 'IRI’s error', 'All three', 'Tracks']) {
    await idle(page);
    await press(page, name);
  }
}

export const passes: Benchmark = () =>
  withFolder(files(), (folder) =>
    withApp(async (page) => {
      page.setDefaultTimeout(LONGEST_WAIT_MS);
      await openFolder(page, folder);
      await page.locator('.js-plotly-plot').waitFor();
      await idle(page);
      const cold = await sectionsMs(page, [99, 98, 97]);
      const watch = await page.evaluateHandle(watchTasks);
      await usePasses(page);
      await idle(page);
      const { longestMs } = await watch.jsonValue();
      const warm = await sectionsMs(page, [10, 30, 50, 70, 90]);
      const size = `${PASSES * FRAMES_A_PASS} frames in ${PASSES} passes`;
      return [
        {
          name: `Opening a pass’s section with ${size}, slowest of 5`,
          value: Math.max(...warm),
          unit: 'ms',
          limit: 1000,
        },
        {
          name: 'The same before its frames are inverted, median',
          value: median(cold),
          unit: 'ms',
        },
        {
          name: 'Longest main-thread task in Passes, or 50 if none is longer',
          value: longestMs,
          unit: 'ms',
          limit: 200,
        },
      ];
    }),
  );
