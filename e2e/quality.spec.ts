import { drawIonogram } from '../src/core/simulation/drawIonogram';
import { encodeGreyPng } from '../src/formats/image/writePng';
import { textFile } from './support/app';
import { exported } from './support/exports';
import { simulatedFiles } from './support/frames';
import { expect, test } from './support/test';

test('a doubt goes from the review to the list, the section and the report', async ({
  app,
  page,
}) => {
  const { images, soundings, calibrationFile, frames } = await simulatedFiles(2);
  const spread = encodeGreyPng(drawIonogram({ ...frames[0].spec, pulseKm: 450 }));
  await app.drop({ ...images[0], buffer: spread }, images[1], soundings, calibrationFile);
  await app.press('Shift+P');
  await app.button('Review them').click({ timeout: 60_000 });
  await expect(page.getByRole('region', { name: 'Review' })).toContainText('The echoes are spread');
  await app.press('Enter', 'Enter', 'a');

  await expect(app.results).toContainText(/In use, but doubtful:.*spread echoes/);
  await expect(app.frames.filter({ hasText: 'in use, but doubtful' })).toHaveText([/17:06:30/]);
  await app.button('Section').click();
  await expect(page.getByText('1 sounding is doubtful:')).toContainText('spread echoes');
  expect(String(await exported(app, /report/i))).toContain('The echoes are spread');
});

test('a low satellite shows both solutions, and a click chooses one', async ({ app }) => {
  const { traces, frames } = await simulatedFiles(0, 1);
  const shallow = frames[0].points.map(({ mode, frequencyMhz, depthKm }) =>
    ['low', mode, frequencyMhz, depthKm / 6].join(),
  );
  await app.drop(
    textFile('soundings.csv', 'id,time,lat,lon,alt_km\nlow,1999-03-10T09:00:00Z,42,38,390'),
    textFile(traces.name, ['id,mode,f_mhz,depth_km', ...shallow].join('\n')),
  );
  expect(await app.value('hmF2')).toBeLessThan(390);
  await app.button(/^From above/).click();
  expect(await app.value('hmF2')).toBeGreaterThan(390);
  await expect(app.button(/^From /)).toHaveCount(0);
});
