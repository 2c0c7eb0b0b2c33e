import { textFile } from './support/app';
import { plainPicture, simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

test('times come from file names once the zone is given, and positions follow along the orbit', async ({
  app,
  page,
}) => {
  const { images, frames } = await simulatedFiles(4);
  await app.drop(...images.toReversed());
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row').nth(1)).toContainText('1988-05-31 17:06:30which zone?');
  await expect(app.button('Set the times')).toBeDisabled();
  await dialog.getByLabel('These times are in').selectOption('UT');
  await app.button('Set 4 times').click();

  for (const i of [0, 3]) {
    await app.frames.nth(i).click();
    const { latDeg, lonDeg, altKm } = frames[i].place;
    await app.enterPlace({
      time: new Date(frames[i].place.timeMs).toISOString(),
      lat: latDeg,
      lon: lonDeg,
      alt_km: altKm,
    });
  }
  await app.frames.nth(1).click();
  const latitude = page.getByRole('textbox', { name: 'Latitude' });
  await expect(latitude).toHaveAttribute(
    'placeholder',
    `${frames[1].place.latDeg.toFixed(2)} (interpolated)`,
  );
});

test('times come from a first time and a period, and positions from an element set', async ({
  app,
  page,
}) => {
  await app.drop(...['scan10', 'scan9'].map((name) => plainPicture(`${name}.png`, 200, 100)));
  await app.menu('Project', 'Times and positions…');
  const elements = [
    '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753',
    '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667',
  ].join('\n');
  await page.getByLabel('Two-line element set').fill(elements.replace('4753', '4754'));
  await expect(page.getByRole('dialog')).toContainText('checksum');
  await page.getByLabel('Two-line element set').fill(elements);
  await app.fill('First frame’s clock time', '27.06.2000 21.50.20');
  await page.getByLabel('These times are in').selectOption('UT+3 (Moscow standard)');
  await app.button('Set 2 times').click();

  await expect(app.frames).toHaveText([/18:50:20/, /18:50:28/]);
  await expect(app.stage).toHaveAccessibleName(/scan9/);
  // At its epoch this satellite crosses the equator 7161 km from the Earth's centre.
  await expect(page.getByRole('textbox', { name: 'Height' })).toHaveAttribute(
    'placeholder',
    '783 (orbit)',
  );
});

test('a bad row and a bad file are named, and the rest of the drop opens', async ({ app }) => {
  const table =
    'id,time,lat,lon,alt_km,fn_400\na,1988-05-31T17:06:30Z,42,38,960,5\nb,1988-05-31T17:06:38Z,95,38,960,5\nc,1988-05-31T17:06:30Z,43,38,960,5';
  await app.drop(textFile('s.csv', table), textFile('a.png', 'not a picture'));
  await expect(app.notices).toContainText('s.csv, line 3, column lat: Latitude is 95°');
  await expect(app.notices).toContainText('a.png: This is a text file, not PNG data');
  await app.button('Digitize').click();
  await expect(app.frames).toHaveCount(2);
  await app.button('Section').click();
  await expect(app.page.getByText('Two soundings, “a” and “c”, have the same time')).toBeVisible();
});
