import Konva from 'konva';
import { useSyncExternalStore } from 'react';

function subscribe(changed: () => void): () => void {
  const ended = new AbortController();
  function watch(): void {
    // Konva reads the ratio once, when it is imported, and gives it to every canvas that it makes.
    Konva.pixelRatio = devicePixelRatio;
    changed();
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watch, { once: true, signal: ended.signal });
  }
  watch();
  return () => ended.abort();
}

/** Device pixels to a CSS pixel. It changes with the page's zoom, and from screen to screen. */
export const usePixelRatio = (): number => useSyncExternalStore(subscribe, () => Konva.pixelRatio);
