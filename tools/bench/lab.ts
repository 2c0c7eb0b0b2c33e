import type { Page } from '@playwright/test';
import { median } from '../../src/core/numerics/basics';
import type { Benchmark, Figure } from './measure';
import { idle, withApp } from './page';

const MOVES = 24;
const LIMIT_MS = 16;

/**
 * Moves a slider at the start of a frame, and times all that the main thread does until that
 * frame is painted: the physics, React, style, layout and paint.
 */
async function timeMoves(slider: HTMLInputElement, moves: number): Promise<number[]> {
  const drawn = (): string =>
    [...document.querySelectorAll('.lab-plot > svg, .lab-plot > canvas')]
      .map((plot) => (plot instanceof HTMLCanvasElement ? plot.toDataURL() : plot.innerHTML))
      .join();
  const [low, high, step] = [slider.min, slider.max, slider.step].map(Number);
  const first = slider.valueAsNumber;
  const stride = Math.max(step, (high - low) / moves);
  const times = [];
  for (let i = 1; i <= moves; i++) {
    const before = drawn();
    await new Promise((rested) => setTimeout(rested, 30));
    const painted = new Promise<{ ms: number; after: string }>((resolve) =>
      requestAnimationFrame(() => {
        const start = performance.now();
        slider.valueAsNumber = low + ((first - low + i * stride) % (high - low));
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve({ ms: performance.now() - start, after: drawn() });
        port2.postMessage(null);
      }),
    );
    const { ms, after } = await painted;
    if (after === before) throw new Error('A slider moved, and no plot changed in that frame.');
    times.push(ms);
  }
  slider.valueAsNumber = first;
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  return times;
}

async function redraws(page: Page, part: string): Promise<Figure[]> {
  await page.getByRole('button', { name: part, exact: true }).click();
  await page.locator('.lab-plot > svg').first().waitFor();
  await idle(page);
  const times = [];
  for (const slider of await page.getByRole('slider').all()) {
    times.push(...(await slider.evaluate(timeMoves, MOVES)));
  }
  times.sort((a, b) => a - b);
  const name = `Lab, “${part}”: from a slider’s move to its painted frame, median of ${times.length}`;
  return [
    { name, value: median(times), unit: 'ms', limit: LIMIT_MS },
    {
      name: 'The same, 95th percentile',
      value: times[Math.floor(0.95 * times.length)],
      unit: 'ms',
      limit: LIMIT_MS,
    },
    { name: 'The same, slowest', value: times[times.length - 1], unit: 'ms' },
  ];
}

export const lab: Benchmark = () =>
  withApp(async (page) => {
    await page.getByRole('button', { name: 'Open the Lab' }).click();
    return [
      ...(await redraws(page, 'One ionogram')),
      ...(await redraws(page, 'A wave along a pass')),
    ];
  });
