import { seededRandom } from '../src/core/numerics/random';
import { isoTime } from '../src/core/place';
import { cosine, orbitPass } from '../test/simulated/passes';
import { numberIn, textFile } from './support/app';
import { plainPicture } from './support/frames';
import { expect, test } from './support/test';

/** Only the third has a wave. */
function passFile(day: number) {
  const { normal } = seededRandom(day);
  const wave = cosine(day === 3 ? 0.4 : 0, 8, 2);
  const rows = orbitPass({ count: 30, start: `1988-05-0${day}T17:06:30Z` }).map(({ place }, i) => {
    const { timeMs, latDeg, lonDeg, altKm } = place;
    const foF2Mhz = 8 + wave(i) + 0.05 * normal();
    return [`d${day}-${i}`, isoTime(timeMs), latDeg, lonDeg, altKm, foF2Mhz];
  });
  return textFile(`day${day}.csv`, ['id,time,lat,lon,alt_km,foF2_mhz', ...rows].join('\n'));
}

test('many dropped passes lead to the table, to one pass’s wave, and to its ionogram', async ({
  app,
  page,
}) => {
  await app.drop(...[1, 2, 3, 4].map(passFile));
  const rows = page.getByRole('table', { name: 'Passes' }).locator('tbody tr');
  await expect(rows).toHaveCount(4);
  await expect(page.getByRole('status', { name: 'Waves found' })).toContainText('1 of 4');

  await app.button('Verdict').click();
  await expect(rows.first()).toContainText('1988-05-03 17:06');
  const amplitude = await rows.first().getByRole('cell', { name: 'MHz' }).innerText();
  expect(numberIn(amplitude)).toBeCloseTo(0.4, 1);

  await app.drop(plainPicture('d3-5.png', 300, 200));
  await app.press('5');
  await app.button('wave, significant').click();
  await expect(page.getByRole('status', { name: 'Is the wave real?' })).toContainText(
    'probably real',
  );
  await expect(page.getByRole('table', { name: 'Harmonics' })).toContainText(amplitude);

  const from = page.getByRole('slider', { name: 'From' });
  await from.fill('2');
  await page.getByLabel('Pass', { exact: true }).selectOption({ index: 0 });
  await expect(from).toHaveValue('0');
  await page.getByLabel('Pass', { exact: true }).selectOption({ index: 2 });
  await expect(from).toHaveValue('2');

  await page.getByLabel('Sounding', { exact: true }).selectOption({ index: 5 });
  await app.button('Open its ionogram').click();
  await expect(app.stage).toHaveAccessibleName('Ionogram d3-5');
  await expect(app.frames).toHaveCount(30);

  await app.menu('Project', 'Begin a new pass at this frame');
  await expect(app.frames).toHaveCount(25);
  await app.menu('Project', 'Join to the pass before');
  await expect(app.frames).toHaveCount(30);

  await app.button('Export').click();
  const series = await app.download(() => app.button('Series: CSV').click());
  expect(String(series.buffer).trim().split('\n')).toHaveLength(1 + 4 * 30);
  const points = await app.download(() => app.button('Points of the wave fit: CSV').click());
  expect(points.name).toContain('pass 3');
  expect(String(points.buffer).trim().split('\n')).toHaveLength(1 + 30);
});
