import { chromium, type Page } from '@playwright/test';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../browser/find';
import { serveBuilt } from '../browser/serveBuilt';

/** Runs `work` on the built app in a new browser. */
export async function withApp<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const { url, stop } = await serveBuilt();
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    return await work(page);
  } finally {
    await browser.close();
    stop();
  }
}

export async function openFolder(page: Page, folder: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a folder…' }).click();
  await (await chooser).setFiles(folder);
  await page.getByRole('application').waitFor();
}

/** Waits until nothing is being read, decoded, computed or saved. */
export async function idle(page: Page): Promise<void> {
  await page.waitForFunction(
    () =>
      !document.querySelector('[aria-busy=true], progress, .frame-row.pending, .save-state.saving'),
  );
}

export async function withFolder<T>(
  files: Iterable<[string, string | Uint8Array]>,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'ionowave-'));
  try {
    for (const [name, content] of files) await writeFile(join(folder, name), content);
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** From a key press until the selector has matched and a frame has been painted, in ms. */
export async function msFromKey(page: Page, key: string, done: string): Promise<number> {
  const timing = await page.evaluateHandle((selector) => {
    const ms = new Promise<number>((resolve) => {
      const pressed = ({ timeStamp }: KeyboardEvent): void => {
        const check = (): void => {
          if (document.querySelector(selector))
            setTimeout(() => resolve(performance.now() - timeStamp));
          else requestAnimationFrame(check);
        };
        requestAnimationFrame(check);
      };
      addEventListener('keydown', pressed, { once: true });
    });
    return { ms };
  }, done);
  await page.keyboard.press(key);
  const ms = await timing.evaluate((handle) => handle.ms);
  await idle(page);
  return ms;
}

/** The longest main-thread task during `work`, by the browser's own trace. */
export async function longestTaskMs(page: Page, work: () => Promise<void>): Promise<number> {
  const browser = page.context().browser();
  await browser?.startTracing(page, {
    categories: ['disabled-by-default-devtools.timeline', '__metadata'],
  });
  await work();
  await idle(page);
  const { traceEvents } = JSON.parse(String(await browser?.stopTracing())) as {
    traceEvents: { name: string; tid: number; dur?: number; args?: { name?: string } }[];
  };
  const main = traceEvents
    .filter((event) => event.args?.name === 'CrRendererMain')
    .map((event) => event.tid);
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && main.includes(event.tid));
  if (tasks.length === 0) throw new Error('The trace holds no main-thread task.');
  return tasks.reduce((longest, task) => Math.max(longest, (task.dur ?? 0) / 1000), 0);
}
