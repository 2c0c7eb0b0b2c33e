import { expect } from '@playwright/test';
import { tsImport } from 'tsx/esm/api';
import type { App } from './app';

// Playwright's own loader cannot import the model tables, which are JSON.
let tools;
export const exerciseTools = () => (tools ??= tsImport('../../test/exercises.ts', import.meta.url));

export const pathTo = (code: string) => `./#exercise=${code}`;

/** Marks the X cut-off and clicks along the trace of the frame that is showing. */
export async function digitize(app: App, code: string, { frame = 0, tooDeepPx = 0 } = {}) {
  const [cutoff, ...trace] = (await exerciseTools()).pixelsToClick(code)[frame];
  await expect(app.stage).toHaveAccessibleName(new RegExp(`simulated_0?${frame + 1}`));
  await app.settled();
  await app.press('x', 'c');
  await app.click(...cutoff);
  await app.press('x');
  for (const [x, y] of trace) await app.click(x, y + tooDeepPx);
  await app.settled();
}

export async function reveal(app: App, say = (text: string) => text) {
  await app.button(say('Reveal the truth')).press('Enter');
  await app.button(say('Reveal')).press('Enter');
  const errors = app.page.getByRole('group', { name: say('Your errors') });
  await expect(errors).toBeVisible({ timeout: 60_000 });
  return errors;
}
