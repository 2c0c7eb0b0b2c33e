import { numberIn } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

const isFocused = (control) => control.evaluate((it) => it === document.activeElement);

async function tabTo(page, control, key = 'Tab') {
  for (let i = 0; i < 60 && !(await isFocused(control)); i++) await page.keyboard.press(key);
  await expect(control).toBeFocused();
}

const viewOf = async (app) => (await app.stage.getAttribute('data-view')).split(' ').map(Number);

/** The cursor's steps, in screen pixels. */
const STEPS = [
  ['Alt+', 50],
  ['', 5],
  ['Shift+', 0.5],
];

/** Steers the cursor from the image pixel `at` to another, coarsely and then finely. */
async function steer(app, at: number[], to: number[]) {
  const [scale] = await viewOf(app);
  for (const [i, arrows] of [
    ['ArrowLeft', 'ArrowRight'],
    ['ArrowUp', 'ArrowDown'],
  ].entries()) {
    for (const [modifier, stepPx] of STEPS) {
      const count = Math.round(((to[i] - at[i]) * scale) / stepPx);
      // An overshoot could reach the image's edge, where the cursor stops.
      const safe = modifier === 'Alt+' ? count - Math.sign(count) : count;
      for (let k = 0; k < Math.abs(safe); k++)
        await app.page.keyboard.press(modifier + arrows[Number(safe > 0)]);
      at[i] += (safe * stepPx) / scale;
    }
  }
}

test('a frame is opened, calibrated and digitized with no mouse', async ({ app, page }) => {
  test.slow();
  const { images, calibration, frames, pixel } = await simulatedFiles(1);
  const [{ place, points, truth }] = frames;
  const { keyboard } = page;
  await page.evaluate(() => {
    for (const type of ['pointerdown', 'pointermove', 'wheel'])
      addEventListener(type, () => console.error(`The test used ${type}.`), true);
  });
  const chooser = page.waitForEvent('filechooser');
  await tabTo(page, app.button('Open files…'));
  await keyboard.press('Enter');
  await (await chooser).setFiles({ ...images[0], name: 'frame.png', mimeType: '' });
  await expect(app.frames).toHaveCount(1);
  await app.settled();

  await tabTo(page, page.getByRole('textbox', { name: 'Time' }));
  const { timeMs, latDeg, lonDeg, altKm } = place;
  for (const entry of [new Date(timeMs).toISOString(), '', latDeg, lonDeg, altKm]) {
    if (entry !== '') await keyboard.insertText(String(entry));
    await keyboard.press('Tab');
  }
  await tabTo(page, app.stage, 'Shift+Tab');
  await expect(page.getByText('Arrows move the cursor')).toBeVisible();
  await keyboard.press('Space');
  const at = (await page.getByTestId('readout').locator('span').allInnerTexts()).map(numberIn);

  const spoken = (about: string) => page.getByTestId(`spoken-${about}`);
  for (const [key, i, markers] of [
    ['f', 0, calibration.frequency],
    ['h', 1, calibration.depth],
  ]) {
    await keyboard.press(key);
    for (const { px, mhz, km } of markers) {
      await keyboard.press('F2');
      await keyboard.insertText(String(mhz ?? km));
      await keyboard.press('Enter');
      await steer(app, at, at.with(i, px));
      await keyboard.press('Space');
    }
  }
  await expect(spoken('place')).toContainText('Added: Marker 2000 km');

  await keyboard.press('c');
  await expect(spoken('hint')).toHaveText('Click where the X trace leaves depth 0.');
  const trace = points.filter(({ mode }) => mode === 'X');
  for (const point of trace.filter((_, i) => i % 2 === 0 || i === trace.length - 1)) {
    await steer(app, at, pixel(point));
    await keyboard.press('Space');
  }
  await expect(spoken('result')).toContainText(/^Frame 1 of 1: done, foF2 .* MHz, hmF2 .* km$/);
  expect(Math.abs((await app.value('foF2')) / truth.foF2Mhz - 1)).toBeLessThan(0.02);
  expect(Math.abs((await app.value('hmF2')) - truth.hmF2Km)).toBeLessThan(20);

  await keyboard.press('Space');
  await expect(spoken('place')).toContainText('Selected: X trace, 8.9');
  await keyboard.press('Shift+[');
  await expect(spoken('place')).toHaveText('Selected: 2');
  await keyboard.press('Delete');
  expect((await app.document()).frames[0].points).toHaveLength(9);
});

test('the view and the loupe follow the cursor, which is announced once it rests', async ({
  app,
  page,
}) => {
  await app.drop(plainPicture('plain.png', 500, 300));
  await app.press('ArrowRight', '=', '=', '=');
  await expect(page.locator('.loupe')).toBeVisible();
  const spoken = page.getByTestId('spoken-place');
  await expect(spoken).toContainText('px');

  const before = await spoken.textContent();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.press(...Array(25).fill('Alt+ArrowRight'));
  await expect(page.getByTestId('readout')).toContainText('x 500.0 px');
  expect(await spoken.textContent()).toBe(before);
  await page.clock.resume();
  await expect(spoken).toContainText('x 500.0 px');

  const [scale, , , , left] = await viewOf(app);
  expect(left + 500 * scale).toBeCloseTo(Math.floor((await app.stage.boundingBox()).width));
});

test('shortcuts that are one character can be turned off, and stay off', async ({ app, page }) => {
  await app.drop(plainPicture('a.png', 500, 300), plainPicture('b.png', 400, 300));
  await app.press('F1');
  await page.getByLabel('Letters, digits and signs work as shortcuts').uncheck();
  await app.saved();
  await page.reload();
  await app.settled();
  await app.press('d', '2', 'Shift+?');
  await expect(app.stage).toHaveAccessibleName('Ionogram a');
  await app.press('PageDown');
  await expect(app.stage).toHaveAccessibleName('Ionogram b');

  await app.frames.last().getByRole('button').press('ArrowUp');
  await expect(app.frames.first().getByRole('button')).toBeFocused();
  await expect(app.stage).toHaveAccessibleName('Ionogram a');
});
