import { readdirSync } from 'node:fs';
import { hasReferenceData, referencePath } from '../test/reference/data';
import { numberIn } from './support/app';
import { simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

const SECTION = 'Orbit-plane section';
const WAVE = 'Deviations and fitted wave';

async function strongestWave(app) {
  await app.settled();
  const row = app.page.getByRole('table', { name: 'Harmonics' }).locator('tbody tr').first();
  return {
    amplitude: numberIn(await row.locator('td').first().innerText()),
    wavelength: numberIn(await row.getByRole('textbox').inputValue()),
  };
}

function expectWave(found, amplitude, wavelength) {
  expect(Math.abs(found.amplitude / amplitude - 1)).toBeLessThan(0.2);
  expect(Math.abs(found.wavelength / wavelength - 1)).toBeLessThan(0.08);
}

/** Clicks one of a plot's markers. Plotly takes a click on what the pointer has hovered. */
async function clickMarker(app, plot: string, index: number, below = 0) {
  const box = await app.plot(plot).locator('.scatterlayer .point').nth(index).boundingBox();
  const at = [box.x + box.width / 2, box.y + box.height / 2 + below];
  await app.page.mouse.move(...at);
  await expect(app.plot(plot).locator('.hovertext')).toBeVisible();
  await app.page.mouse.click(...at);
}

test('the demo shows isolines and both waves, and a corrected point changes one sounding', async ({
  app,
  page,
}) => {
  await page.evaluate(() => {
    window.inverted = 0;
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'invert') window.inverted += message.argumentList[0].value.length;
      post.call(this, message, ...rest);
    };
  });
  await app.openDemo();
  await expect(page.getByRole('banner')).toContainText('Simulated');
  await expect(app.frames.filter({ hasText: 'to do' })).toHaveCount(4);

  await app.button('Section').click();
  const section = await app.series(SECTION);
  await expect(
    app
      .plot(SECTION)
      .locator('.contourlabels text')
      .filter({ hasText: /^[57]$/ })
      .first(),
  ).toBeVisible();
  expect([section.contour.y[0], section.contour.y.at(-1)]).toEqual([100, 960]);
  expect(section.hmF2.y.filter((heightKm) => heightKm === null)).toHaveLength(4);
  await expect(app.plot(SECTION).getByText('gap')).toHaveCount(4);
  await expect(page.getByRole('complementary', { name: 'The pass' })).toContainText(
    /northward.*2803 km/s,
  );

  await app.button('Waves').click();
  expectWave(await strongestWave(app), 0.23, 10.67);
  const fit = (await app.series(WAVE))['Fitted wave'].y;
  await app.button('hmF2').click();
  expectWave(await strongestWave(app), 14.3, 12.23);
  await app.button('foF2').click();
  await app.settled();

  await clickMarker(app, WAVE, 2);
  await expect(app.stage).toHaveAccessibleName(/170646/);
  await app.settled();
  const { frames, pixel } = await simulatedFiles(3);
  const [x, y] = pixel(frames[2].points.findLast((point) => point.mode === 'X'));
  await page.evaluate(() => (window.inverted = 0));
  await app.click(x, y);
  await app.press('ArrowRight');
  await app.settled();

  await app.button('Section').click();
  const after = await app.series(SECTION);
  expect(after.hmF2.y.flatMap((heightKm, i) => (heightKm === section.hmF2.y[i] ? [] : i))).toEqual([
    2,
  ]);
  await app.button('Waves').click();
  expect((await app.series(WAVE))['Fitted wave'].y).not.toEqual(fit);
  expect(await page.evaluate(() => window.inverted)).toBe(1);
});

test('the section has four abscissas and a percentage of IRI, and a column opens its ionogram', async ({
  app,
}) => {
  await app.drop(...(await simulatedFiles(9)).all);
  await app.button('Section').click();
  for (const [abscissa, last] of [
    ['Latitude', 45.6],
    ['Distance', 467],
    ['Time', 64],
  ]) {
    await app.button(abscissa).click();
    expect((await app.series(SECTION)).contour.x.at(-1) / last).toBeCloseTo(1, 2);
  }
  await app.button('% of IRI').click();
  expect((await app.series(SECTION)).contour.z[22][0]).toBeGreaterThan(105);
  await clickMarker(app, SECTION, 3, 200);
  await expect(app.stage).toHaveAccessibleName(/170654/);
});

test('in Waves the user leaves points out, cuts the range and drags a wavelength', async ({
  app,
  page,
}) => {
  await app.openDemo();
  await app.button('Waves').click();
  const best = await app.value('Residual power P');

  const scan = await app.plot('Residual power against wavelength').boundingBox();
  const along = (share) => [scan.x + share * scan.width, scan.y + scan.height / 2];
  await app.dragOnPage(along(0.8), along(0.55));
  expect(await app.value('Residual power P')).toBeGreaterThan(best + 30);
  await page.getByRole('checkbox', { name: 'Hold' }).uncheck();
  expect(await app.value('Residual power P')).toBe(best);

  await app.button('Leaves it out').click();
  await clickMarker(app, WAVE, 10);
  expect(await app.value('Points fitted')).toBe(44);
  await page.getByRole('slider', { name: 'From' }).fill('5');
  expect(await app.value('Points fitted')).toBe(39);

  await app.button('N').click();
  await app.fill('At height', '455');
  await app.button('Cubic').click();
  await app.button('3').click();
  await expect(page.getByRole('table', { name: 'Harmonics' }).locator('tbody tr')).toHaveCount(3);
  await expect(app.plot('Data and trend')).toContainText('N at 455 km, 10¹¹ m⁻³');
  expect((await app.series('Data and trend')).Soundings.y.every((n) => n > 1 && n < 10)).toBe(true);
  await page.getByRole('slider', { name: 'To' }).fill('12');
  await expect(page.getByText(/Too few points.*3 harmonics/)).toBeVisible();
});

test('all that a pointer does in Section and Waves can be done from the keyboard', async ({
  app,
  page,
}) => {
  await app.drop(...(await simulatedFiles(12)).all);
  const sounding = page.getByRole('combobox', { name: 'Sounding' });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.button('Waves').press('Enter');
  const all = await app.value('Points fitted');
  await sounding.focus();
  await press('ArrowDown', 'ArrowDown', 'Tab', 'Space');
  expect(await app.value('Points fitted')).toBe(all - 1);
  await page.getByRole('slider', { name: 'From' }).press('ArrowRight');
  expect(await app.value('Points fitted')).toBe(all - 2);

  const wavelength = page.getByRole('textbox', { name: 'Wavelength' });
  await app.fill('Wavelength', 2);
  await app.settled();
  await press('PageUp', 'ArrowUp');
  await expect(wavelength).toHaveValue('2.45');

  await app.button('Section').press('Enter');
  await sounding.focus();
  await press('ArrowDown', 'Tab', 'Enter');
  await expect(app.stage).toHaveAccessibleName(/170654/);
});

test('markup in a name stays text, in Plotly’s tooltips too', async ({ app, page }) => {
  const name = '<a href="/x"><b>bold</b></a> &amp; %{x}';
  await app.drop(...(await simulatedFiles(3)).all);
  await app.fill(/^Name/, name);
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(name);
  await app.button('Section').click();
  await app.series(SECTION);
  const box = await app.plot(SECTION).locator('.scatterlayer .point').first().boundingBox();
  await page.mouse.move(box.x + box.width / 2 + 1, box.y + box.height / 2 + 2, { steps: 2 });
  await expect(app.plot(SECTION).locator('.hovertext')).toHaveText(name);
});

test.describe('with the reference data', () => {
  test.skip(!hasReferenceData, 'The reference data are not here.');

  test('the dropped images and tables of the simulated pass give its planted waves', async ({
    app,
  }) => {
    const folder = (...parts) => referencePath('simulated-pass', ...parts);
    await app.drop(
      ...readdirSync(folder('images')).map((name) => folder('images', name)),
      folder('soundings.csv'),
    );
    await expect(app.frames).toHaveCount(49);
    await expect(app.frames.first()).toHaveText(/17:06:30.*to do/);
    await app.drop(folder('calibration.json'), folder('traces.csv'));
    await expect(app.frames.filter({ hasText: 'MHz' })).toHaveCount(49);
    await app.button('Waves').click();
    expectWave(await strongestWave(app), 0.23, 10.67);
    await app.button('hmF2').click();
    expectWave(await strongestWave(app), 14.3, 12.23);
  });

  test('a whole folder opens as a project of that name', async ({ app, page }) => {
    const chooser = page.waitForEvent('filechooser');
    await app.button('Open a folder…').click();
    await (await chooser).setFiles(referencePath('real/isis2-digital'));
    await expect(app.results).toContainText('No peak.');
    await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue('isis2-digital');
  });
});
