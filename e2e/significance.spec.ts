import { seededRandom } from '../src/core/numerics/random';
import { cosine, orbitPass } from '../test/simulated/passes';
import { numberIn, textFile } from './support/app';
import { expect, test } from './support/test';

const WAVE = 'Deviations and fitted wave';

const cellsOf = (page, table: string, row: number) =>
  page.getByRole('table', { name: table }).locator('tbody tr').nth(row).locator('td');

/** The value and the margin in a cell. */
async function interval(cell) {
  const text = await cell.innerText();
  expect(text).toContain('±');
  return text.split('±').map(numberIn);
}

test('Waves says whether the wave is real, with intervals, both trends and a suggestion', async ({
  app,
  page,
}) => {
  await app.openDemo();
  await app.button('Waves').click();
  const verdict = page.getByRole('status', { name: 'Is the wave real?' });
  await expect(verdict).toContainText(/The wave is probably real.*support 1 harmonic/s);
  const [amplitude, margin] = await interval(cellsOf(page, 'Harmonics', 0).first());
  expect(Math.abs(amplitude - 0.23)).toBeLessThanOrEqual(margin);
  expect(margin).toBeLessThan(0.06);
  const bars = (await app.series(WAVE)).Soundings.error_y.array;
  expect(bars.filter((sigma) => sigma > 0 && sigma < 0.2)).toHaveLength(45);

  const cubic = await cellsOf(page, 'Both trends', 1).allInnerTexts();
  expect(numberIn(cubic[4])).toBeLessThan(0.05);
  await app.button('Cubic').click();
  await app.settled();
  await expect(cellsOf(page, 'Harmonics', 0).first()).toHaveText(cubic[1]);
  await app.button('Adapted IRI').click();

  const joint = await app.value('Residual power P');
  await page.getByLabel('Fit', { exact: true }).selectOption('paper');
  expect(await app.value('Residual power P')).toBeGreaterThan(joint + 3);
  await page.getByLabel('Fit', { exact: true }).selectOption('joint');

  await app.button('2').click();
  await expect(verdict).toContainText(/Only some of the waves seem real.*support 1 harmonic/s);
  await app.button('Fit 1 harmonic').click();
  await expect(app.button('1')).toHaveAttribute('aria-pressed', 'true');

  await app.settled();
  await app.fill('Wavelength', 3);
  await expect(verdict).toContainText('cannot be told from noise');
  await app.fill('Wavelength', 17);
  await expect(app.results).toContainText('a bend in the trend could explain it');
  await app.button('Fit 1 harmonic').click();
  await expect(verdict).toContainText('The wave is probably real');
});

test('a trough is named, and one click fits the wave beside it', async ({ app, page }) => {
  const random = seededRandom(1);
  const rows = orbitPass().map(({ id, place: p }, i) => {
    const trough = 1.5 * Math.exp(-(((i - 28) / 5) ** 2));
    const value = 8 - i / 30 + cosine(0.25, 11, 0)(i) - trough + 0.05 * random.normal();
    const flags = i === 5 ? 'spread_echoes' : '';
    return [
      id,
      new Date(p.timeMs).toISOString(),
      p.latDeg,
      p.lonDeg,
      p.altKm,
      value,
      2 * value,
      flags,
    ].join();
  });
  await app.drop(
    textFile('series.csv', ['id,time,lat,lon,alt_km,foF2_mhz,tec,flags', ...rows].join('\n')),
  );
  const verdict = page.getByRole('status', { name: 'Is the wave real?' });
  await expect(verdict).toContainText('There is a trough at 49°');
  expect(Object.keys(await app.series(WAVE))).toEqual(
    expect.arrayContaining([expect.stringMatching(/^Rival/), 'Doubtful']),
  );

  await app.button('Fit beside the structure').click();
  await expect(verdict).toContainText('The wave is probably real');
  const [amplitude, margin] = await interval(cellsOf(page, 'Harmonics', 0).first());
  expect(Math.abs(amplitude - 0.25)).toBeLessThanOrEqual(margin);
  await page.getByLabel('Leave out 1 doubtful sounding').check();
  await expect(app.results).toContainText('48 of 49');

  await app.button('More').click();
  await app.button('Spectrum').click();
  await expect(app.plot('Spectrum')).toContainText('Amplitude of tec');
  await expect(app.plot('Wavelength against position')).toContainText('Edge zone');
  await expect(app.results).toContainText('nine times in ten');
});

test('the wave against height shows measured heights only, and a column opens its ionogram', async ({
  app,
  page,
}) => {
  await app.openDemo();
  await app.button('Waves').click();
  await app.button('hmF2').click();
  const peaksKm = (await app.series('Data and trend')).Soundings.y;
  await app.button('Against height').click();

  const { heatmap } = await app.series('Map of ΔN/N');
  expect(heatmap.y.at(-1)).toBe(960);
  heatmap.y.slice(0, 4).forEach((heightKm, row) => {
    const measured = peaksKm.filter((peakKm) => peakKm <= heightKm);
    expect(heatmap.z[row].filter((cell) => cell !== null)).toHaveLength(measured.length);
  });
  await expect(app.plot('Map of ΔN/N')).toContainText('Simulated');
  const lineOf = async (plot) =>
    Object.values(await app.series(plot)).find(({ name }) => name.startsWith('L = '));
  const amplitudes = await lineOf('Amplitude against height');
  expect(amplitudes.x[amplitudes.y.indexOf(500)]).toBeGreaterThan(5);
  const phases = await lineOf('Phase against height');
  expect(phases.x).not.toContain(null);
  await expect(app.results).toContainText(/km the fronts.*\d ± \d+° from the vertical/);

  const box = await app.plot('Map of ΔN/N').boundingBox();
  const at = [box.x + 58, box.y + box.height / 2];
  await page.mouse.move(...at);
  await expect(app.plot('Map of ΔN/N').locator('.hovertext')).toBeVisible();
  await page.mouse.click(...at);
  await expect(app.stage).toHaveAccessibleName(/170630/);
});
