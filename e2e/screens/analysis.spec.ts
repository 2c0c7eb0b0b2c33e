import { LANGUAGES } from '../support/languages';
import { checkScreen } from '../support/screen';
import { expect, test } from '../support/test';

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the Section and Waves views are accessible, fit and are translated', async ({
      app,
      page,
    }) => {
      test.slow();
      await app.button(say('Open the demo pass')).click();
      await app.button(say('Section')).click();
      await app.series(say('Orbit-plane section'));
      await checkScreen(page, `section-${locale}`);

      await app.button(say('Waves')).click();
      await app.series(say('Data and trend'));
      await checkScreen(page, `waves-${locale}`);

      await app.button(say('Against height')).click();
      await app.series(say('Map of ΔN/N'));
      await checkScreen(page, `waves-height-${locale}`);

      await app.button(say('Along the pass')).click();
      await app.button('N').click();
      await app.fill(say('At height'), 300);
      await app.button('3').click();
      await page.getByRole('checkbox', { name: say('Leave out of the fit') }).check();
      await app.settled();
      await expect(page.locator('.wave-results .note').first()).toBeInViewport();
      await checkScreen(page, `waves-warnings-${locale}`);
    });
  });
}
