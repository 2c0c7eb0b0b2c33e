import { decode } from 'fast-png';
import { plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

/** The middle of the red that a screenshot shows on the stage, in page coordinates. */
async function redSpot(app): Promise<[number, number]> {
  // The loupe shows the red too, and after a resize the browser may repeat an old pointer position.
  await expect(async () => {
    await app.page.mouse.move(1, 1);
    await app.page.mouse.move(0, 0);
    await app.settled();
    expect(await app.page.locator('.loupe').isVisible()).toBe(false);
  }).toPass();
  const box = await app.stage.boundingBox();
  const { data, width, height, channels } = decode(await app.page.screenshot());
  const ratio = width / app.page.viewportSize().width;
  let [sumX, sumY, total] = [0, 0, 0];
  for (let i = 0; i < width * height; i++) {
    const red = data[i * channels];
    const green = data[i * channels + 1];
    if (red <= green || green !== data[i * channels + 2]) continue;
    const [x, y] = [((i % width) + 0.5) / ratio, (Math.floor(i / width) + 0.5) / ratio];
    if (x < box.x || x > box.x + box.width || y < box.y || y > box.y + box.height) continue;
    [sumX, sumY, total] = [sumX + x * (red - green), sumY + y * (red - green), total + red - green];
  }
  expect(total).toBeGreaterThan(0);
  return [sumX / total, sumY / total];
}

const pointsOf = async (app, frame = 0) => (await app.document()).frames[frame].points;

for (const deviceScaleFactor of [1, 2]) {
  test(`a click lands within half an image pixel at device pixel ratio ${deviceScaleFactor}`, async ({
    cleanApp,
  }) => {
    const app = await cleanApp({ deviceScaleFactor });
    const { page } = app;
    await app.drop(plainPicture('dot.png', 400, 260, { x: 251, y: 83, size: 3 }));
    const slide = async (name, value) => {
      await app.button('Image').click();
      await page.getByRole('slider', { name }).fill(value);
    };
    const changes = [
      async () => {
        await page.mouse.move(...(await redSpot(app)));
        await page.mouse.wheel(0, -450);
      },
      () => app.dragOnPage([400, 300], [437, 331]),
      () => app.press('0', 'e'),
      () => app.press('m', '='),
      () => slide('Tilt', '3.5'),
      () => slide('Lean', '-6'),
      async () => {
        await page.setViewportSize({ width: 1203, height: 887 });
        await app.press('0');
      },
    ];
    for (const change of changes) {
      await change();
      const spot = await redSpot(app);
      await page.mouse.click(...spot);
      const [{ at }] = await pointsOf(app);
      expect(Math.hypot(at.x - 252.5, at.y - 84.5)).toBeLessThan(0.5);
      await app.press('Control+z');
    }

    // A point placed before a change is still on its echo after it: a click there selects it.
    await page.mouse.click(...(await redSpot(app)));
    await app.press('q', 'm', 'Escape', 'Delete', 'Control+a', 'Delete');
    const spot = await redSpot(app);
    await app.press('Control+z');
    await page.mouse.click(...spot);
    expect(await pointsOf(app)).toHaveLength(1);
  });
}

test('arrows nudge down to a tenth of a pixel, and snapping finds the leading edge', async ({
  app,
  page,
}) => {
  const { images, calibrationFile, soundings, frames, pixel } = await simulatedFiles(1);
  await app.drop(...images, calibrationFile, soundings);
  const [x, y] = pixel(frames[0].points[8]);
  await app.click(x, y + 5);
  await app.press('ArrowRight', 'Shift+ArrowUp', 'Shift+ArrowUp', 'Alt+ArrowLeft');
  const [{ at }] = await pointsOf(app);
  expect([at.x, at.y]).toEqual([expect.closeTo(x - 9, 1), expect.closeTo(y + 4.8, 1)]);
  await expect(page.locator('.loupe')).toBeVisible();

  await app.press('Delete', 's');
  const [snapX, snapY] = pixel(frames[0].points[14]);
  await app.click(snapX, snapY - 6);
  expect(Math.abs((await pointsOf(app))[0].at.y - snapY)).toBeLessThan(1.5);
});

test('tones change the screen and never the stored image', async ({ app, page }) => {
  const picture = plainPicture('plain.png', 400, 260);
  await app.drop(picture);
  const shown = async () => {
    await app.settled();
    const [x, y] = await app.onPage(200, 130);
    return [
      ...decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.subarray(0, 3),
    ];
  };
  await app.button('Image').click();
  await page.getByRole('slider', { name: 'Gamma' }).fill('2');
  expect(await shown()).toEqual([181, 181, 181]);
  await page.getByLabel('Negative').check();
  expect(await shown()).toEqual([74, 74, 74]);
  await app.button('Reset').click();
  await page.getByLabel('Colours').selectOption('Viridis');
  expect(await shown()).toEqual([33, 145, 140]);
  expect((await app.projectFile()).buffer.includes(picture.buffer)).toBe(true);
});

test('a pass is done from the keyboard and one button, on a Cyrillic layout too', async ({
  app,
  page,
}) => {
  const { images, soundings, calibration, frames, pixel } = await simulatedFiles(3);
  await app.drop(...images, soundings);
  await app.calibrate(calibration, { x: 900, y: 450 });
  const cyrillic = (code, key) => app.stage.dispatchEvent('keydown', { code, key, bubbles: true });
  await cyrillic('KeyC', 'с');
  for (const point of frames[0].points.filter(({ mode }, i) => mode === 'X' && i !== 1))
    await app.click(...pixel(point));
  await expect(app.frames.first()).toContainText('MHz');

  await cyrillic('KeyD', 'в');
  await app.settled();
  await app.press('b');
  await app.drag([700, 450], [704, 451]);
  const [first, second] = (await app.document()).frames.map((frame) => frame.markers);
  expect(second.frequency[1].at.x - first.frequency[1].at.x).toBeCloseTo(4, 1);
  expect(second.depth[0].at).toEqual(first.depth[0].at);
  await app.press('Control+z', 'g', 's');
  await cyrillic('KeyW', 'ц');
  await expect(app.frames.nth(1)).toContainText('to check');
  await app.press('Enter');
  await expect(app.frames.nth(1)).toContainText('MHz');
  await expect(app.stage).toHaveAccessibleName(/170646/);

  await app.press('u');
  await expect(app.button('No echo')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.frames.nth(2)).toContainText('unusable');
  await app.press('n');
  await expect(app.notices).toContainText('Every frame is finished.');
  await app.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next unfinished frameN');
});

test('many points are moved, changed and deleted together, and the table edits one', async ({
  app,
  page,
}) => {
  const { all, frames, pixel } = await simulatedFiles(1);
  await app.drop(...all);
  await app.button('Points').click();
  const [from, to] = [
    pixel({ frequencyMhz: 3.7, depthKm: 300 }),
    pixel({ frequencyMhz: 6.3, depthKm: 1200 }),
  ];
  await page.keyboard.down('Shift');
  await app.drag(from, to);
  await page.keyboard.up('Shift');
  await expect(page.getByText('4 of 25 points selected')).toBeVisible();

  const [x, y] = pixel(frames[0].points[9]);
  await app.drag([x, y], [x, y + 25]);
  await app.press('Shift+Z');
  const changed = (await pointsOf(app)).filter((point) => point.kind === 'Z');
  expect(changed).toHaveLength(4);
  expect(changed[1].at.y).toBeCloseTo(y + 25, 1);
  await app.press('Delete');
  await expect(page.getByText('0 of 21 points selected')).toBeVisible();
  await app.press('Control+z', 'Control+z', 'Control+z');

  await app.usePaperMethod();
  await app.button('Points').click();
  const row = page.getByRole('row').filter({ hasText: 'check only' }).first();
  const residual = async () =>
    Number((await row.locator('td').nth(3).innerText()).replace('−', '-'));
  const before = await residual();
  const depth = row.getByRole('textbox', { name: 'Virtual depth' });
  await depth.fill(String(Number(await depth.inputValue()) + 40));
  await depth.press('Enter');
  await expect.poll(residual).toBeCloseTo(before + 40, 0);
});

test('undo brings back cleared points and a deleted frame, and shows that frame', async ({
  app,
}) => {
  await app.drop(...(await simulatedFiles(3)).all);
  const before = (await app.document()).frames;
  await app.menu('Frame', 'Clear the frame’s points');
  await app.press('d');
  await app.menu('Frame', 'Delete the frame');
  await expect(app.frames).toHaveCount(2);
  await app.press('Control+z');
  await expect(app.stage).toHaveAccessibleName(/170638/);
  await app.button('Waves').click();
  await app.button('Undo').click();
  await expect(app.stage).toHaveAccessibleName(/170630/);
  expect((await app.document()).frames).toEqual(before);
  await app.press('Control+Shift+z');
  expect(await pointsOf(app)).toEqual([]);
});

test('touch, pen and trackpad all work', async ({ cleanApp }) => {
  const app = await cleanApp({ hasTouch: true });
  const { page } = app;
  await app.drop(plainPicture('plain.png', 400, 260));
  const input = await page.context().newCDPSession(page);
  const view = async () => (await app.stage.getAttribute('data-view')).split(' ').map(Number);

  await page.touchscreen.tap(...(await app.onPage(100, 100)));
  const [x, y] = await app.onPage(300, 200);
  for (const type of ['mousePressed', 'mouseReleased']) {
    await input.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      clickCount: 1,
      pointerType: 'pen',
    });
  }

  const [fitted] = await view();
  const fingers = (type, ...xs) =>
    input.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: xs.map((at, id) => ({ id, x: at, y: 200 })),
    });
  await fingers('touchStart', 600, 700);
  await fingers('touchMove', 550, 750);
  await fingers('touchEnd');
  await expect.poll(async () => (await view())[0] / fitted).toBeCloseTo(2, 1);

  const [scale, , , , left, top] = await view();
  await page.mouse.move(600, 300);
  await page.mouse.wheel(12, 8);
  await expect
    .poll(view)
    .toEqual([scale, 0, 0, scale, expect.closeTo(left - 12), expect.closeTo(top - 8)]);
  expect((await pointsOf(app)).map(({ at }) => [Math.round(at.x), Math.round(at.y)])).toEqual([
    [100, 100],
    [300, 200],
  ]);
});
