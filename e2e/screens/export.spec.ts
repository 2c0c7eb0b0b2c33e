import { simulatedWav } from '../../test/files/tape';
import { UNTRANSLATED } from '../../test/phrases';
import { simulatedFiles } from '../support/frames';
import { LANGUAGES } from '../support/languages';
import { axeViolations, checkScreen } from '../support/screen';
import { expect, test } from '../support/test';

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });
    const language = locale.slice(0, 2);

    test('the Export dialog, a figure and the report', async ({ app, page, context }) => {
      await app.drop(...(await simulatedFiles(1, 16)).all);
      await app.button(say('Export')).click();
      const exported = async (label: string, format: string) =>
        String((await app.download(() => app.button(`${say(label)}: ${format}`).click())).buffer);

      const svg = await exported('Ionogram with its points', 'SVG');
      expect(svg).toContain(`xml:lang="${language}"`);
      expect(svg).toContain(`>${say('Virtual depth, km')}<`);
      const html = await exported('Report of the pass', 'HTML');
      await checkScreen(page, `export-${locale}`);

      const report = await context.newPage();
      await report.setContent(html);
      await expect(report.locator('html')).toHaveAttribute('lang', language);
      await expect(report.getByRole('heading', { name: say('Pass and settings') })).toBeVisible();
      expect(await axeViolations(report)).toEqual([]);
      const text = (await report.locator('main').textContent()).replace(/simulated_\w+/g, '');
      const english = text.replace(UNTRANSLATED, '');
      if (language === 'ru') expect(english.match(/[a-z]{4,}/g)).toBeNull();
    });

    test('the tape dialog', async ({ app, page }) => {
      const buffer = simulatedWav({ sampleRateHz: 16_000, speed: 1.03, leadS: -3 });
      await app.drop({ name: '7329.wav', buffer });
      await expect(page.getByRole('slider')).not.toHaveCount(0);
      await app.fill(say('Clock time of frame 1'), '31.05.1988 21:06:25');
      await expect(page.getByText(say('Choose the zone.'))).toBeVisible();
      await checkScreen(page, `tape-${locale}`);
    });
  });
}
