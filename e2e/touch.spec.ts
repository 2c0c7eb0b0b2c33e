import { COMMITTED_LINKS } from '../test/exerciseLinks';
import { exerciseTools, pathTo } from './support/exercise';
import { simulatedFiles } from './support/frames';
import { keepShot } from './support/screen';
import { expect, test } from './support/test';

test.use({ hasTouch: true, viewport: { width: 768, height: 1024 } });

test('by touch alone, on an upright tablet, the guide and an exercise are done', async ({
  app,
  page,
}) => {
  test.slow();
  const tap = async (x: number, y: number) => page.touchscreen.tap(...(await app.onPage(x, y)));
  const guide = page.getByRole('region', { name: 'First steps' });
  const { frames, pixel } = await simulatedFiles(0, 7);
  const [cutoff, ...trace] = frames[5].points.filter(({ mode }) => mode === 'X').map(pixel);
  await app.button('Start the guide').tap();
  await expect(guide).toContainText('Tap one', { timeout: 60_000 });
  await page.locator('.frame-row.todo').first().tap();
  await app.button('Cut-off').tap();
  await app.settled();
  await tap(...cutoff);
  await expect(guide).toContainText('0 of 8');

  // A tap beside a point places another, a short drag moves that, and the button deletes it.
  const [x, y] = await app.onPage(...cutoff);
  await page.touchscreen.tap(x + 10, y + 6);
  await expect(guide).toContainText('1 of 8');
  const input = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const finger = (type: string, afterS: number, ...touchPoints) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + afterS });
  await finger('touchStart', 0, { x: x + 10, y: y + 6 });
  await finger('touchMove', 0.3, { x: x + 15, y: y + 6 });
  await finger('touchEnd', 0.4);
  await app.button('Undo').tap();
  await expect(app.notices).toContainText('move points');
  await page.touchscreen.tap(x + 10, y + 6);
  await keepShot(page, 'touch-delete');
  await app.stage.getByRole('button', { name: 'Delete the selection' }).tap();
  await expect(guide).toContainText('0 of 8');

  for (const at of trace.slice(0, -3).filter((_, i) => i % 2 === 0)) await tap(...at);
  for (const at of trace.slice(-3)) await tap(...at);
  await expect(guide).toContainText('That is your first profile');
  await keepShot(page, 'touch-guide');
  await app.button('Finish').tap();

  const { code } = COMMITTED_LINKS.likeFilm;
  const { pixelsToClick, filmPoints } = await exerciseTools();
  const [[first, ...rest]] = pixelsToClick(code, filmPoints);
  await page.goto(pathTo(code));
  await expect(app.stage).toHaveAccessibleName(/simulated_01/);
  await app.settled();
  await app.button('Cut-off').tap();
  await tap(...first);
  for (const at of rest.slice(0, -6)) await tap(...at);
  await app.button('Frame').tap();
  await page.getByRole('menuitem', { name: 'Ground echo points' }).tap();
  for (const at of rest.slice(-6)) await tap(...at);
  await app.settled();
  await keepShot(page, 'touch-exercise');
  await app.button('Reveal the truth').tap();
  await app.button('Reveal').tap();
  await expect(page.getByText('goal met')).toHaveCount(3, { timeout: 60_000 });
  await expect(page.getByRole('dialog')).toContainText('found by the program: 0 of 19');
  await keepShot(page, 'touch-results');
});
