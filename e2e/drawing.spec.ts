import { expect, test } from './support/test';

test('a double-click shows all of what a plot holds now', async ({ app, page }) => {
  await app.openDemo();
  await app.button('Section').click();
  await app.series('Orbit-plane section');
  await app.button('Distance').click();
  const { x } = (await app.series('Orbit-plane section')).contour;
  const plot = app.plot('Orbit-plane section');
  const range = () => plot.evaluate((element) => element.layout.xaxis.range);
  const box = await plot.boundingBox();
  const at = (share: number) => [box.x + share * box.width, box.y + share * box.height];

  await app.dragOnPage(at(0.3), at(0.6));
  await expect.poll(range).not.toEqual([x[0], x.at(-1)]);
  await page.mouse.move(...at(0.5));
  await expect(plot.locator('.hovertext')).toBeVisible();
  await page.mouse.dblclick(...at(0.5));
  await expect.poll(range).toEqual([x[0], x.at(-1)]);
});

test('a series hidden from the legend stays the hidden one when the list changes', async ({
  app,
}) => {
  await app.openDemo();
  await app.button('Waves').click();
  await app.series('Deviations and fitted wave');
  const plot = app.plot('Deviations and fitted wave');
  const series = () =>
    plot.evaluate(({ data }) => data.map(({ name, visible }) => ({ name, visible })));
  const hidden = async () =>
    (await series()).filter(({ visible }) => visible === 'legendonly').map(({ name }) => name);
  await plot.locator('.traces', { hasText: 'Fitted wave' }).locator('.legendtoggle').click();
  await expect.poll(hidden).toEqual(['Fitted wave']);

  const { length } = await series();
  await app.page
    .getByRole('group', { name: 'Harmonics' })
    .getByRole('button', { name: '2' })
    .click();
  await expect.poll(series).not.toHaveLength(length);
  expect(await hidden()).toEqual(['Fitted wave']);
});

test('the ionogram stays sharp on a screen of another density', async ({ app, page }) => {
  await app.openDemo();
  const densities = () =>
    app.stage
      .locator('.konvajs-content canvas')
      .evaluateAll((layers) => layers.map((layer) => layer.width / layer.clientWidth));
  expect(await densities()).toEqual([1, 1, 1]);
  const devtools = await page.context().newCDPSession(page);
  const screen = { width: 1280, height: 720, deviceScaleFactor: 2, mobile: false };
  await devtools.send('Emulation.setDeviceMetricsOverride', screen);
  await expect.poll(densities).toEqual([2, 2, 2]);
});
