import { decode } from 'fast-png';
import { textFile } from './support/app';
import { dialogOf, exported, readSvg, rowsOf } from './support/exports';
import { plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

test('a plot’s own button saves it as zoomed, and a held wavelength is exported', async ({
  app,
  page,
}) => {
  const files = await simulatedFiles(0, 16);
  await app.drop(files.soundings, files.traces);
  await app.button('Waves').click();
  await app.fill('Wavelength', 3.25);
  await app.settled();
  const { x, y, width, height } = await app.plot('Data and trend').boundingBox();
  await app.dragOnPage([x + 0.4 * width, y + 0.3 * height], [x + 0.6 * width, y + 0.6 * height]);
  const [low, high] = await app.plot('Data and trend').evaluate((plot) => plot.layout.xaxis.range);
  expect(high - low).toBeLessThan(2);

  async function save(label: string, item: RegExp) {
    await page
      .getByRole('img', { name: label })
      .locator('+ .plot-tools')
      .getByRole('button', { name: 'Save this figure' })
      .click();
    return app.download(() => page.getByRole('menuitem', { name: item }).click());
  }
  const svg = await save('Data and trend', /SVG/);
  expect(svg.name).toMatch(/-data-and-trend\.svg$/);
  const latitudes = (await readSvg(page, svg.buffer)).texts.map(Number).filter((tick) => tick > 20);
  expect(latitudes.length).toBeGreaterThan(1);
  expect(latitudes.filter((tick) => tick < low || tick > high)).toEqual([]);
  // This plot is taller than it is wide, so it takes one column.
  expect(decode((await save('Residual power against wavelength', /PNG/)).buffer).width).toBe(2008);

  const [harmonic] = rowsOf(await exported(app, 'Wave fit: CSV'));
  expect(harmonic).toMatchObject({ held: true, wavelength_deg: expect.closeTo(3.25, 9) });
});

test('markup in a name stays text in the report and in SVG', async ({ app, page, context }) => {
  const name = '=<img src=x>&amp;</svg>';
  const files = await simulatedFiles(3);
  const renamed = (file) =>
    textFile(file.name, String(file.buffer).replaceAll(files.frames[0].name, name));
  await app.drop(renamed(files.soundings), renamed(files.traces));
  await app.fill('Project name', '</title><script>alert(1)</script>');

  expect(rowsOf(await exported(app, 'Series: CSV'))[0].id).toBe(`'${name}`);
  const ionogram = await readSvg(page, await exported(app, 'Ionogram with its points: SVG'));
  expect(ionogram.errors).toEqual([]);
  expect(ionogram.texts).toContain(`${name} · 1988-05-31 17:06:30 UT`);
  expect(ionogram.provenance.id).toBe(name);

  const html = String(await exported(app, 'Report of the pass: HTML'));
  const report = await context.newPage();
  await report.setContent(html);
  await expect(report.getByRole('heading', { level: 1 })).toHaveText(
    '</title><script>alert(1)</script>',
  );
  await expect(report.getByRole('cell', { name, exact: true })).toBeVisible();
  await expect(report.locator('script, img, link, [src], [href]')).toHaveCount(0);
  await expect(report.getByRole('img', { name: 'Orbit-plane section' })).toBeVisible();
  await expect(report.getByText('Too few points: the series has 3')).toHaveCount(3);
});

test('the ionogram’s image, points and axes agree on a turned scan', async ({ app, page }) => {
  await app.drop(plainPicture('dot.png', 400, 600, { x: 95, y: 445, size: 10 }));
  await app.button('Export').click();
  await app.button('Ionogram with its points: SVG').click();
  await expect(dialogOf(app).getByRole('status')).toContainText('“dot” is not calibrated.');
  await app.button('Profiles: CSV').click();
  await expect(dialogOf(app).getByRole('status')).toContainText('No frame has a profile yet.');
  await app.button('Close').click();

  // A quarter turn clockwise takes the dot from (100, 450) to (150, 100).
  await app.press('e');
  const frequency = [
    { px: 50, mhz: 1 },
    { px: 150, mhz: 2 },
    { px: 550, mhz: 10 },
  ];
  const depth = [
    { px: 20, km: 0 },
    { px: 340, km: 2000 },
  ];
  await app.drop(textFile('dot.json', JSON.stringify({ frequency, depth })));
  await app.drop(textFile('traces.csv', 'id,mode,f_mhz,depth_km\ndot,O,2,500'));
  const svg = String(await exported(app, 'Ionogram with its points: SVG'));
  const png = decode(await exported(app, 'Ionogram with its points: PNG'));

  await page.setContent(svg);
  const centreOf = async (selector: string) => {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const point = await centreOf('[clip-path] > g');
  expect((await centreOf('.frequency path:has(+ text:text-is("2"))')).x).toBeCloseTo(point.x, 0);
  expect((await centreOf('.depth path:has(+ text:text-is("500"))')).y).toBeCloseTo(point.y, 0);
  const sheet = await page.locator('svg').boundingBox();
  const [column, row] = [point.x - sheet.x, point.y - sheet.y].map((px) =>
    Math.round((px * png.width) / sheet.width),
  );
  const at = png.channels * (row * png.width + column);
  expect([...png.data.subarray(at, at + 3)]).toEqual([255, 0, 0]);
});
