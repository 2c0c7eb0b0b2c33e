import type { PointerEvent, ReactNode } from 'react';
import { fixed, trimmed } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import { clamp } from '../../../../core/numerics/basics';
import type { Size } from '../../../../core/raster/image';
import { decadeValues, ticksFor } from '../../../figures/ticks';

export const MARGIN = { left: 58, right: 12, top: 20, bottom: 40 };

/** `from` is at the left, or at the bottom. */
export interface ChartAxis {
  title: string;
  from: number;
  to: number;
  log?: boolean;
}

/** From values to pixels within the plot. */
export interface Scale extends Size {
  x: (value: number) => number;
  y: (value: number) => number;
}

const shareOf = ({ from, to, log }: ChartAxis, value: number): number =>
  log ? Math.log(Math.max(1e-9, value / from)) / Math.log(to / from) : (value - from) / (to - from);

const valueAt = ({ from, to, log }: ChartAxis, share: number): number =>
  log ? from * (to / from) ** share : from + share * (to - from);

/** The axis that holds all the values, with a little room and no less than `leastSpan`. */
export function axisAround(title: string, values: readonly number[], leastSpan: number): ChartAxis {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const half = 0.54 * Math.max(leastSpan, high - low);
  return { title, from: (low + high) / 2 - half, to: (low + high) / 2 + half };
}

/** On an even axis all the labels have the same decimals. */
function ticksOf({ from, to, log }: ChartAxis, at: (value: number) => number, spacingPx: number) {
  if (log)
    return decadeValues(from, to).map((value) => ({ value, at: at(value), text: trimmed(value) }));
  const ticks = ticksFor(Math.min(from, to), Math.max(from, to), at, spacingPx, [2, 5]);
  const decimals = Math.max(...ticks.map(({ value }) => `${value}.`.split('.')[1].length));
  return ticks.map((tick) => ({ ...tick, text: fixed(tick.value, decimals) }));
}

interface Props {
  label: string;
  size: Size;
  x: ChartAxis;
  y: ChartAxis;
  /** Called with the value of x under the pointer. */
  onPoint?: (x: number) => void;
  children: (scale: Scale) => ReactNode;
}

/** Axes in plain SVG, light enough to redraw on every frame and to stand in a saved page. */
export function Chart({ label, size, x, y, onPoint, children }: Props) {
  const width = Math.max(1, size.width - MARGIN.left - MARGIN.right);
  const height = Math.max(1, size.height - MARGIN.top - MARGIN.bottom);
  const scale: Scale = {
    width,
    height,
    x: (value) => width * shareOf(x, value),
    y: (value) => height * (1 - shareOf(y, value)),
  };
  const point = (event: PointerEvent): void => {
    const box = event.currentTarget.getBoundingClientRect();
    onPoint?.(valueAt(x, clamp((event.clientX - box.left) / box.width, 0, 1)));
  };
  return (
    <svg
      className="chart"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size.width} ${size.height}`}
    >
      <g transform={`translate(${MARGIN.left} ${MARGIN.top})`}>
        {ticksOf(x, scale.x, 44).map(({ value, at, text }) => (
          <g key={value} transform={`translate(${at} 0)`}>
            <line className="grid" y2={height + 4} />
            <text y={height + 17}>{text}</text>
          </g>
        ))}
        {ticksOf(y, scale.y, 28).map(({ value, at, text }) => (
          <g key={value} transform={`translate(0 ${at})`}>
            <line className="grid" x1={-4} x2={width} />
            <text className="to-left" x={-7} y={4}>
              {text}
            </text>
          </g>
        ))}
        <text x={width / 2} y={height + 34}>
          {x.title}
        </text>
        <text transform={`translate(-45 ${height / 2}) rotate(-90)`}>{y.title}</text>
        <text className="to-left muted" x={width} y={-6}>
          {t('Simulated')}
        </text>
        <svg {...{ width, height }} aria-hidden>
          {children(scale)}
        </svg>
        <rect
          className={onPoint ? 'frame pointable' : 'frame'}
          {...{ width, height }}
          onPointerMove={point}
          onPointerDown={point}
        />
      </g>
    </svg>
  );
}
