import { COMMITTED_LINKS } from '../../test/exerciseLinks';
import { digitize, pathTo, reveal } from '../support/exercise';
import { LANGUAGES } from '../support/languages';
import { checkScreen, keepShot } from '../support/screen';
import { expect, test } from '../support/test';

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the Lab’s screens', async ({ app, page }) => {
      test.slow();
      const check = async (name: string) => {
        await app.settled();
        await checkScreen(page, `lab-${name}-${locale}`);
      };
      await app.button(say('Open the Lab')).click();
      await expect(page.getByRole('slider')).toHaveCount(7);
      await check('ionogram');
      for (const table of await app.button(say('Table')).all()) await table.click();
      await check('tables');

      await app.button(say('A wave along a pass')).click();
      await page.getByRole('slider', { name: say('Wavelength') }).fill('21');
      await check('wave');

      await app.button(say('Exercises')).click();
      await app.button(say('A pass')).click();
      await page.getByRole('slider', { name: say('Scale height') }).fill('45');
      await page.getByRole('slider', { name: say('Satellite height') }).fill('1100');
      await page.getByRole('slider', { name: 'foF2', exact: true }).fill('4');
      await expect(page.locator('.note.warning')).toHaveCount(1);
      await check('exercises');

      const handout = await app.download(() => app.button(say('Download the handout')).click());
      const paper = await page.context().newPage();
      await paper.setContent(String(handout.buffer));
      await expect(paper.getByRole('heading', { level: 2 }).first()).toHaveText(say('What to do'));
      for (const format of ['A4', 'Letter']) {
        const margin = { top: '1cm', bottom: '1cm', left: '1cm', right: '1cm' };
        const pdf = (await paper.pdf({ format, margin })).toString('latin1');
        expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(1);
      }
      await keepShot(paper, `handout-${locale}`, true);
      await paper.close();

      const { code } = COMMITTED_LINKS.clearWave;
      await page.goto(pathTo(code));
      await digitize(app, code);
      await reveal(app, say);
      await check('results');
    });
  });
}
