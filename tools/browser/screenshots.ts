// Remakes the manual's pictures from the built app, on the simulated demo pass.
import { chromium } from '@playwright/test';
import { findBrowser } from './find';
import { serveBuilt } from './serveBuilt';

const VIEWS = ['Digitize', 'Section', 'Waves', 'Lab'];

const server = await serveBuilt();
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
  await page.addInitScript("localStorage.setItem('ionowave.guide', 'seen')");
  await page.goto(server.url);
  await page.getByRole('button', { name: 'Open the demo pass' }).click();
  await page.locator('.js-plotly-plot').waitFor();
  for (const view of VIEWS) {
    await page.getByRole('navigation', { name: 'Views' }).getByText(view).click();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true], .notice'));
    await page.screenshot({ path: `docs/images/${view.toLowerCase()}.png` });
  }
} finally {
  await browser.close();
  server.stop();
}
