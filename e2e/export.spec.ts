import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { textFile } from './support/app';
import { dialogOf, exported, readPng, readSvg, rowsOf } from './support/exports';
import { simulatedFiles } from './support/frames';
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

test('downloads every export of the demo pass, light whatever the theme', async ({ app, page }) => {
  test.slow();
  await app.openDemo();
  await app.button('Light or dark').click();
  await app.button('Export').click();
  const buttons = dialogOf(app).getByRole('group').getByRole('button');
  await expect(buttons).toHaveCount(48);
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
    async png(file) {
      const { width, darkShare } = await readPng(page, file);
      expect([2008, 4016]).toContain(width);
      expect(Math.round(file.readUInt32BE(file.indexOf('pHYs') + 4) * 0.0254)).toBe(600);
      expect(darkShare).toBeGreaterThan(0.005);
      expect(darkShare).toBeLessThan(0.25);
    },
  };
  const names = new Set();
  for (const button of await buttons.all()) {
    const { name, buffer } = await app.download(() => button.click(PACED));
    await test.step(name, async () => checks[name.split('.').at(-1)](buffer));
    names.add(name);
  }
  expect(names.size).toBe(48);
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
    await expect(buttons).toHaveCount(18);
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
