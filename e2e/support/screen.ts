// Checks that hold for every screen, in either theme and language.
import { expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { UNTRANSLATED } from '../../test/phrases';

export async function axeViolations(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const options = { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } };
    return (await window.axe.run(options)).violations;
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
  );
}

/** Text that is cut off by its own box or by the window, unless an ellipsis says so. */
const cutOff = (page: Page) =>
  page.evaluate(() => {
    const root = document.documentElement;
    const scrolls = root.scrollWidth > innerWidth || root.scrollHeight > innerHeight;
    const cut = [...document.querySelectorAll<HTMLElement>('button, label, th, dt, dd, h2, h3')]
      .filter((each) => each.checkVisibility() && !each.closest('.hidden'))
      .filter((each) => getComputedStyle(each).textOverflow !== 'ellipsis')
      .filter((each) => each.clientWidth > 0 && each.scrollWidth > each.clientWidth + 1)
      .map((each) => each.innerText);
    return scrolls ? ['the page scrolls', ...cut] : cut;
  });

/** English words on the screen or read aloud, outside what is marked `translate="no"`. */
async function englishWords(page: Page) {
  const text = await page.evaluate(() => {
    const body = document.body.cloneNode(true) as HTMLElement;
    for (const each of body.querySelectorAll('[translate=no], script, style, noscript, textarea'))
      each.remove();
    return [...body.querySelectorAll('*')]
      .filter((each) => !each.closest('#js-plotly-tester'))
      .flatMap((each) => [
        ...['aria-label', 'title', 'placeholder'].map((name) => each.getAttribute(name)),
        ...[...each.childNodes].map((node) => node.nodeValue),
      ])
      .join(' ');
  });
  return [
    ...new Set(text.replace(UNTRANSLATED, '').match(/(?<![\w.-])[A-Za-z]{3,}(?![\w-]|\.\w)/g)),
  ];
}

/** What is on the screen now passes axe in both themes, fits, and is all in the page's language. */
export async function checkScreen(page: Page, name: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
    expect.soft(await axeViolations(page), `${name}, ${colorScheme}`).toEqual([]);
  }
  expect.soft(await cutOff(page), `${name}: cut off`).toEqual([]);
  if ((await page.locator('html').getAttribute('lang')) === 'ru')
    expect.soft(await englishWords(page), `${name}: in English`).toEqual([]);
  await keepShot(page, name);
}

/** Saves the screen for a person to look at, if `IONOWAVE_SHOTS` names a folder. */
export async function keepShot(page: Page, name: string, fullPage = false) {
  if (process.env.IONOWAVE_SHOTS)
    await page.screenshot({ path: `${process.env.IONOWAVE_SHOTS}/${name}.png`, fullPage });
}

/** The pairs of these elements that cover one another. */
export const overlapping = (parts: Locator) =>
  parts.evaluateAll((elements) =>
    elements.flatMap((first, i) =>
      elements.slice(i + 1).flatMap((second) => {
        const [a, b] = [first, second].map((each) => each.getBoundingClientRect());
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        return across > 1 && down > 1 ? `${first.textContent} / ${second.textContent}` : [];
      }),
    ),
  );
