import { readdirSync, readFileSync } from 'node:fs';
import { encodePng } from '../src/formats/image/writePng';
import { hasReferenceData, referencePath } from '../test/reference/data';
import { codedFilm, lineAt } from '../test/simulated/code/film';
import { expect, test } from './support/test';

const SECTION = 'Orbit-plane section';

test('a simulated roll opens dated and calibrated, and a doubtful code takes one click', async ({
  app,
  page,
}) => {
  const scans = [
    { time: '1963-01-03T12:50:40Z' },
    { time: '1963-01-05T03:27:16Z', lamps: { 8: 0.3 } },
  ].map(({ time, lamps }, i) => ({
    name: `Image000${i}.png`,
    buffer: Buffer.from(encodePng(codedFilm(lineAt('dots', time), { seed: i + 1, lamps }))),
  }));
  await app.drop(...scans);
  await expect(app.notices).toContainText(
    '2 scans: 2 calibrated, 1 dated, 0 placed, 1 with an estimated place.',
    { timeout: 60_000 },
  );
  await expect(app.notices).toContainText('No time was read on Image0001');
  await expect(app.notices).toContainText('orbit_check');
  await app.dismissNotices();
  const code = page.getByRole('textbox', { name: 'Code on the film' });
  await expect(code).toHaveValue('003 1250 40 1');
  await expect(page.getByRole('img', { name: 'The code, cut out' })).toBeVisible();
  await expect(page.getByRole('textbox', { name: /^Height/ })).toHaveAttribute(
    'placeholder',
    /^10\d\d \(estimate\)/,
  );

  await app.frames.nth(1).getByRole('button').click();
  await app.button('Check the code').click();
  await expect(code).toBeFocused();
  await expect(app.button('It is right')).toBeVisible();
  await app.fill('Code on the film', '005 0327 16 1');
  await expect(page.getByRole('textbox', { name: /^Height/ })).toHaveAttribute(
    'placeholder',
    /estimate/,
  );
  expect((await app.document()).frames[1].attributes).toMatchObject({
    timeMs: Date.parse('1963-01-05T03:27:16Z'),
    station: 1,
  });
});

test('eleven bare ISIS-2 frames and an ephemeris become a section of eleven columns', async ({
  app,
  page,
}) => {
  test.skip(!hasReferenceData, 'The reference data are missing.');
  test.slow();
  const folder = referencePath('real/isis2-film-pass');
  const scans = readdirSync(folder).map((name, i) => ({
    name: `scan-${i + 1}.png`,
    buffer: readFileSync(`${folder}/${name}`),
  }));
  await app.drop(...scans, referencePath('real/isis2-film-orbit/ephemeris.csv'));
  await expect(app.notices).toContainText('11 scans: 11 calibrated, 11 dated, 11 placed', {
    timeout: 120_000,
  });
  await expect(app.frames).toHaveCount(11);
  await expect(app.frames.first()).toContainText('13:39:02');

  await app.button('Scale the pass').click();
  await app.button('Review them').click({ timeout: 180_000 });
  const review = page.getByRole('region', { name: 'Review' });
  for (let i = 0; i < 11; i++)
    await review.getByRole('button', { name: 'Accept', exact: true }).click();
  await expect(review).toBeHidden();

  await app.button('Section').click();
  const { contour } = await app.series(SECTION);
  expect(contour.x).toHaveLength(11);
  const isFilled = (column: number) => contour.z.some((row) => row[column] !== null);
  expect(contour.x.filter((_, column) => isFilled(column))).toHaveLength(11);
  await expect(app.plot(SECTION).getByText('gap', { exact: true })).toHaveCount(0);
});
