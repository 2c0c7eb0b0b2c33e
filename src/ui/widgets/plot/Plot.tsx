import type { Config, PlotDatum } from 'plotly.js';
import {
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import { newId } from '../../../project/document';
import { useSize } from '../useSize';
import { useTheme } from '../../state/theme';
import { listenToClicks } from './clicks';
import { identified, PALETTES, type Figure, type Palette } from './figure';
import './plot.css';
import { PlotTable } from './PlotTable';
import { SaveFigure } from './SaveFigure';

// Plotly's own double-click goes back to the ranges of its first drawing, whatever it shows now.
const CONFIG: Partial<Config> = { displayModeBar: false, showTips: false, doubleClick: false };

let loading: Promise<typeof import('./plotly')> | undefined; // eslint-disable-line @typescript-eslint/consistent-type-imports
const loadPlotly = async () => (await (loading ??= import('./plotly'))).default;

/** The longest that a plot waits for the browser to be idle. */
const IDLE_WAIT_MS = 80;
/** An empty figure is usually the moment between two full ones, and is not worth drawing. */
const EMPTY_WAIT_MS = 250;

// Safari has no idle callbacks.
const whenIdle = (work: () => void): unknown =>
  'requestIdleCallback' in window ? requestIdleCallback(work, { timeout: IDLE_WAIT_MS }) : work();

interface Props {
  label: string;
  /** Keep its identity while its inputs are the same: a new one redraws the plot. */
  figure: (palette: Palette) => Figure;
  onPick?: (point: PlotDatum, event: MouseEvent) => void;
}

/** A Plotly figure that fills its parent. Drag to zoom, and double-click to see it all again. */
export function Plot({ label, figure, onPick }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const theme = useTheme((state) => state.theme);
  const [resets, setResets] = useState(0);
  const { data, layout } = useMemo(() => {
    const { data, layout } = figure(PALETTES[theme]);
    // Plotly keeps a zoom and hidden series for as long as this stays the same.
    const uirevision = `${layout.uirevision ?? newId()} ${resets}`;
    return { data: identified(data), layout: { ...layout, uirevision } };
  }, [figure, theme, resets]);
  const [drawn, setDrawn] = useState<Figure['data'] | null>(null);
  const stopListening = useRef<(() => void) | null>(null);
  const { showBoundary } = useErrorBoundary();
  const pick = useEffectEvent((point: PlotDatum, event: MouseEvent) => onPick?.(point, event));

  useEffect(() => {
    const element = canvas.current;
    if (!element || !size) return undefined;
    let superseded = false;
    async function draw(target: HTMLElement): Promise<void> {
      const Plotly = await loadPlotly();
      if (superseded) return;
      // Copies: Plotly writes the user's changes into what it is given, and forgets that they were
      // the user's if it is given them back.
      const plot = await Plotly.react(
        target,
        data.map((series) => ({ ...series })),
        { ...structuredClone(layout), ...size },
        CONFIG,
      );
      setDrawn(data);
      stopListening.current ??= listenToClicks(plot, pick, () => setResets((count) => count + 1));
    }
    // Once input is answered and the rest of the screen is painted, so that it holds up neither.
    const timer = setTimeout(
      () => whenIdle(() => void draw(element).catch(showBoundary)),
      data.length === 0 ? EMPTY_WAIT_MS : 0,
    );
    return () => {
      superseded = true;
      clearTimeout(timer);
    };
  }, [data, layout, size, showBoundary]);

  useEffect(() => {
    const element = canvas.current;
    return () => {
      stopListening.current?.();
      stopListening.current = null;
      if (element) loading?.then((loaded) => loaded.default.purge(element)).catch(() => undefined);
    };
  }, []);

  const id = useId();
  const latest = useRef({ label, figure });
  useLayoutEffect(() => {
    latest.current = { label, figure };
  });
  const look = () => canvas.current && { ...latest.current, element: canvas.current };

  return (
    <>
      <div
        id={id}
        ref={frame}
        className="plot"
        role="img"
        aria-label={label}
        aria-busy={drawn !== data}
      >
        <div ref={canvas} />
      </div>
      {/* A press on a tool must not start a drag on the plot around it. */}
      <div className="plot-tools" onPointerDown={(event) => event.stopPropagation()}>
        <PlotTable plotId={id} label={label} figure={{ data, layout }} />
        <SaveFigure plotId={id} look={look} />
      </div>
    </>
  );
}
