import { test as base, expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { findFirefox } from '../tools/browser/find';
import { serveBuilt } from '../tools/browser/serveBuilt';
import { numberIn } from './support/app';
import { openInFirefox } from './support/firefox';
import { simulatedFiles } from './support/frames';
import { keepShot } from './support/screen';

const executablePath = findFirefox();

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  firefox: async ({}, use, info) => {
    const server = await serveBuilt();
    try {
      const firefox = await openInFirefox(executablePath, server.url, info.outputPath('downloads'));
      await use(firefox);
      await firefox.close();
    } finally {
      server.stop();
    }
  },
});

test.skip(!executablePath, 'No Firefox was found.');
test.describe.configure({ timeout: 360_000 });

test('Firefox takes the demo from a clicked point to its files and a reload', async ({
  firefox,
}) => {
  const { page, press, eventually, textOf } = firefox;
  const { frames, pixel } = await simulatedFiles(0, 7);
  const [cutoff, ...trace] = frames[5].points.filter(({ mode }) => mode === 'X').map(pixel);
  const foF2 = async () => numberIn(await textOf('.profile[aria-busy=false] .major dd'));
  await press('Open the demo pass');
  await press('Show me');
  await page.keyboard.press('n');
  await press('Cut-off');
  await eventually(() => textOf('.guide')).toContain('Step 3 of 5');
  await page.waitForSelector('.stage[aria-busy=false]');
  for (const at of [cutoff, ...trace]) await firefox.clickImage(...at);
  await eventually(() => textOf('.guide')).toContain('That is your first profile');
  await eventually(foF2).toBeGreaterThan(0);
  const found = await foF2();
  expect(Math.abs(found / frames[6].truth.foF2Mhz - 1)).toBeLessThan(0.03);
  await keepShot(page, 'firefox');

  await press('Section');
  await page.waitForSelector('.section-plot .contour path');
  await press('Waves');
  await eventually(() => textOf('.verdict')).toContain('probably real');

  await press('Export');
  await press('Orbit-plane section: SVG');
  expect(String(await firefox.downloaded('.svg'))).toMatch(/<svg[^]*Height, km/);
  await page.keyboard.press('Escape');
  await press('Digitize');
  await page.keyboard.down('Control');
  await page.keyboard.press('s');
  await page.keyboard.up('Control');
  const files = unzipSync(await firefox.downloaded('.ionowave'));
  const saved = JSON.parse(strFromU8(files['project.json']));
  expect(saved.frames[6].points).toHaveLength(1 + trace.length);

  await eventually(() => textOf('.save-state')).toBe('saved');
  await page.reload();
  await eventually(foF2).toBe(found);
  expect(firefox.complaints).toEqual([]);
});
