import { isUnchecked } from '../src/project/derived/proposals';
import { hasReferenceData, referencePath } from '../test/reference/data';
import { numberIn } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { holdWorker } from './support/holdWorker';
import { expect, test } from './support/test';

const originOf = (point) => (point.correctedFrom ? 'corrected' : (point.origin ?? 'operator'));
const originsOf = (frame) => [...new Set(frame.points.map(originOf))];

test('dropped images become a fitted wave without one click on a trace', async ({ app, page }) => {
  test.slow();
  const { images, soundings, calibrationFile } = await simulatedFiles(49);
  await app.drop(...images, soundings, calibrationFile);
  await app.button('Scale the pass').click();
  await expect(app.notices).toContainText(/Good: 4[7-9]\./, { timeout: 240_000 });
  await app.button('Waves').click();
  await app.settled();
  const row = page.getByRole('table', { name: 'Harmonics' }).locator('tbody tr').first();
  expect(Math.abs(numberIn(await row.innerText()) / 0.23 - 1)).toBeLessThan(0.2);
  expect(Math.abs(numberIn(await row.getByRole('textbox').inputValue()) / 10.67 - 1)).toBeLessThan(
    0.08,
  );
});

test('a run is one undo step, spares the operator’s points, and is reviewed doubts first', async ({
  app,
  page,
}) => {
  const { images, soundings, calibrationFile, frames, pixel } = await simulatedFiles(4);
  await app.drop(
    ...images.with(2, plainPicture(images[2].name, 1100, 590)),
    soundings,
    calibrationFile,
  );
  await app.click(...pixel(frames[0].points[8]));
  const before = await app.document();

  const release = await holdWorker(page, 'scaling');
  await app.press('Shift+P');
  await app.button('Cancel').click();
  await app.settled();
  expect(await app.document()).toEqual(before);
  await release();

  await app.press('Shift+P');
  const review = page.getByRole('region', { name: 'Review' });
  await app.button('Review them').click({ timeout: 60_000 });
  await expect(review).toContainText('No echo was found.');
  expect((await app.document()).frames.map(originsOf)).toEqual([
    ['operator'],
    ['automatic'],
    [],
    ['automatic'],
  ]);
  await app.press('Control+z');
  expect(await app.document()).toEqual(before);
  await app.press('Control+y', 'Enter');
  await expect(app.frames.nth(2)).toContainText('unusable');

  await expect(review).toContainText('found good');
  expect((await app.value('foF2')) / frames[1].truth.foF2Mhz).toBeCloseTo(1, 1);
  await app.press('k', 'ArrowDown', 'Enter');
  await expect(app.stage).toHaveAccessibleName(/170654/);
  await app.press('j');
  expect((await app.document()).frames.map((frame) => originsOf(frame).sort())).toEqual([
    ['operator'],
    ['automatic', 'corrected'],
    [],
    [],
  ]);
});

test('after a click on Reject or a menu, Enter still accepts', async ({ app, page }) => {
  const { images, soundings, calibrationFile } = await simulatedFiles(2);
  await app.drop(...images, soundings, calibrationFile);
  await app.menu('Auto', 'Follow the echo');
  await expect(app.stage).toBeFocused();
  await app.menu('Auto', 'Scale the pass');
  await app.settled();
  await app.button('Reject').click();
  await page.keyboard.press('Enter');
  const { frames } = await app.document();
  expect(frames.map(originsOf)).toEqual([[], ['automatic']]);
  expect(frames[1].proposals).toBeUndefined();
});

test('three clicks give a whole trace', async ({ app }) => {
  const { images, soundings, calibrationFile, frames, pixel } = await simulatedFiles(1);
  await app.drop(...images, soundings, calibrationFile);
  await app.press('y');
  for (const i of [3, 10, 18]) await app.click(...pixel(frames[0].points[i]));
  await expect
    .poll(
      async () => (await app.document()).frames[0].points.filter((point) => !point.origin).length,
    )
    .toBe(3);
  await expect(app.frames.first()).toContainText('MHz');
  await app.settled();
  expect(Math.abs((await app.value('foF2')) / frames[0].truth.foF2Mhz - 1)).toBeLessThan(0.02);
});

test.describe('with the reference data', () => {
  test.skip(!hasReferenceData, 'The reference data are not here.');

  test('the markers of film frames are found, and wait for approval', async ({ app, page }) => {
    await app.pick(
      ...['1973025133902', '1973025133959'].map((name) =>
        referencePath('real/isis2-film-pass', `${name}.png`),
      ),
    );
    await app.button('Close').click();
    await expect(page.getByRole('region', { name: 'Review' })).toContainText(
      'The markers were found automatically.',
      { timeout: 60_000 },
    );
    await app.settled();
    const { frames } = await app.document();
    expect(frames.map(isUnchecked)).toEqual([true, true]);
    const twoMhz = frames.map(
      ({ markers }) => markers.frequency.find(({ value }) => value === 2).at.x,
    );
    expect(Math.abs(twoMhz[0] - 510) + Math.abs(twoMhz[1] - 477)).toBeLessThan(8);
    await app.press('Enter', 'Enter');
    expect((await app.document()).frames.map(isUnchecked)).toEqual([false, false]);
  });
});
