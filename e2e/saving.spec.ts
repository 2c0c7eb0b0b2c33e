import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { App } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

const picture = plainPicture('plain.png', 400, 260);
const xsOf = async (app) =>
  (await app.document()).frames[0].points.map(({ at }) => Math.round(at.x));

test('a page closed without warning reopens where it was, with every point and pasted image', async ({
  app,
  page,
  context,
}) => {
  await app.drop(...(await simulatedFiles(2)).all);
  await app.paste(picture);
  for (const x of [50, 150, 250]) await app.click(x, 100);
  const before = await app.projectFile();
  await app.click(350, 100);
  await app.saved();
  await page.close({ runBeforeUnload: false });

  const again = await App.open(await context.newPage());
  await expect(again.stage).toHaveAccessibleName('Ionogram plain');
  const [was, is] = [before, await again.projectFile()].map(({ buffer }) => unzipSync(buffer));
  const [{ frames: wasFrames }, { frames }] = [was, is].map((zip) =>
    JSON.parse(strFromU8(zip['project.json'])),
  );
  expect(frames[2].points.pop().at.x).toBeCloseTo(350, 1);
  expect(frames).toEqual(wasFrames);
  expect({ ...is, 'project.json': null }).toEqual({ ...was, 'project.json': null });
});

test('the browser keeps a list of projects, and is asked to keep it', async ({ app, page }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => (window.asked = true)));
  await app.drop(picture);
  await app.click(50, 100);
  await app.menu('Project', 'New project');
  await expect(app.button('Open the demo pass')).toBeVisible();
  await app.drop({ ...picture, name: 'second.png' });
  await app.menu('Project', 'Projects in this browser…');
  await app.button('Delete second').click();
  await app.button('Delete').click();
  await expect(page.getByRole('row')).toHaveCount(2);
  await app.button('plain').click();
  await app.settled();
  expect(await xsOf(app)).toEqual([50]);
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test('a full store is reported at once, work goes on, and the file holds it all', async ({
  app,
  page,
  baseURL,
}) => {
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 20_000 });
  const { images } = await simulatedFiles(2);
  await app.drop(...images.map((image, i) => ({ ...image, name: `frame${i}.png` })));
  await expect(page.getByText('The browser’s storage is full.')).toBeVisible();
  await expect(page.getByTestId('save-state')).toHaveText('not saved');

  await app.click(500, 300);
  const file = await app.download(() => app.button('Download the project file').click());
  const zip = unzipSync(file.buffer);
  expect(Object.keys(zip)).toHaveLength(3);
  expect(JSON.parse(strFromU8(zip['project.json'])).frames[0].points).toHaveLength(1);
  await app.menu('Project', 'New project');
  await expect(page.getByRole('dialog')).toContainText('This project is not saved');
  await app.button('Cancel').click();

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await app.button('Try again').click();
  await app.saved();
  await page.reload();
  await app.settled();
  expect(await xsOf(app)).toEqual([500]);
});

test('with no storage at all the app says so and still works', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  const app = await App.open(page);
  await expect(page.getByText('The browser’s storage is unavailable.')).toBeVisible();
  await app.drop(picture);
  await app.click(50, 100);
  expect(await xsOf(app)).toEqual([50]);
});

test('two tabs on one project each keep their work, and say so', async ({ app, context }) => {
  await app.drop(picture);
  await app.click(50, 100);
  await app.saved();
  const second = await App.open(await context.newPage());
  await second.settled();

  await app.click(150, 100);
  await app.saved();
  await expect(second.page.getByText('Another tab has changed this project.')).toBeVisible();
  await second.click(250, 100);
  await expect(second.notices).toContainText(
    'Nothing was overwritten: this tab’s work goes on as “plain (copy)”.',
  );
  await second.saved();

  for (const [tab, xs] of [
    [app, [50, 150]],
    [second, [50, 250]],
  ]) {
    await tab.page.reload();
    await tab.settled();
    expect(await xsOf(tab)).toEqual(xs);
  }
});

test('a killed worker is reported and replaced', async ({ app, page }) => {
  await app.drop(...(await simulatedFiles(1)).all);
  const before = await app.value('foF2');
  await page
    .workers()
    .find((worker) => worker.url().includes('inversion'))
    .evaluate(() => void setTimeout(() => self.close()));
  await app.press('Control+a', 'Alt+ArrowRight');
  await expect(app.notices).toContainText('A background worker stopped and is being restarted.');
  expect(await app.value('foF2')).toBeGreaterThan(before);
  await app.saved();
});

test('a crash in one view leaves the others, and saving, working', async ({
  app,
  page,
  complaints,
}) => {
  await app.drop(picture);
  await page.route(/SectionView.*\.js/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("Broken.")' }),
  );
  await app.button('Section').click();
  await expect(page.getByText('This part stopped working: Broken.')).toBeVisible();
  await app.button('Digitize').click();
  await app.settled();
  await app.click(50, 100);
  await app.saved();
  expect(complaints.splice(0).join()).toContain('Broken.');
  await page.reload();
  await app.settled();
  expect(await xsOf(app)).toEqual([50]);
});

test('a project file gives a clean browser the same points and results', async ({
  app,
  cleanApp,
}) => {
  await app.drop(...(await simulatedFiles(12)).all);
  await app.press('Control+a', 'ArrowDown', 'm');
  const outcome = async (tab) => {
    await tab.settled();
    const profile = await tab.series('Electron density profile');
    const list = await tab.frames.allInnerTexts();
    await tab.button('Waves').click();
    return {
      profile,
      list,
      waves: await tab.series('Deviations and fitted wave'),
      document: await tab.document(),
    };
  };
  const other = await cleanApp();
  await other.pick(await app.projectFile());
  expect(await outcome(other)).toEqual(await outcome(app));
});

test('a newer or damaged project file is refused by name and changes nothing', async ({ app }) => {
  await app.drop(picture);
  await app.click(50, 100);
  const { buffer } = await app.projectFile();
  const before = await app.document();
  const newer = zipSync({
    ...unzipSync(buffer),
    'project.json': strToU8(JSON.stringify({ ...before, version: 99 })),
  });
  await app.drop(
    { name: 'newer.ionowave', buffer: newer },
    { name: 'cut.ionowave', buffer: buffer.subarray(0, 600) },
  );
  await expect(app.notices).toContainText(
    'newer.ionowave: This project was saved by a newer Ionowave (format 99',
  );
  await expect(app.notices).toContainText('cut.ionowave: The project is damaged');
  expect(await app.document()).toEqual(before);
});
