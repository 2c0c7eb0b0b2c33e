import { readFileSync } from 'node:fs';
import { ionogramCdf } from '../test/files/cdf';
import { simulatedWav } from '../test/files/tape';
import { textFile } from './support/app';
import { dialogOf, exported } from './support/exports';
import { simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

const OF_FRAME = ['Ionogram with its points', 'Profile fN(h)', 'Profile N(h)'];
const ACROSS = '.xtick text, .frequency text, .meridians text';
const UP = '.ytick text, .depth text, .parallels text';

/** Exports each figure as SVG, requires three labels on every axis, and gives the files. */
async function printed(app, labels: string[]) {
  await app.button('Export').click();
  const files = [];
  for (const label of labels) {
    // Chromium drops all but ten downloads a second.
    const file = await app.download(() => app.button(`${label}: SVG`).click({ delay: 110 }));
    const counts = await app.page.evaluate(
      ([source, ...axes]) => {
        const root = new DOMParser().parseFromString(source, 'image/svg+xml');
        const texts = (axis) => [...root.querySelectorAll(axis)].map((tick) => tick.textContent);
        return [...axes, ...(root.querySelector('.colorbar') ? ['.cbaxis text'] : [])].map(
          (axis) => new Set(texts(axis).filter(Boolean)).size,
        );
      },
      [String(file.buffer), ACROSS, UP],
    );
    expect(Math.min(...counts), `${file.name} has ${counts} labels`).toBeGreaterThanOrEqual(3);
    files.push(file);
  }
  await app.button('Close').click();
  return files;
}

async function passLabels(app) {
  await app.button('Export').click();
  await app.button('Spectrum: SVG').waitFor();
  const labels = await dialogOf(app)
    .getByRole('button', { name: /: SVG$/ })
    .evaluateAll((buttons) => buttons.map((button) => button.ariaLabel.slice(0, -': SVG'.length)));
  await app.button('Close').click();
  expect(labels.slice(-3)).toEqual(OF_FRAME);
  return labels.slice(0, -3);
}

test('every figure is fit to print from every format of image, and from none', async ({ app }) => {
  const cards = [
    'card-16-bit.tif',
    'card-exif-6.png',
    'card-rgb.jpg',
    'card.bmp',
    'card.gif',
    'card.webp',
  ];
  const { frames, soundings, traces } = await simulatedFiles(0, cards.length + 2);
  const images = cards.map((card, i) => ({
    name: `${frames[i].name}.${card.split('.')[1]}`,
    buffer: readFileSync(`test/samples/images/${card}`),
  }));
  const table = images.reduce(
    (text, { name }, i) => text.replace(`${frames[i].name}.png`, name),
    String(soundings.buffer),
  );
  const calibration = {
    frequency: [
      { px: 8, mhz: 1 },
      { px: 88, mhz: 11 },
    ],
    depth: [
      { px: 2, km: 0 },
      { px: 62, km: 1500 },
    ],
  };
  await app.drop(
    ...images,
    textFile('soundings.csv', table),
    traces,
    textFile('calibration.json', JSON.stringify(calibration)),
  );
  for (const [i, { name, points }] of frames.entries()) {
    if (points.length === 0) continue;
    await app.frames.nth(i).click();
    // The profiles do not depend on the image's format.
    const [ionogram] = await printed(
      app,
      i > 0 && i < cards.length ? OF_FRAME.slice(0, 1) : OF_FRAME,
    );
    expect(ionogram.name).toBe(`${name}-ionogram.svg`);
    expect(String(ionogram.buffer).includes('<image')).toBe(i < cards.length);
  }
});

test('and from a CDF and a tape', async ({ app, page }) => {
  await app.drop({ name: 'cdf.cdf', buffer: ionogramCdf() });
  await app.drop({ name: 'tape.wav', buffer: simulatedWav({ sampleRateHz: 16_000, frames: 1 }) });
  await app.button('Add as ionograms').click();
  await expect(app.frames).toHaveCount(2);
  const { frames, traces } = await simulatedFiles(0, 1);
  for (const i of [1, 0]) {
    await app.frames.nth(i).click();
    const name = await page
      .getByRole('region', { name: 'Profile' })
      .getByRole('heading')
      .innerText();
    if (i === 1)
      await app.drop(
        textFile('s.csv', `id,time,lat,lon,alt_km\n${name},1988-05-31T17:06:30Z,42,38,960`),
      );
    await app.drop(textFile('t.csv', String(traces.buffer).replaceAll(frames[0].name, name)));
    await printed(app, OF_FRAME);
  }
});

test('and from a short pass, traced or tabulated, under each quantity’s own name', async ({
  app,
  cleanApp,
}) => {
  const { soundings, traces } = await simulatedFiles(0, 14);
  await app.drop(soundings, traces);
  const labels = await passLabels(app);
  expect(labels.length).toBeGreaterThanOrEqual(9);
  const ofFoF2 = await printed(app, labels);

  const tabulated = await cleanApp();
  await tabulated.drop({ name: 'series.csv', buffer: await exported(app, 'Series: CSV') });
  await tabulated.button('Waves').click();
  await tabulated.button('hmF2').click();
  const ofHmF2 = await printed(tabulated, labels);
  expect(ofFoF2[2].name).toMatch(/-foF2-trend\.svg$/);
  expect(ofHmF2[2].name).toMatch(/-hmF2-trend\.svg$/);
});
