// What a user who does not wait can lose, where only a browser can show it.
import { chromium } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { simulatedWav } from '../test/files/tape';
import { App, textFile } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { holdWorker } from './support/holdWorker';
import { expect, test } from './support/test';

const picture = plainPicture('plain.png', 400, 260);
const field = (page, name) => page.getByRole('textbox', { name });

test('a note that is being typed stays a note when a run ends', async ({ app, page }) => {
  const { images, soundings, calibrationFile } = await simulatedFiles(2);
  await app.drop(...images, soundings, calibrationFile);
  const release = await holdWorker(page, 'scaling');
  await app.press('Shift+P', 'd');
  await field(page, 'Notes').pressSequentially('faint, ');
  await release();
  await expect(app.notices).toContainText('Good: 2.', { timeout: 60_000 });
  await page.keyboard.type('just a dud');
  const { frames } = await app.document();
  expect(frames.map(({ notes }) => notes)).toEqual(['', 'faint, just a dud']);
  expect(frames.map(({ points }) => points.length > 10)).toEqual([true, true]);
});

test('text in a field is saved by Ctrl+S and by a reload, and undone as an edit', async ({
  app,
  page,
}) => {
  await app.drop(picture);
  const notes = field(page, 'Notes');
  await notes.fill('first');
  await expect(page.getByTestId('save-state')).toHaveText('typing…');
  expect((await app.document()).frames[0].notes).toBe('first');

  await notes.pressSequentially(' and second');
  await notes.press('Enter');
  await notes.press('Control+z');
  await expect(notes).toHaveValue('first');
  expect((await app.document()).frames[0].notes).toBe('first');

  await notes.fill('third');
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(notes).toHaveValue('third');
  await app.saved();
});

test('entering the offered depth takes the depth tool', async ({ app }) => {
  await app.drop(picture);
  await app.press('f');
  await app.fill('Next depth marker', 0);
  await app.click(50, 20);
  expect((await app.document()).frames[0].markers).toMatchObject({
    frequency: [],
    depth: [{ value: 0 }],
  });
});

test('an unlike image is not offered the last calibration first, and ground echoes need no button', async ({
  app,
}) => {
  const { all } = await simulatedFiles(1);
  await app.drop(...all);
  await expect(app.button('GX')).toHaveCount(0);
  await app.menu('Frame', 'Ground echo');
  await app.press('Shift+G');
  await app.click(900, 400);
  await expect(app.button('GO')).toHaveAttribute('aria-pressed', 'true');
  expect((await app.document()).frames[0].points.at(-1).kind).toBe('GO');

  await app.drop(picture);
  await expect(app.results.getByRole('button').first()).toHaveText('Find this frame’s markers');
  await app.drop(plainPicture('alike.png', 1100, 590));
  await expect(app.results.getByRole('button').first()).toHaveText('Copy the last frame’s');
});

test('Waves never shows the last project’s fit', async ({ app, page }) => {
  const series = (name, count) =>
    textFile(
      name,
      ['id,time,lat,lon,alt_km,foF2_mhz']
        .concat(
          Array.from({ length: count }, (_, i) =>
            [
              name + i,
              new Date(6e11 + 8000 * i).toISOString(),
              40 + 0.45 * i,
              38,
              960,
              8 + Math.sin(i / 2),
            ].join(),
          ),
        )
        .join('\n'),
    );
  await app.drop(series('first.csv', 20));
  await app.menu('Project', 'New project');
  await app.drop(series('second.csv', 30));
  const fit = page.getByRole('table', { name: 'Harmonics' });
  await expect(fit).toBeVisible();
  await page.evaluate(() => (Worker.prototype.postMessage = () => undefined));
  await app.menu('Project', 'Projects in this browser…');
  await app.button('first').click();
  await expect(field(page, 'Project name')).toHaveValue('first');
  await expect(fit).toHaveCount(0);
});

test('the tape dialog stays open on a time that it cannot read', async ({ app, page }) => {
  await app.drop({ name: 'orbit.wav', buffer: simulatedWav({ sampleRateHz: 16_000, frames: 1 }) });
  await field(page, 'Clock time of frame 1').fill('31 Mai, evening');
  await app.button('Add as ionograms').click();
  await app.button('Add as ionograms').click();
  await app.settled();
  await expect(field(page, 'Clock time of frame 1')).toHaveAttribute('aria-invalid', 'true');
  await expect(app.frames).toHaveCount(0);
});

test('with the site’s data cleared, the project file holds all that survives', async ({
  baseURL,
  launchOptions,
}, testInfo) => {
  // Only a profile on disk keeps its images in files, which clearing takes away.
  const context = await chromium.launchPersistentContext(testInfo.outputPath('profile'), {
    ...launchOptions,
    baseURL,
  });
  const app = await App.open(await context.newPage());
  await app.drop(picture);
  await app.click(50, 100);
  await app.saved();
  await app.page.reload();
  await app.settled();
  const devtools = await context.newCDPSession(app.page);
  const origin = new URL(baseURL).origin;
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });

  await expect(app.page.getByText('no longer in the browser’s storage')).toBeVisible();
  await expect(app.page.getByTestId('save-state')).toHaveText('not saved');
  const { buffer } = await app.projectFile();
  expect(JSON.parse(strFromU8(unzipSync(buffer)['project.json'])).frames[0].points).toHaveLength(1);
  await expect(app.notices).toContainText(/images are missing.*plain\.png/);
  await expect(app.page.locator('body')).not.toContainText(/Another tab|work is safe/);

  await app.drop(picture);
  await app.saved();
  expect(Object.keys(unzipSync((await app.projectFile()).buffer))).toHaveLength(2);
  await context.close();
});
