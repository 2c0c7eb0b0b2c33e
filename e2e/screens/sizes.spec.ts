import { COMMITTED_LINKS } from '../../test/exerciseLinks';
import { pathTo } from '../support/exercise';
import { clippedText, offScreen } from '../support/fit';
import { LANGUAGES } from '../support/languages';
import { keepShot } from '../support/screen';
import { expect, test } from '../support/test';

/** A laptop, and a tablet held both ways. */
const SIZES = [
  { width: 1366, height: 768 },
  { width: 1024, height: 768 },
  { width: 768, height: 1024 },
];
const EDITOR = ['.workbench > .toolbar button', '.stage', '.status-bar button', '.profile-plot'];

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('no view cuts its text or hides its main controls', async ({ app, page }) => {
      test.slow();
      async function check(name: string, ...main: string[]) {
        for (const size of SIZES) {
          await page.setViewportSize(size);
          await app.settled();
          const screen = `${name}-${size.width}-${locale}`;
          // A plot is redrawn a moment after its box has changed.
          const faults = async () => [
            ...(await clippedText(page)),
            ...(await offScreen(page, ['.top-bar button', ...main])),
          ];
          await expect
            .configure({ soft: true })
            .poll(faults, { message: screen, timeout: 5000 })
            .toEqual([]);
          await keepShot(page, screen);
        }
      }
      const press = (name: string) => app.button(say(name)).click();

      await check('welcome', '.welcome button');
      await press('Start the guide');
      await expect(page.locator('.guide[data-step=frame]')).toBeVisible({ timeout: 60_000 });
      await page.keyboard.press('n');
      await check('guide', ...EDITOR, '.guide button');
      await press('Section');
      await app.series(say('Orbit-plane section'));
      await check('section', '.section-view .toolbar button', '.section-plot');
      await press('Waves');
      await app.series(say('Data and trend'));
      await check('waves', '.wave-head', '.wave-plots > :first-child');
      await press('Digitize');
      await app.menu(say('Project'), say('Begin a new pass at this frame'));
      await press('Passes');
      await check('passes', '.passes-view > .toolbar button');
      await press('Lab');
      await check('lab', '.lab > .toolbar button', '.lab-bench input[type=range]');
      await press('A wave along a pass');
      await page.getByRole('slider', { name: say('Wavelength') }).fill('3');
      await page.getByRole('slider', { name: say('Sampling step') }).fill('40');
      await check('alias', '.lab-bench input[type=range]', '.lab-notes .note.warning');
      await press('Exercises');
      await check('exercises', '.exercise-card:first-of-type button');

      await page.goto(pathTo(COMMITTED_LINKS.likeFilm.code));
      await expect(app.button(say('Reveal the truth'))).toBeVisible();
      await check('task', ...EDITOR, '.findings > .note:first-child');
    });
  });
}

test('the check finds text that is cut and a control that is off the screen', async ({ page }) => {
  await page.setContent(`<p style="height: 6px; overflow: hidden">cut</p><p>whole</p>
    <button style="position: fixed; top: 2000px">far</button>`);
  expect(await clippedText(page)).toEqual(['cut']);
  expect(await offScreen(page, ['button', 'p', 'nav'])).toEqual(['button: far', 'no nav']);
});
