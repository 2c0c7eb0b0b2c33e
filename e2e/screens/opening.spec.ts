import { readFileSync } from 'node:fs';
import { ionogramCdf } from '../../test/files/cdf';
import { matFile, opaque } from '../../test/files/mat';
import { textFile } from '../support/app';
import { LANGUAGES } from '../support/languages';
import { checkScreen } from '../support/screen';
import { expect, test } from '../support/test';

const SERIES = `Дата;Время;Широта;Долгота;Высота;Критическая
31.05.1988;20:06:30;42,0;38,0;960;8,35
31.05.1988;20:06:38;42,5;38,1;960;8,31`;

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the mapping steps and the notices of a drop', async ({ app, page }) => {
      const dialog = page.getByRole('dialog');
      const choice = (label: string) => dialog.getByRole('combobox', { name: say(label) });
      await app.drop(
        textFile('ряд.csv', SERIES),
        ...['след1.csv', 'след2.csv'].map((name) => textFile(name, '1823, 335.4\n2072, 514.8')),
        {
          name: 'след.mat',
          buffer: matFile({ f: [1.8, 2.1], p: [335, 514, 600], t: opaque('MAT') }),
        },
      );
      await choice('These times are in').selectOption('180');
      await checkScreen(page, `mapping-series-${locale}`);
      await app.button(say('Skip')).click();

      await expect(choice('Unit of frequency')).toHaveValue('kHz');
      await choice('The trace is').selectOption('X');
      await checkScreen(page, `mapping-trace-${locale}`);
      await app.button(say('Skip')).press('Enter');

      await choice('Virtual depth, km').selectOption('p');
      await choice('The trace is').selectOption('X');
      await app.button(say('Open')).click();
      await expect(dialog.getByRole('alert')).toContainText(/p.* 3.* 2/);
      await checkScreen(page, `mapping-mat-${locale}`);
      await page.keyboard.press('Escape');
      await expect(dialog).toHaveCount(0);

      await app.drop(
        { name: 'а.tif', buffer: readFileSync('test/samples/images/float.tif') },
        { name: 'б.cdf', buffer: ionogramCdf().subarray(0, 999) },
        textFile('в.png', 'Слова.'),
        textFile(
          'г.csv',
          'id,time,lat,lon,alt_km\nа,33.11.1988 17:06,42,38,960\nб,1988-05-03 17:07,142,38,960',
        ),
      );
      await expect(app.notices.getByRole('listitem')).toHaveCount(5);
      // A column's name is the file's own word.
      await app.notices.evaluate((notices) => {
        for (const item of notices.querySelectorAll('li'))
          item.textContent = item.textContent.replace(/ (time|lat):/, ' …:');
      });
      await checkScreen(page, `opening-notices-${locale}`);
    });
  });
}
