import type { Page } from '@playwright/test';
import { median } from '../../src/core/numerics/basics';
import { isoTime } from '../../src/core/place';
import { piecewiseAxis } from '../../src/core/scaling/axis';
import { demoPass } from '../../src/core/simulation/demoPass';
import { drawIonogram } from '../../src/core/simulation/drawIonogram';
import { whiteRaster } from '../../src/core/raster/grey';
import { encodeGreyPng } from '../../src/formats/image/writePng';
import { calibrationJson } from '../../src/formats/json/calibration';
import { csvText } from '../../src/formats/table/write';
import type { Benchmark } from './measure';
import { idle, longestTaskMs, msFromKey, openFolder, withApp, withFolder } from './page';
import { simulatedSoundings } from './soundings';

const FRAMES = 500;
const SCANS = 50;
const SCAN_SIZE = [4112, 9336] as const;

async function drag(page: Page, x: number, y: number): Promise<void> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let i = 0; i < 120; i++)
    await page.mouse.move(x + 3 * Math.sin(i / 7), y + 12 * Math.sin(i / 11));
  await page.mouse.up();
}

export const editor: Benchmark = async () => {
  const { calibration, frames } = await demoPass();
  const pass = simulatedSoundings(FRAMES);
  function* files(): Generator<[string, string | Uint8Array]> {
    for (const [i, { id }] of pass.entries()) {
      yield [
        `${id}.png`,
        encodeGreyPng(drawIonogram({ ...frames[i % frames.length].spec, seed: i })),
      ];
    }
    const rows = pass.map(({ id, sounding: { place } }) => [
      id,
      isoTime(place.timeMs),
      place.latDeg,
      place.lonDeg,
      place.altKm,
    ]);
    yield ['soundings.csv', csvText(['id', 'time', 'lat', 'lon', 'alt_km'], rows)];
    const points = pass.flatMap(({ id, sounding }) =>
      sounding.points.map((p) => [id, p.mode, p.frequencyMhz, p.depthKm]),
    );
    yield ['traces.csv', csvText(['id', 'mode', 'f_mhz', 'depth_km'], points)];
    yield ['calibration.json', calibrationJson(calibration)];
  }

  return withFolder(files(), (folder) =>
    withApp(async (page) => {
      await openFolder(page, folder);
      await page.locator('.js-plotly-plot').waitFor();
      await idle(page);
      const stage = page.getByRole('application');
      const [scale, , , , left, top] = String(await stage.getAttribute('data-view'))
        .split(' ')
        .map(Number);
      const box = (await stage.boundingBox()) ?? { x: 0, y: 0 };
      const point = pass[0].sounding.points[18];
      const x =
        box.x + left + scale * piecewiseAxis(calibration.frequency).pxAt(point.frequencyMhz);
      const y = box.y + top + scale * piecewiseAxis(calibration.depth).pxAt(point.depthKm);
      const dragMs = await longestTaskMs(page, () => drag(page, x, y));
      await page.getByRole('button', { name: 'Undo' }).click();
      await page.getByText('Undone: move').waitFor();
      await stage.focus();

      const saves = [];
      for (let i = 0; i < 20; i++)
        saves.push(await msFromKey(page, i % 2 ? 'ArrowUp' : 'ArrowDown', '.save-state.saved'));
      const switches = [];
      for (let i = 1; i <= 40; i++) {
        switches.push(
          await msFromKey(page, 'd', `.stage[aria-label="Ionogram s${i}"][aria-busy=false]`),
        );
      }
      return [
        {
          name: `Switching frames with ${FRAMES} open, median`,
          value: median(switches),
          unit: 'ms',
          limit: 100,
        },
        { name: 'The same, slowest of 40', value: Math.max(...switches), unit: 'ms', limit: 100 },
        {
          name: 'Longest main-thread task while a point is dragged',
          value: dragMs,
          unit: 'ms',
          limit: 50,
        },
        {
          name: 'From an edit to “saved”, slowest of 20',
          value: Math.max(...saves),
          unit: 'ms',
          limit: 300,
        },
      ];
    }),
  );
};

/** Counts every bitmap that reaches the page from a worker, until the page closes it. */
function watchBitmaps(): { peakBytes: number } {
  const watch = { peakBytes: 0 };
  const bitmaps = new Set<ImageBitmap>();
  const collect = (value: unknown, depth: number): void => {
    if (value instanceof ImageBitmap) bitmaps.add(value);
    else if (depth < 4 && value instanceof Object)
      for (const inner of Object.values(value)) collect(inner, depth + 1);
  };
  window.Worker = class extends Worker {
    constructor(...parameters: ConstructorParameters<typeof Worker>) {
      super(...parameters);
      this.addEventListener('message', ({ data }) => {
        collect(data, 0);
        const bytes = [...bitmaps].reduce((sum, { width, height }) => sum + 4 * width * height, 0);
        watch.peakBytes = Math.max(watch.peakBytes, bytes);
      });
    }
  };
  return watch;
}

export const scans: Benchmark = () => {
  const raster = whiteRaster(...SCAN_SIZE);
  function* files(): Generator<[string, Uint8Array]> {
    for (let i = 0; i < SCANS; i++) {
      raster.pixels.fill(0, i * 100 * raster.width, (i * 100 + 20) * raster.width);
      yield [`scan${i}.png`, encodeGreyPng(raster)];
    }
  }
  return withFolder(files(), (folder) =>
    withApp(async (page) => {
      const watch = await page.evaluateHandle(watchBitmaps);
      await openFolder(page, folder);
      await idle(page);
      for (let i = 1; i < SCANS; i++) {
        await msFromKey(page, 'd', `.stage[aria-label="Ionogram scan${i}"][aria-busy=false]`);
      }
      const { peakBytes } = await watch.jsonValue();
      if (peakBytes === 0) throw new Error('No decoded image was seen.');
      return [
        {
          name: `Decoded images held, paging through ${SCANS} scans of 38 megapixels`,
          value: peakBytes / 1e6,
          unit: 'MB',
          limit: 600,
        },
      ];
    }),
  );
};
