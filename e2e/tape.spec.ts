import { decode } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { simulatedWav } from '../test/files/tape';
import { holdWorker } from './support/holdWorker';
import { expect, test } from './support/test';

const recording = (spec = {}, name = 'orbit.wav') => ({
  name,
  buffer: simulatedWav({ sampleRateHz: 16_000, speed: 1.003, wobble: 0.005, ...spec }),
});

test('a recording is folded, corrected, saved as images and added', async ({ app, page }) => {
  // The recording starts within its first frame, which therefore has too few lines.
  await app.drop(recording({ leadS: -3 }));
  const dialog = page.getByRole('dialog', { name: 'Tape recording: orbit.wav' });
  const rows = dialog.locator('tbody tr');
  await expect(rows).toHaveCount(3);
  await expect(dialog).toContainText('positive pulses on channel 1 · tape speed 100.3%');
  await expect(rows.nth(0)).toContainText('162 lines where the frequency plan has 338');
  await expect(dialog.getByRole('button', { name: 'Add as ionograms' })).toBeInViewport({
    ratio: 1,
  });

  await app.button('Frame 3').click();
  const start = dialog.getByRole('slider', { name: 'Start of frame 3' });
  await expect(start).toBeInViewport();
  await app.settled();
  const topRows = await dialog
    .locator('canvas')
    .evaluateAll((tiles) =>
      tiles.flatMap((c) => [...c.getContext('2d').getImageData(0, 1, 200, 1).data]),
    );
  expect(topRows.filter((value) => value < 100).length / 3).toBeGreaterThan(338);

  const first = Number(await start.getAttribute('aria-valuenow'));
  const { x, y } = await start.boundingBox();
  await app.dragOnPage([x + 7, y + 50], [x + 27, y + 50]);
  await expect(rows.nth(2)).toContainText('It has 328 lines');
  await start.press('ArrowLeft');
  await expect(rows.nth(2)).toContainText('It has 329 lines');
  await app.fill('First line of frame 3', first);
  await expect(rows.nth(2)).not.toContainText('It has');

  await app.fill('Marked line', 50);
  await app.button('Split the frame here').click();
  await expect(rows).toHaveCount(4);
  await app.button('Delete frame 2').click();
  await dialog.getByLabel('Include frame 1').uncheck();

  await app.fill('Clock time of frame 1', '1988-05-31 21:06:25');
  await expect(app.button('Add as ionograms')).toBeDisabled();
  await dialog.getByLabel('Its zone').selectOption('240');
  await expect(rows.nth(1)).toContainText('1988-05-31 17:06:29.99');
  await app.fill('Clock time of frame 1', '1988-05-31T20:06:25+03:00');
  await expect(dialog.getByLabel('Its zone')).toHaveValue('0');

  const zip = await app.download(() => app.button('Save as images').click());
  const files = unzipSync(zip.buffer);
  expect([zip.name, ...Object.keys(files).sort()]).toEqual([
    'orbit-frames.zip',
    ...['orbit_002.json', 'orbit_002.png', 'orbit_003.json', 'orbit_003.png', 'soundings.csv'],
  ]);
  expect(decode(files['orbit_003.png'])).toMatchObject({ width: 338, height: 639 });
  expect(JSON.parse(strFromU8(files['orbit_003.json'])).frequency[2]).toEqual({
    px: 337.5,
    mhz: 15.95,
  });
  expect(strFromU8(files['soundings.csv'])).toContain('orbit_003,1988-05-31T17:06:37.99');

  await page.keyboard.press('Escape');
  await page.getByRole('dialog', { name: 'Close the recording?' }).getByText('Cancel').click();
  await app.button('Add as ionograms').click();
  await expect(app.frames).toHaveCount(2);
  await app.settled();
  const [frame] = (await app.document()).frames;
  expect(frame.markers.frequency.map(({ value }) => value)).toEqual([0.3, 1.5, 15.95]);
  expect(Math.abs(frame.attributes.timeMs - Date.parse('1988-05-31T17:06:30Z'))).toBeLessThan(15);
  await app.press('Control+z');
  await expect(app.frames).toHaveCount(0);
});

test('a damaged recording is named, and another opens under its own preset', async ({
  app,
  page,
}) => {
  const isis = recording({ lineRateHz: 45, frames: 1 });
  await app.drop({ name: 'cut.wav', buffer: isis.buffer.subarray(0, 30) }, isis);
  await expect(app.notices).toContainText('cut.wav: This WAV file is damaged or cut short');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('No transmitter pulses');
  await dialog.getByLabel('Sounder', { exact: true }).selectOption('ISIS-2');
  await expect(dialog).toContainText('1 of 1 frame included');
});

test('reading can be cancelled and started again', async ({ app, page }) => {
  const release = await holdWorker(page, 'tape');
  const dropped = app.drop(recording({ frames: 1 }));
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await dropped;
  await release();
  await app.button('Read again').click();
  await expect(page.getByRole('dialog')).toContainText('1 of 1 frame included');
});
