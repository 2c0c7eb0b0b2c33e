// An ordinary Firefox, such as Debian's firefox-esr, driven over WebDriver BiDi. Playwright's own
// BiDi client sends commands that the ESR lacks, so this one is Puppeteer.
import { expect } from '@playwright/test';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';

const PATIENCE_MS = 90_000;
const TO_NAMED_FOLDER = 2;

export async function openInFirefox(executablePath: string, url: string, downloads: string) {
  mkdirSync(downloads, { recursive: true });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: PATIENCE_MS,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: {
      'intl.accept_languages': 'en-GB',
      'browser.download.folderList': TO_NAMED_FOLDER,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(url);

  const eventually = <T>(read: () => Promise<T> | T) => expect.poll(read, { timeout: PATIENCE_MS });
  const textOf = (selector: string) =>
    page.evaluate((it) => document.querySelector<HTMLElement>(it)?.innerText ?? '', selector);

  return {
    page,
    complaints,
    eventually,
    textOf,
    close: () => browser.close(),

    async press(name: string) {
      const button = await page.waitForFunction(
        (name) =>
          [...document.querySelectorAll('button')].find(
            (each) => !each.disabled && (each.ariaLabel ?? each.textContent) === name,
          ),
        { polling: 100 },
        name,
      );
      await button.asElement().click();
    },

    /** Clicks a pixel of the upright image. */
    async clickImage(x: number, y: number) {
      const [scale, left, top] = await page.$eval('.stage', (stage) => {
        const [scale, , , , left, top] = stage.getAttribute('data-view').split(' ').map(Number);
        const box = stage.getBoundingClientRect();
        return [scale, box.x + left, box.y + top];
      });
      await page.mouse.click(Math.round(left + scale * x), Math.round(top + scale * y));
    },

    /** Firefox keeps a download's own name empty until all of it has come. */
    async downloaded(ending: string) {
      const read = () => {
        const name = readdirSync(downloads).find((each) => each.endsWith(ending));
        return name ? readFileSync(join(downloads, name)) : Buffer.alloc(0);
      };
      await eventually(() => read().length).toBeGreaterThan(0);
      return read();
    },
  };
}
