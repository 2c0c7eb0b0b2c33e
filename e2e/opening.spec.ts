import { decode } from 'fast-png';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { tracesMat } from '../src/formats/mat/traces';
import { ionogramCdf, START_MS } from '../test/files/cdf';
import { simulatedWav } from '../test/files/tape';
import { textFile } from './support/app';
import { simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

const sample = (path: string) => `test/samples/${path}`;
const renamed = (path: string, name: string, length?: number) => ({
  name,
  buffer: readFileSync(path).subarray(0, length),
});

test('every kind of image opens the right way up, whatever its name', async ({ app, page }) => {
  const cards = [
    'card-16-bit.tif',
    'card.bmp',
    'card.gif',
    'card.webp',
    'card-exif-6.jpg',
    'card-exif-6.png',
  ];
  await app.drop(...cards.map((name, i) => renamed(sample(`images/${name}`), `card${i}.dat`)));
  await expect(app.frames).toHaveCount(cards.length);
  for (const i of cards.keys()) {
    await app.frames.nth(i).click();
    await app.settled();
    const greyAt = async (...at: [number, number]) => {
      const [x, y] = await app.onPage(...at);
      return decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data[0];
    };
    expect([await greyAt(16, 8), await greyAt(88, 8), await greyAt(88, 56)], cards[i]).toEqual(
      [0, 255, 128].map((grey) => expect.closeTo(grey, -1.3)),
    );
  }
});

test('files that cannot be opened are each named with the cause, and the others open', async ({
  app,
}) => {
  await app.drop(
    renamed(sample('images/card-rgb.jpg'), 'half.jpg', 500),
    renamed(sample('tables/pass.xlsx'), 'half.xlsx', 2000),
    renamed(sample('tables/foreign.mat'), 'half.mat', 170),
    textFile('a.png', 'Only words.'),
    textFile('paper.pdf', '%PDF-1.4'),
    textFile('nothing.csv', ''),
    sample('images/card.bmp'),
  );
  await expect(app.frames).toHaveCount(1);
  await expect(app.notices.getByRole('listitem')).toHaveText([
    /^a\.png: This is a text file, not PNG data/,
    /^half\.jpg: .*cut short/,
    /^half\.mat: .*cut short/,
    /^half\.xlsx: .*cut short/,
    /^nothing\.csv: The file is empty/,
    /^paper\.pdf: This is a PDF document/,
  ]);
});

test('a workbook gives its soundings and its traces', async ({ app }) => {
  await app.drop(sample('tables/pass.xlsx'));
  await expect(app.frames).toHaveText([/17:06:30/, /17:06:38/]);
  expect((await app.document()).frames.map((frame) => frame.points.length)).toEqual([2, 1]);
});

test('WebPlotDigitizer’s export becomes the open frame’s trace', async ({ app, page }) => {
  const { images, soundings, calibrationFile, frames } = await simulatedFiles(1);
  await app.drop(...images, soundings, calibrationFile);
  const points = frames[0].points
    .filter(({ mode }) => mode === 'X')
    .map((p) => `${p.frequencyMhz}, ${p.depthKm}`);
  await app.drop(textFile('Default Dataset.csv', points.join('\n')));
  await expect(app.button('Open')).toBeDisabled();
  await page.getByLabel('The trace is').selectOption('X');
  await app.button('Open').click();
  await expect(app.frames).toHaveText([/MHz/]);
  expect((await app.value('foF2')) / frames[0].truth.foF2Mhz).toBeCloseTo(1, 1);
});

test('a series with headers of its own is mapped, and goes straight to Waves', async ({
  app,
  page,
}) => {
  const { frames } = await simulatedFiles(0, 49);
  const rows = frames.map(({ place, truth }) =>
    [
      new Date(place.timeMs + 3 * 3_600_000).toISOString().slice(0, 19),
      place.latDeg,
      place.lonDeg,
      place.altKm,
      truth.foF2Mhz,
    ]
      .join(';')
      .replaceAll('.', ','),
  );
  await app.drop(
    textFile('ряд.csv', ['Время;Широта;Долгота;Высота;Критическая', ...rows].join('\n')),
  );
  await page.getByLabel('foF2, MHz').selectOption('Критическая');
  await page.getByLabel('These times are in').selectOption('UT+3 (Moscow standard)');
  await app.button('Open').click();
  await expect(page.getByRole('table', { name: 'Harmonics' })).toContainText(/0\.2[1-4]/);
  expect(await app.value('Points fitted')).toBe(49);
  expect((await app.document()).frames[0].attributes.timeMs).toBe(frames[0].place.timeMs);
});

test('MAT files of one layout are mapped once', async ({ app, page }) => {
  await app.drop(
    ...['one.mat', 'two.mat'].map((name) => renamed(sample('tables/foreign.mat'), name)),
  );
  await page.getByLabel('Virtual depth, km').selectOption('Pd');
  await page.getByLabel('Latitude').selectOption('shirota');
  await page.getByLabel('The trace is').selectOption('O');
  await app.button('Open').click();
  await expect(app.frames).toHaveText([/one/, /two/]);
  const { attributes, points } = (await app.document()).frames[1];
  expect([attributes.latDeg, points[0]]).toMatchObject([
    42,
    { kind: 'O', at: { mhz: 1.823, km: 335.4 } },
  ]);
});

test('a CDF opens calibrated beside a cut one, with its warnings', async ({ app }) => {
  const cdf = ionogramCdf({ mixed_mode: [1] });
  await app.drop(
    { name: 'whole.bin', buffer: cdf },
    { name: 'cut.cdf', buffer: cdf.subarray(0, 999) },
  );
  await expect(app.notices.getByRole('listitem')).toHaveText([
    /^cut\.cdf: .*cut short/,
    /^whole\.bin: .*mixed mode/,
  ]);
  const [{ attributes, markers }] = (await app.document()).frames;
  expect(attributes).toMatchObject({ timeMs: START_MS, latDeg: 44.2, fhSatMhz: 0.855 });
  expect(markers.frequency.map(({ value }) => value)).toEqual([0.1, 2.1, 10.1]);
});

test('simulated CDFs join one pass, and a user’s own image starts another', async ({ app }) => {
  for (const sec of [48, 58])
    await app.drop({
      name: `${sec}.cdf`,
      buffer: ionogramCdf({ sec: [sec] }, { title: 'Simulated' }),
    });
  await expect(app.frames).toHaveCount(2);
  await app.drop(sample('images/card.bmp'));
  await expect(app.frames).toHaveText([/card/]);
});

test('the folder that import wrote opens again, table first', async ({ app }) => {
  const out = test.info().outputPath('out');
  const cdf = test.info().outputPath('a.cdf');
  writeFileSync(cdf, ionogramCdf({ geo_coord: null }, { title: 'Simulated' }));
  execFileSync(process.execPath, ['dist/cli/ionowave.js', 'import', cdf, '--out', out], {
    stdio: 'ignore',
  });
  await app.drop(`${out}/soundings.csv`);
  await app.drop(`${out}/a.png`, `${out}/a.json`);
  const { frames } = await app.document();
  expect(frames).toMatchObject([
    { simulated: true, image: { width: 162 }, attributes: { timeMs: START_MS, latDeg: null } },
  ]);
  expect(frames[0].markers.frequency).toHaveLength(3);
});

test('our own MAT file, an element set and a recording share a drop', async ({ app, page }) => {
  const points = [{ mode: 'X' as const, frequencyMhz: 2, depthKm: 300 }];
  const elements = `1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927
2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537`;
  await app.drop(
    { name: 'ours.mat', buffer: tracesMat([{ name: 'Космос', attributes: {}, points }], {}) },
    textFile('orbit.txt', elements),
    { name: 'tape.dat', buffer: simulatedWav({ sampleRateHz: 16_000, frames: 1 }) },
  );
  await expect(page.getByRole('dialog')).toContainText('tape.dat');
  await expect(app.notices).toContainText('1 frame added, points for 1 frame, element set read.');
});

test('reading shows its progress, and a cancelled drop leaves nothing', async ({ app, page }) => {
  // The second file needs the workbook reader, which is held back.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route('**/xlsx-*.js', (route) => held.then(() => route.continue()));
  const files = [sample('images/card.bmp'), sample('tables/pass.xlsx')];
  const dropped = app.drop(...files);
  await expect(page.getByRole('progressbar', { name: 'Reading files' })).toHaveAttribute(
    'value',
    '1',
  );
  await app.button('Cancel').click();
  await dropped;
  await expect(app.frames).toHaveCount(0);
  release();
  await app.drop(...files);
  await expect(app.frames).toHaveCount(3);
});
