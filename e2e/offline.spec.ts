import { App } from './support/app';
import { simulatedFiles } from './support/frames';
import { staticHost } from './support/staticHost';
import { test as base, expect } from './support/test';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = await staticHost();
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

test.use({ serviceWorkers: 'allow' });

const stored = (app) => expect(app.page.getByText('Ready to work offline.')).toBeVisible();

test('after one visit it all works with no network, under a sub-path', async ({
  app,
  host,
  context,
}) => {
  await stored(app);
  await app.page.close();
  host.stop();
  await context.setOffline(true);

  const offline = await App.open(await context.newPage(), './?from=course');
  await offline.openDemo();
  const inMay = await offline.value('foF2');
  await offline.button('Waves').click();
  await expect(offline.page.locator('.js-plotly-plot').first()).toBeVisible();
  expect(await offline.value('Residual power P')).toBeLessThan(50);

  // Another month needs another table, and its IRI gives the profile's lowest part.
  await offline.button('Digitize').click();
  await offline.button('Time and place').click();
  await offline.fill('Time', '1988-11-20 17:06:30');
  expect(await offline.value('foF2')).toBeCloseTo(inMay, 1);
  const heights = Object.values(await offline.series('profile')).flatMap(({ y }) => y);
  expect(Math.min(...heights)).toBe(100);

  await offline.button('Русский').click();
  await expect(offline.button('Оцифровка')).toBeVisible();
});

test('an update waits to be asked for, reloads no other tab, and keeps the work', async ({
  app,
  page,
  host,
  context,
}) => {
  await stored(app);
  await app.drop(...(await simulatedFiles(1)).all);
  await app.saved();
  const before = await app.document();
  const other = await App.open(await context.newPage());
  for (const tab of [page, other.page]) await tab.evaluate(() => (window.untouched = true));

  host.additions.set('sw.js', '\n// the next release');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText('A new version of Ionowave is ready.')).toBeVisible();
  expect(await page.evaluate(() => window.untouched)).toBe(true);

  await app.fill('Project name', 'Edited at the last moment');
  await Promise.all([page.waitForEvent('load'), app.button('Update now').click()]);
  await app.saved();
  expect(await app.document()).toEqual({ ...before, name: 'Edited at the last moment' });
  await expect(app.button('Update now')).toHaveCount(0);

  await expect(other.page.getByText('Another tab has updated Ionowave.')).toBeVisible();
  expect(await other.page.evaluate(() => window.untouched)).toBe(true);
});

test('it can be installed, and its policy allows no other origin and no inline script', async ({
  app,
  page,
  context,
  complaints,
}) => {
  await stored(app);
  const devTools = await context.newCDPSession(page);
  const { errors, data } = await devTools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(JSON.parse(data)).toMatchObject({ start_url: './', scope: './', display: 'standalone' });

  // A second server of the test's own stands for any other origin.
  const elsewhere = await staticHost();
  const blocked = await page.evaluate(async (url) => {
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = 1' }),
    );
    const refused = await fetch(url, { mode: 'no-cors' }).then(
      () => false,
      () => true,
    );
    return { refused, ran: 'ran' in window };
  }, elsewhere.url);
  elsewhere.stop();
  expect(blocked).toEqual({ refused: true, ran: false });
  await expect.poll(() => complaints.length).toBeGreaterThanOrEqual(3);
  for (const complaint of complaints.splice(0))
    expect(complaint).toContain('Content Security Policy');
});
