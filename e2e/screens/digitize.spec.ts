import { textFile } from '../support/app';
import { plainPicture, simulatedFiles } from '../support/frames';
import { LANGUAGES } from '../support/languages';
import { checkScreen, overlapping } from '../support/screen';
import { expect, test } from '../support/test';

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the editor, its panels, menus and dialog', async ({ app, page }) => {
      test.slow();
      const check = (name: string) => checkScreen(page, `digitize-${name}-${locale}`);
      await app.drop(...(await simulatedFiles(2)).all);
      await expect(app.notices).toBeEmpty();
      await app.press('c', ']', ']');
      await check('place');
      const toolbar = await page.locator('.workbench > .toolbar').boundingBox();
      expect(toolbar.height, 'the toolbar is one row').toBeLessThan(45);

      await app.press('r', 'r', 'r');
      for (const panel of ['Calibration', 'Points', 'Image', 'Method']) {
        await app.button(say(panel)).click();
        if (panel === 'Method') await page.getByLabel(say('Draw both methods')).check();
        if (panel === 'Image') await app.button(say('Auto')).click();
        await app.settled();
        await check(panel.toLowerCase());
        if (panel === 'Image') await page.keyboard.press('Escape');
        if (panel === 'Points') {
          const [table, buttons] = await Promise.all(
            ['table', '.stack'].map((part) =>
              page.locator(`.points-panel > ${part}`).boundingBox(),
            ),
          );
          expect(table.x + table.width, 'the table is clear of its buttons').toBeLessThan(
            buttons.x,
          );
        }
        const spare = await page
          .locator('.panel')
          .evaluate((it) => it.clientWidth - it.scrollWidth);
        expect(spare, `${panel} does not scroll sideways`).toBe(0);
      }

      await app.press('u');
      await check('unusable');
    });

    test('a bare image, and the review of a scaled pass', async ({ app, page }) => {
      test.slow();
      const check = (name: string) => checkScreen(page, `digitize-${name}-${locale}`);
      const { images, soundings, calibrationFile } = await simulatedFiles(3);
      await app.drop(
        ...images.with(2, plainPicture(images[2].name, 1100, 590)),
        soundings,
        calibrationFile,
      );
      await app.press('Shift+P');
      const review = page.getByRole('region', { name: say('Review') });
      await expect(review).toBeVisible({ timeout: 60_000 });
      await app.press('Enter');
      await app.settled();
      await app.button(say('Frame')).click();
      await check('review');
      await page.keyboard.press('Escape');

      await app.drop(plainPicture('1.png', 500, 300));
      await check('bare');

      await app.press('Shift+S');
      await expect(app.notices).toContainText(
        say(
          'These frames were not scaled, because they lack a calibration. Calibrate one, pass it on with Calibration → Copy to, and scale again.',
        ),
      );
      expect(await overlapping(page.locator('.notices, .workbench, .profile'))).toEqual([]);
      const frequency = [1, 2].map((mhz) => ({ px: 100 * mhz, mhz }));
      const depth = [0, 200].map((km) => ({ px: km, km }));
      await app.drop(textFile('1.json', JSON.stringify({ frequency, depth })));
      await expect(page.locator('.findings .note.warning')).toContainText(/300 (km|км)/);
    });
  });
}
