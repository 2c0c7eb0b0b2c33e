import { LANGUAGES } from '../support/languages';
import { checkScreen, overlapping } from '../support/screen';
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
      const name = page.getByRole('textbox', { name: say('Project name') });
      await expect(name).toHaveValue(say('Demo pass'));
      expect(await name.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);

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
      expect(await overlapping(page.locator('.plot :is(.legend, .annotation)'))).toEqual([]);

      // A small laptop, then 1366 × 768 at 200% zoom.
      for (const [width, height] of [
        [1024, 640],
        [683, 384],
      ]) {
        await page.setViewportSize({ width, height });
        const bar = page.locator('.top-bar :is(button, input, .badge, .save-state)');
        expect(await overlapping(bar)).toEqual([]);
        for (const view of ['Digitize', 'Section', 'Lab', 'Waves']) {
          await app.button(say(view)).click();
          const drawing = page.locator('main :is(.stage, .plot, .lab-plot)').first();
          const box = await drawing.boundingBox();
          expect(Math.min(box.width / 2, box.height), `${view} at ${width}`).toBeGreaterThan(150);
          const spare = await page
            .getByRole('main')
            .evaluate((it) => it.clientWidth - it.scrollWidth);
          expect(spare, `${view} at ${width} does not scroll sideways`).toBe(0);
        }
      }
    });
  });
}
