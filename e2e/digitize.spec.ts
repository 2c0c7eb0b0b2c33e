import {
  hasReferenceData,
  referencePath,
  referenceRows,
  referenceText,
} from '../test/reference/data';
import { numberIn, textFile } from './support/app';
import { pixelOf, plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

/** Clicks a trace as an operator would: zoomed in on each part, the cut-off first. */
async function clickTrace(app, key: string, pixels: [number, number][], withCutoff: boolean) {
  await app.press(key, ...(withCutoff ? ['c'] : []));
  for (const pixel of pixels) {
    await app.press('0');
    await app.wheel(...pixel, -600);
    await app.click(...pixel);
  }
  await app.press('0');
  await app.settled();
}

test.describe('with the reference data', () => {
  test.skip(!hasReferenceData, 'The reference data are not here.');

  test('the real ISIS-2 ionogram becomes a topside profile that predicts its O trace', async ({
    app,
    page,
  }) => {
    const folder = 'real/isis2-digital';
    await app.pick(referencePath(folder, 'ionogram.png'));
    await app.button('Mark the frequency axis').click();
    await page.getByLabel('Sounder').selectOption('ISIS-2');
    await app.calibrate(JSON.parse(referenceText(`${folder}/calibration.json`)), {
      x: 150,
      y: 280,
    });
    await app.enterPlace({
      time: '73 174 2156:17',
      lat: '16,62',
      lon: '76.89 W',
      alt_km: '1398.48',
    });
    await expect(page.getByRole('textbox', { name: 'fH at satellite' })).toHaveAttribute(
      'placeholder',
      '0.630 (IGRF)',
    );
    await expect(page.getByRole('textbox', { name: 'Dip' })).toHaveAttribute(
      'placeholder',
      '47.7 (IGRF)',
    );

    await app.usePaperMethod();
    const pixels = (mode) =>
      referenceRows(`${folder}/traces.csv`).flatMap((row) =>
        row.mode === mode ? [[row.x_px, row.y_px]] : [],
      );
    await clickTrace(app, 'x', pixels('X'), true);
    await clickTrace(app, 'o', pixels('O'), false);

    await expect(app.results).toContainText('No peak.');
    await expect(app.results.getByText('foF2', { exact: true })).toHaveCount(0);
    expect(Math.abs((await app.value('fH at the satellite')) - 0.63)).toBeLessThanOrEqual(0.003);
    expect(await app.value('fN at the satellite')).toBeCloseTo(1.1, 1);
    expect(await app.value('O/X check')).toBeLessThanOrEqual(30);
    const series = await app.series('Electron density profile');
    expect(Object.keys(series)).toEqual(['Measured', 'Gap: no echo', 'IRI, unpinned']);
    expect(series.Measured.y.at(-1)).toBe(1398.48);
    expect(series.Measured.x[0]).toBeCloseTo(10.3, 0);

    await app.page.getByLabel('Inversion').selectOption('Smooth O+X');
    expect(await app.value('O/X check')).toBeLessThanOrEqual(12);
    await expect(app.results).toContainText('No peak.');
  });

  test('a simulated JPEG becomes a whole profile from 100 km to the satellite', async ({ app }) => {
    const [truth] = referenceRows('simulated-pass/truth-series.csv');
    const calibration = JSON.parse(referenceText('simulated-pass/calibration.json'));
    await app.drop(referencePath('simulated-pass/images', `${truth.id}.jpg`));
    await app.button('Close').click();
    await app.calibrate(calibration, { x: 900, y: 400 });
    await app.enterPlace(truth);
    await app.usePaperMethod();
    const points = referenceRows('simulated-pass/traces.csv').filter((row) => row.id === truth.id);
    await clickTrace(
      app,
      'x',
      points.map((row) => pixelOf(calibration, row.f_mhz, row.depth_km)),
      true,
    );

    expect(Math.abs((await app.value('foF2')) / truth.foF2_mhz - 1)).toBeLessThan(0.025);
    expect(Math.abs((await app.value('hmF2')) - truth.hmF2_km)).toBeLessThan(30);
    const {
      Measured,
      Extrapolated,
      'IRI, pinned (model)': modelled,
    } = await app.series('Electron density profile');
    expect([modelled.y[0], modelled.y.at(-1), Extrapolated.y.at(-1), Measured.y.at(-1)]).toEqual([
      100,
      Extrapolated.y[0],
      Measured.y[0],
      960,
    ]);
    expect(modelled.x.at(-1)).toBeCloseTo(await app.value('foF2'), 1);
  });
});

test('markers calibrate piecewise, and bad ones are named without losing anything', async ({
  app,
  page,
}) => {
  await app.drop(plainPicture('plain.png', 500, 300));
  const frequency = [
    [100, 1],
    [300, 2],
    [400, 4],
  ].map(([px, mhz]) => ({ px, mhz }));
  await app.calibrate({
    frequency,
    depth: [
      { px: 50, km: 0 },
      { px: 250, km: 1000 },
    ],
  });
  await app.press('x');
  await app.click(350, 150);
  await expect(page.getByTestId('readout')).toHaveText('3.000 MHz500 km');

  await expect(app.results).not.toContainText('beyond the frequency markers');
  await app.click(450, 150);
  await expect(app.results).toContainText('beyond the frequency markers');
  await app.press('Control+z');

  await app.fill('Marker at 300.0 px', '5');
  await expect(app.results).toContainText('The frequency markers 5 and 4 MHz are out of order.');
  await app.fill('Marker at 300.0 px', '2');
  await app.press('f');
  await app.drag([400, 120], [300.3, 120]);
  await expect(app.results).toContainText('The frequency markers 2 and 4 MHz lie on one pixel.');
  await app.press('Control+z');
  await app.button('Points').click();
  await expect(page.getByRole('textbox', { name: 'Frequency' })).toHaveValue('3');

  // The axis now passes 0 MHz at 78 px.
  await app.button('Calibration').click();
  await app.fill('Marker at 100.0 px', '0.2');
  await page.mouse.move(...(await app.onPage(40, 150)));
  await expect(page.getByTestId('readout')).toHaveText('x 40.0 px500 km');
});

test('points are added, dragged and deleted, and the profile follows', async ({ app }) => {
  const { all, frames, pixel } = await simulatedFiles(1);
  await app.drop(...all);
  await app.usePaperMethod();
  const trace = frames[0].points.filter((point) => point.mode === 'X');
  const before = await app.value('foF2');
  expect(before / frames[0].truth.foF2Mhz).toBeCloseTo(1, 1);

  const [x, y] = pixel(trace.at(-1));
  await app.drag([x, y], [x, y + 12]);
  expect(await app.value('foF2')).toBeLessThan(before);
  await app.press('Control+z');
  expect(await app.value('foF2')).toBe(before);

  await app.click(...pixel({ frequencyMhz: 5, depthKm: 150 }));
  await expect(app.results).toContainText('The X point at 5.000 MHz, 150 km is left out');
  expect(await app.value('foF2')).toBe(before);
  await app.click(...pixel({ frequencyMhz: 5, depthKm: 150 }), { button: 'right' });
  await expect(app.results).not.toContainText('left out');

  await app.click(...pixel(trace[0]));
  await app.press('Delete');
  await expect(app.results).toContainText('is an estimate');
  await app.button('N(h)').click();
  await expect(app.plot('Electron density profile')).toContainText('Electron density N');
});

test('fields read what people type, ask where it is ambiguous, and name what is wrong', async ({
  app,
  page,
}) => {
  await app.drop(plainPicture('plain.png', 500, 300));
  const field = (name) => page.getByRole('textbox', { name });
  await app.button('Enter the position').click();
  await expect(field('Latitude')).toBeFocused();

  for (const [name, typed, shown] of [
    ['Latitude', '0,2', '0.2'],
    ['Longitude', '38°30′E', '38.5'],
    ['Longitude', '76.89 W', '-76.89'],
    ['Height', '1,500', '1500'],
    ['Time', '1988 152 17:06:30', '1988-05-31 17:06:30'],
  ]) {
    await app.fill(name, typed);
    await expect(field(name)).toHaveValue(shown);
  }
  await app.fill('Latitude', '95');
  await expect(page.getByText('Latitude is 95°, but must be from -90 to 90°.')).toBeVisible();

  await page.getByLabel('Zone').selectOption('UT+4 (Moscow summer)');
  await app.fill('Time', '31.05.1988 20.06.30');
  await expect(page.getByText('1988-05-31 16:06:30 UT')).toBeVisible();
  await app.fill('Time', '03.11.1988 15.35.49');
  await expect(app.button('3 November 1988')).toBeVisible();
  await app.button('11 March 1988').click();
  const { attributes } = (await app.document()).frames[0];
  expect(attributes).toMatchObject({
    timeMs: Date.UTC(1988, 2, 11, 11, 35, 49),
    latDeg: 0.2,
    altKm: 1500,
  });

  await app.fill('Time', '1850-01-01 00:00');
  await expect(app.results).toContainText('outside the IGRF');
  await app.fill('Time', '2028-01-01 00:00');
  await expect(field('Rz12')).toBeVisible();
  await expect(page.locator('body')).not.toContainText('NaN');
});

test('only the months of IRI that a sounding needs are loaded', async ({ app, context }) => {
  const months = new Set();
  context.on('request', (request) => months.add(/month(\d+)/.exec(request.url())?.[1]));
  await app.drop(textFile('s.csv', 'id,time,lat,lon,alt_km\na,1975-03-20T12:00:00Z,45,10,1400'));
  expect((await app.series('Electron density profile'))['IRI, unpinned'].y[0]).toBe(100);
  expect([...months].filter(Boolean).map(numberIn).sort()).toEqual([3, 4]);
});

test('the smooth method is the default, with error bars, and can be drawn beside the paper’s', async ({
  app,
  page,
}) => {
  const { all, frames } = await simulatedFiles(1);
  await app.drop(...all);
  const [, hmF2, sigma] = /hmF2\s*([\d.]+) ± ([\d.]+) km/
    .exec(await app.results.innerText())
    .map(Number);
  expect(Math.abs(hmF2 - frames[0].truth.hmF2Km)).toBeLessThan(3 * sigma);
  await expect(app.frames.first()).toContainText(`${await app.value('O/X check')} km`);

  await app.button('Method').click();
  await page.getByLabel('Draw both methods').check();
  await expect(app.plot('Electron density profile')).toContainText('Layers + Gaussian');
  const series = await app.series('Electron density profile');
  expect(series['Layers + Gaussian'].y[0]).toBeLessThan(series.Extrapolated.y[0]);
  expect(Math.max(...series['Error, ±2σ'].x)).toBeGreaterThan(series.Extrapolated.x[0]);
});
