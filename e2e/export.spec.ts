import { decode } from 'fast-png';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { textFile } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { holdWorker } from './support/holdWorker';
import { expect, test } from './support/test';

const CLI = join(process.env.IONOWAVE_DIST ?? 'dist', 'cli/ionowave.js');

function ionowave(...args: string[]) {
  const run = spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });
  expect(run.status, run.stderr).toBe(0);
  return JSON.parse(run.stdout);
}

/** Chromium drops all but ten downloads a second. */
const PACED = { delay: 110 };

const dialogOf = (app) => app.page.getByRole('dialog', { name: 'Export' });

async function exported(app, choice: string) {
  if (!(await dialogOf(app).isVisible())) await app.button('Export').click();
  return (await app.download(() => app.button(choice).click())).buffer;
}

const rowsOf = (csv) =>
  Papa.parse(String(csv), {
    header: true,
    dynamicTyping: (name) => name !== 'time',
    skipEmptyLines: true,
  }).data;

/** What a strict XML parser finds in an SVG. */
const readSvg = (page, svg) =>
  page.evaluate((source) => {
    const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
    const all = (selector) => [...root.querySelectorAll(selector)];
    return {
      errors: all('parsererror, script, foreignObject').map((node) => node.textContent),
      links: [...source.matchAll(/(?:href="|url\(['"]?)(.{5})/g)].map((match) => match[1]),
      width: root.getAttribute('width'),
      texts: all('text').map((node) => node.textContent),
      provenance: JSON.parse(root.querySelector('desc').textContent),
    };
  }, String(svg));

test('downloads every export of the demo pass, light whatever the theme', async ({ app, page }) => {
  test.slow();
  await app.openDemo();
  await app.button('Light or dark').click();
  await app.button('Export').click();
  const buttons = dialogOf(app).getByRole('group').getByRole('button');
  await expect(buttons).toHaveCount(41);
  const checks = {
    ionowave: (file) => expect(file.toString('latin1', 0, 2)).toBe('PK'),
    html: (file) => expect(String(file)).toContain('This report holds simulated data.'),
    csv: (file) => expect(rowsOf(file).at(-1)).toMatchObject({ simulated: true, map: 'ursi' }),
    json: (file) => expect(JSON.parse(file)).toMatchObject({ simulated: true, map: 'ursi' }),
    mat: (file) => expect(file.toString('latin1', 0, 10)).toBe('MATLAB 5.0'),
    nc: (file) => expect(file.toString('latin1')).toMatch(/^CDF.*ionowave_version/s),
    async svg(file) {
      const { errors, links, width, texts, provenance } = await readSvg(page, file);
      expect([errors, links.filter((link) => !/^(#|data:)/.test(link))]).toEqual([[], []]);
      expect(['85mm', '170mm']).toContain(width);
      expect(texts).toContain('Simulated');
      expect(provenance).toMatchObject({ simulated: 'true', map: 'ursi' });
      expect(String(file)).not.toContain('rgb(23, 30, 38)');
    },
    png(file) {
      const { width, data, channels, resolution } = decode(file);
      expect([2008, 4016]).toContain(width);
      expect(Math.round(resolution.x * 0.0254)).toBe(600);
      let dark = 0;
      for (let i = 0; i < data.length; i += channels) if (data[i] < 128) dark++;
      expect((dark * channels) / data.length).toBeGreaterThan(0.005);
      expect((dark * channels) / data.length).toBeLessThan(0.25);
    },
  };
  const names = new Set();
  for (const button of await buttons.all()) {
    const { name, buffer } = await app.download(() => button.click(PACED));
    await test.step(name, async () => checks[name.split('.').at(-1)](buffer));
    names.add(name);
  }
  expect(names.size).toBe(41);
});

test('the command line makes of the exports what the screen shows', async ({ app }, info) => {
  const files = await simulatedFiles(1, 16);
  await app.drop(...files.all);
  await app.button('Method').click();
  await app.page.getByLabel('IRI foF2 map').selectOption('CCIR');
  const shown = [await app.value('foF2'), await app.value('hmF2')];
  const shownSigma = Number(/± ([\d.]+) MHz/.exec(await app.page.locator('main').innerText())[1]);

  mkdirSync(info.outputDir, { recursive: true });
  async function saved(choice: string, name: string) {
    writeFileSync(info.outputPath(name), await exported(app, choice));
    return info.outputPath(name);
  }
  const profiles = JSON.parse(await exported(app, 'Profiles: JSON'));
  const [first] = profiles.soundings;
  expect(first.foF2_mhz).toBeCloseTo(shown[0], 2);
  expect(first.hmF2_km).toBeCloseTo(shown[1], 0);
  expect(first.foF2_sigma_mhz).toBeCloseTo(shownSigma, 2);
  const again = ionowave(
    ...['invert', '--json', '--method', profiles.method, '--out', info.outputPath('again')],
    ...['--soundings', await saved('Soundings table: CSV', 'soundings.csv')],
    ...['--traces', await saved('Traces and residuals: CSV', 'traces.csv')],
  );
  // The browser's and Node's mathematical functions need not agree in the last bit.
  const closeTo = (value) =>
    JSON.parse(JSON.stringify(value), (_, each) =>
      typeof each === 'number' ? expect.closeTo(each, 6 - Math.log10(Math.abs(each) || 1)) : each,
    );
  expect(profiles.soundings).toMatchObject(closeTo(again.soundings));

  const series = await saved('Series: CSV', 'series.csv');
  expect(rowsOf(readFileSync(series))).toMatchObject(
    closeTo(
      rowsOf(readFileSync(info.outputPath('again/series.csv'))).map(({ file, ...row }) => row),
    ),
  );
  const waves = JSON.parse(await exported(app, 'Wave fit: JSON'));
  const fitted = ionowave('waves', series, '--column', 'foF2_mhz', '--fit', waves.fit, '--json');
  const { harmonics, points, alpha, false_alarm_probability } = fitted;
  expect(waves).toMatchObject(closeTo({ harmonics, points, alpha, false_alarm_probability }));
  expect(waves).toMatchObject({ fit: 'joint', method: 'smooth', map: 'ccir' });

  const mat = await saved('Traces and residuals: MAT', 'traces.mat');
  const imported = spawnSync(process.execPath, [
    CLI,
    'import',
    mat,
    '--out',
    info.outputPath('mat'),
  ]);
  expect(imported.status, String(imported.stderr)).toBe(0);
  expect(rowsOf(await exported(app, 'Traces and residuals: CSV'))).toMatchObject(
    rowsOf(readFileSync(info.outputPath('mat/traces.csv'))),
  );

  await app.button('Close').click();
  await app.button('Waves').click();
  await app.settled();
  const row = await app.page
    .getByRole('table', { name: 'Harmonics' })
    .locator('tbody td')
    .first()
    .innerText();
  const [amplitude, margin] = row.match(/[\d.]+/g);
  const asShown = (value) => value.toFixed(amplitude.split('.')[1].length);
  const [exact] = waves.harmonics;
  expect([exact.amplitude, exact.amplitude_ci95].map(asShown)).toEqual([amplitude, margin]);
});

test('data files are the same in Russian, and open again in the app', async ({ app, cleanApp }) => {
  const files = await simulatedFiles(1, 14);
  const traces = String(files.traces.buffer)
    .replace('depth_km', 'depth_km,source')
    .replace(/(\n.*){5}/, '$&,automatic');
  await app.drop(
    ...files.images,
    files.soundings,
    files.calibrationFile,
    textFile('t.csv', traces),
  );
  const foF2 = await app.value('foF2');

  async function dataFiles() {
    await app.page.keyboard.press('Control+e');
    const buttons = app.page.getByRole('button', { name: /: (CSV|JSON|MAT|netCDF)$/ });
    await expect(buttons).toHaveCount(15);
    const all = [];
    for (const button of await buttons.all())
      all.push(await app.download(() => button.click(PACED)));
    await app.page.keyboard.press('Escape');
    return all;
  }
  const english = await dataFiles();
  await app.button('Русский').click();
  await expect(app.page.locator('html')).toHaveAttribute('lang', 'ru');
  const differing = (await dataFiles()).filter(
    ({ buffer }, i) => !buffer.equals(english[i].buffer),
  );
  expect(differing.map(({ name }) => name)).toEqual([]);

  const again = await cleanApp();
  await again.drop(...english.filter(({ name }) => /-(soundings\.csv|traces\.json)$/.test(name)));
  await expect(again.frames).toHaveCount(14);
  expect(await again.value('foF2')).toBe(foF2);
  const ionogram = await readSvg(
    again.page,
    await exported(again, 'Ionogram with its points: SVG'),
  );
  expect(ionogram.texts).toContain('Found automatically');
  expect(ionogram.provenance.automatic_points).toBe(1);
});

test('an export waits for the inversions, and can be cancelled', async ({ app, page }) => {
  const files = await simulatedFiles(2);
  const release = await holdWorker(page, 'inversion');
  const chooser = page.waitForEvent('filechooser');
  await app.menu('Project', 'Open files…');
  await (
    await chooser
  ).setFiles([files.soundings, files.traces].map((file) => ({ ...file, mimeType: '' })));
  await expect(app.frames).toHaveCount(2);
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));

  await app.button('Export').click();
  await app.button('Profiles: CSV').click();
  await app.button('Cancel').click();
  await expect(page.locator('progress')).toHaveCount(0);

  const series = exported(app, 'Series: CSV');
  await expect(app.button('Cancel')).toBeVisible();
  await release();
  expect(rowsOf(await series).map((row) => row.status)).toEqual(['ok', 'ok']);
  expect(downloads).toEqual([expect.stringMatching(/series\.csv$/)]);
});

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
  expect(decode((await save('Residual power against wavelength', /PNG/)).buffer).width).toBe(4016);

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
