import { hasReferenceData, referencePath } from '../test/reference/data';
import { expect, test } from './support/test';

test.skip(!hasReferenceData, 'The reference data are not here.');

const cdf = (time: string) => referencePath(`cdf/simulated/i2_av_sim_1975076${time}_v01.cdf`);

test('a CDF opens calibrated and placed, and other CDFs are named as such', async ({ app }) => {
  await app.drop(
    cdf('153748'),
    ...['not_a_cdf.cdf', 'ge_k0_cpi_19921231_v02.cdf'].map((name) =>
      referencePath('cdf/public', name),
    ),
  );
  await expect(app.notices).toContainText(
    /ge_k0_cpi_19921231_v02\.cdf: .*not an? .*ionogram.*not_a_cdf\.cdf: .*not CDF data/s,
  );
  await app.dismissNotices();
  // Model-labelled pixels along the X trace, after its cut-off.
  const trace = [
    [258, 2],
    [263, 111],
    [271, 158],
    [285, 201],
    [307, 231],
    [343, 251],
    [403, 257],
    [503, 249],
    [623, 249],
    [703, 255],
    [739, 262],
    [761, 270],
    [773, 279],
    [779, 289],
    [783, 312],
  ];
  await app.press('c');
  for (const pixel of trace) await app.click(...pixel);
  expect(Math.abs((await app.value('foF2')) / 6.4 - 1)).toBeLessThan(0.02);
});

test('scaling finds a CDF’s missing frequencies, and keeps its own depths', async ({
  app,
  page,
}) => {
  await app.drop(cdf('153810'));
  const [before] = (await app.document()).frames;
  await app.press('Shift+P');
  await expect(page.getByRole('region', { name: 'Review' })).toBeVisible();
  await app.settled();
  const [{ markers, points }] = (await app.document()).frames;
  expect(markers.depth).toEqual(before.markers.depth);
  expect(markers.frequency).toHaveLength(17);
  expect(points.length).toBeGreaterThan(20);
});

test('a CDF with no frequencies is calibrated by clicking its markers', async ({ app, page }) => {
  await app.drop(cdf('153810'));
  await app.dismissNotices();
  await app.button('Mark the frequency axis').click();
  for (const x of [
    299, 335, 393, 451, 509, 567, 625, 683, 741, 823, 905, 987, 1031, 1075, 1119, 1163, 1209,
  ])
    await app.click(x, 200);
  await page.mouse.move(...(await app.onPage(864, 200)));
  await expect(page.getByTestId('readout')).toContainText('3.500 MHz');
  await expect(app.results).not.toContainText('axis');
});

test('a real series goes straight to Waves', async ({ app }) => {
  await app.drop(referencePath('real/isis1-series/1969-02-03.csv'));
  expect(await app.value('Points fitted')).toBe(27);
});

test('a 38-megapixel scan opens upright and calibrated, and is digitized', async ({ app }) => {
  await app.pick(referencePath('real/alouette1-film/full-size-spread-f.jpg'));
  await app.enterPlace({ time: '1968 255 17:55:36', lat: 60, lon: -100, alt_km: 1000 });
  await app.press('x');
  // Model-labelled: the upper edge of the spread X echo.
  for (const pixel of [
    [2580, 2170],
    [2820, 2230],
    [3060, 2270],
    [3300, 2380],
    [3540, 2520],
    [3680, 2710],
  ])
    await app.click(...pixel);
  const { Measured, Extrapolated } = await app.series('Electron density profile');
  expect(Measured.y[0]).toBeLessThan(600);
  // With no cut-off, nothing is measured between the satellite and the first echo.
  expect(Extrapolated.y).toContain(1000);
  const [frame] = (await app.document()).frames;
  // In the stored image, which is turned, mirrored and slightly skewed.
  expect(frame.points[0].at).toEqual({
    x: expect.closeTo(4088 - 2170, -1),
    y: expect.closeTo(9088 - 2580, -1),
  });
});
