import { chromium, type Page } from '@playwright/test';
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
