import { useEffect, useRef, useState } from 'react';
import { t } from '../../../core/language/translate';
import type { GreyRaster } from '../../../core/raster/grey';
import { linesIn, type Lines } from '../../../core/tape/types';
import { tapeWorker } from '../../state/workers';
import { Cancelled } from '../../state/workers/client';
import { showFailure } from './actions';

export const LINE_PX = 2;
export const TILE_LINES = 200;
/** A tile that is scrolled past sooner than this is never read. */
const LINGER_MS = 50;

function paint(canvas: HTMLCanvasElement, { width, height, pixels }: GreyRaster): void {
  const image = new ImageData(width, height);
  image.data.fill(255);
  pixels.forEach((grey, i) => image.data.fill(grey, 4 * i, 4 * i + 3));
  Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

/** A stretch of the panorama, read from the file when it comes into sight. */
export function Tile({ file, lines, first }: { file: File; lines: Lines; first: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isBusy, setBusy] = useState(true);
  const count = Math.min(TILE_LINES, lines.starts.length - first);

  useEffect(() => {
    let isWanted = true;
    const own = linesIn(lines, { first, last: first + count - 1 });
    async function load(): Promise<void> {
      try {
        const raster = await tapeWorker.call((worker) => worker.tile(file, own));
        if (isWanted && canvas.current) paint(canvas.current, raster);
      } catch (error) {
        // Cancelling other work stops the worker under this tile too.
        if (isWanted && error instanceof Cancelled) {
          timer = setTimeout(() => void load(), LINGER_MS);
          return;
        }
        if (isWanted) showFailure(error);
      }
      setBusy(false);
    }
    let timer = setTimeout(() => void load(), LINGER_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [file, lines, first, count]);

  return (
    <div
      className="tape-tile"
      aria-busy={isBusy}
      style={{ left: first * LINE_PX, width: count * LINE_PX }}
    >
      <canvas ref={canvas} />
      <span aria-hidden>{t('line {number}', { number: first + 1 })}</span>
    </div>
  );
}
