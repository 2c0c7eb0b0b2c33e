import type { PlotDatum, PlotlyHTMLElement } from 'plotly.js';

/** Plotly's default `doubleClickDelay`. */
const DOUBLE_CLICK_MS = 300;

/**
 * Plotly reports both clicks of a double-click as clicks too. So on a zoomed plot a pick waits, or
 * zooming out would open a frame. The returned function drops a pick that is still waiting.
 */
export function listenToClicks(
  plot: PlotlyHTMLElement,
  pick: (point: PlotDatum, event: MouseEvent) => void,
  reset: () => void,
): () => void {
  let zoomed = false;
  let waiting: ReturnType<typeof setTimeout> | undefined;
  const drop = (): void => clearTimeout(waiting);

  plot.on('plotly_relayout', (change) => {
    zoomed ||= Object.keys(change).some((name) => name.includes('.range'));
  });
  plot.on('plotly_click', ({ points: [point], event }) => {
    drop();
    if (zoomed) waiting = setTimeout(() => pick(point, event), DOUBLE_CLICK_MS);
    else pick(point, event);
  });
  plot.on('plotly_doubleclick', () => {
    // The second click is reported after this.
    setTimeout(() => {
      drop();
      zoomed = false;
      reset();
    });
  });
  return drop;
}
