import { simulatedFiles } from './support/frames';
import { checkScreen } from './support/screen';
import { expect, test } from './support/test';

const guideOf = (page) => page.getByRole('region', { name: 'First steps' });

test('the guide takes a newcomer to a first profile, and is then remembered', async ({
  app,
  page,
}) => {
  test.slow();
  const { frames, pixel } = await simulatedFiles(0, 7);
  // The guide's rings are at the points of the frame before.
  const [cutoff, ...trace] = frames[5].points.filter(({ mode }) => mode === 'X').map(pixel);
  const guide = guideOf(page);
  await app.openDemo();
  const stageBox = await app.stage.boundingBox();
  const guideBox = await guide.boundingBox();
  expect(guideBox.y + guideBox.height).toBeLessThan(stageBox.y);

  await expect(app.button('Show me')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(guide).toContainText('Step 1 of 5');
  await page.keyboard.press('n');
  await expect(guide).toContainText('Step 2 of 5');
  await app.button('Cut-off').click();
  await expect(guide).toContainText('Step 3 of 5');
  await app.click(...cutoff);
  await expect(guide).toContainText('Step 4 of 5');
  await app.press('Control+z');
  await expect(guide).toContainText('Step 2 of 5');
  await app.press('Control+y');
  await checkScreen(page, 'guide-trace');

  for (const at of trace.slice(0, -3).filter((_, i) => i % 2 === 0)) await app.click(...at);
  await expect(guide).toContainText('Step 5 of 5');
  await app.click(...trace.at(-3));
  await app.settled();
  await expect(guide).toContainText('1 of 3');
  await app.saved();
  await page.reload();
  await expect(guide).toContainText('1 of 3');
  await app.settled();
  for (const at of trace.slice(-2)) await app.click(...at);
  await expect(guide).toContainText('That is your first profile');
  expect(Math.abs((await app.value('foF2')) / frames[6].truth.foF2Mhz - 1)).toBeLessThan(0.03);
  expect(await app.stage.boundingBox()).toEqual(stageBox);

  await app.saved();
  await page.reload();
  await expect(app.frames).toHaveCount(49);
  await expect(guide).toHaveCount(0);
});

test('help starts the guide from any project, and skipping it is remembered', async ({
  app,
  page,
}) => {
  const guide = guideOf(page);
  await app.drop(...(await simulatedFiles(1)).all);
  await expect(guide).toHaveCount(0);
  await app.press('F1');
  await app.button('First steps, on the demo pass').click();
  await expect(guide).toContainText('Step 1 of 5', { timeout: 60_000 });
  await app.button('Skip the guide').click();
  await expect(guide).toHaveCount(0);

  await app.saved();
  await page.reload();
  await expect(app.frames).toHaveCount(49);
  await expect(guide).toHaveCount(0);
  await app.menu('Project', 'Projects in this browser');
  await expect(page.getByRole('dialog')).toContainText('simulated_19880531_170630');
});
