// Whether a screen fits its window.
import type { Page } from '@playwright/test';

/** Text that no scrolling up or down would show in full, unless an ellipsis says that it is cut. */
export const clippedText = (page: Page) =>
  page.evaluate(() => {
    const SLACK_PX = 2;
    function isClipped(text: Node): boolean {
      const range = document.createRange();
      range.selectNodeContents(text);
      const box = range.getBoundingClientRect();
      let scrolls = false;
      for (let above = text.parentElement; above; above = above.parentElement) {
        const { overflowX, overflowY, textOverflow, clipPath, position } = getComputedStyle(above);
        if (textOverflow === 'ellipsis' || clipPath.startsWith('inset(50%')) return false;
        const edge = above.getBoundingClientRect();
        const across = Math.max(edge.left - box.left, box.right - edge.right) > SLACK_PX;
        const down = Math.max(edge.top - box.top, box.bottom - edge.bottom) > SLACK_PX;
        if (across && (overflowX !== 'visible' || above.matches('button, label, body')))
          return true;
        // The Lab's notes are the lesson, and nothing on a tablet shows that they would scroll.
        scrolls ||= overflowY === 'auto' && !above.matches('.lab-notes');
        if (down && !scrolls && overflowY !== 'visible') return true;
        if (position === 'fixed') break;
      }
      return false;
    }
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const clipped = [];
    while (texts.nextNode()) {
      const { parentElement, nodeValue } = texts.currentNode;
      const isShown =
        parentElement.checkVisibility() && !parentElement.closest('#js-plotly-tester');
      if (nodeValue.trim() && isShown && isClipped(texts.currentNode)) clipped.push(nodeValue);
    }
    const fields = [...document.querySelectorAll<HTMLInputElement>('.top-bar input')];
    return [
      ...clipped,
      ...fields.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.value),
    ];
  });

/** Of what these selectors match, all that is not wholly in the window. Each must match something. */
export const offScreen = (page: Page, selectors: string[]) =>
  page.evaluate(
    (selectors) =>
      selectors.flatMap((selector) => {
        const found = [...document.querySelectorAll<HTMLElement>(selector)];
        if (found.length === 0) return `no ${selector}`;
        return found
          .filter((each) => {
            const { left, top, right, bottom, height } = each.getBoundingClientRect();
            return !height || Math.min(left, top, innerWidth - right, innerHeight - bottom) < -1;
          })
          .map((each) => `${selector}: ${each.textContent}`);
      }),
    selectors,
  );
