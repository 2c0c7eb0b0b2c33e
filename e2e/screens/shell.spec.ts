import { simulatedFiles } from '../support/frames';
import { LANGUAGES } from '../support/languages';
import { checkScreen } from '../support/screen';
import { expect, test } from '../support/test';

for (const { locale, say } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the welcome screen, the menu, the dialogs and a plot’s table', async ({ app, page }) => {
      await checkScreen(page, `welcome-${locale}`);
      await app.drop(...(await simulatedFiles(2)).all);
      await app.button(say('Project')).click();
      await checkScreen(page, `menu-${locale}`);
      await page.keyboard.press('Escape');

      const dialogs = {
        pass: () => app.menu(say('Project'), say('Times and positions…')),
        projects: () => app.menu(say('Project'), say('Projects in this browser…')),
        help: () => app.button(say('Keys and gestures')).click(),
        table: () => app.button(say('Show as a table')).click(),
      };
      for (const [name, open] of Object.entries(dialogs)) {
        await open();
        await expect(page.getByRole('dialog')).toBeVisible();
        await checkScreen(page, `${name}-${locale}`);
        await page.keyboard.press('Escape');
      }
    });
  });
}

test('the language switches in place, keeps undo, and is remembered', async ({ app, page }) => {
  await app.drop(...(await simulatedFiles(1)).all);
  await app.fill('Project name', 'Renamed');
  const foF2 = await app.value('foF2');
  await app.button('Русский').click();
  await expect(app.button('English')).toBeFocused();
  await expect(page.locator('main')).toContainText(String(foF2).replace('.', ','));
  await app.button('Отменить').click();
  await expect(app.notices).toContainText('Отменено: переименование проекта.');
  await expect(page.getByTestId('save-state')).toHaveText('сохранено');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'ru');
});

test('a closed dialog gives the focus back, and a term explains itself', async ({ app, page }) => {
  await app.drop(...(await simulatedFiles(1)).all);
  await app.button('Show as a table').press('Enter');
  await expect(page.getByRole('dialog').getByRole('row')).not.toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(app.button('Show as a table')).toBeFocused();
  await page.locator('.term', { hasText: 'foF2' }).first().focus();
  await expect(page.getByRole('tooltip')).toContainText('plasma frequency at the F2 peak');
});
