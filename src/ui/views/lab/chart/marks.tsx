import type { Mode } from '../../../../core/physics/plasma';
import type { TracePoint } from '../../../../core/physics/trace';
import type { Scale } from './Chart';

export type Pair = readonly [x: number, y: number];

export const tracePairs = (trace: readonly TracePoint[]): Pair[] =>
  trace.map(({ frequencyMhz, depthKm }) => [frequencyMhz, depthKm]);

export const profilePairs = (profile: readonly { fnMhz: number; heightKm: number }[]): Pair[] =>
  profile.map(({ fnMhz, heightKm }) => [fnMhz, heightKm]);

interface Props {
  scale: Scale;
  pairs: readonly Pair[];
  className: string;
}

const at = (scale: Scale, [x, y]: Pair): string =>
  `${scale.x(x).toFixed(1)},${scale.y(y).toFixed(1)}`;

export function Line({ scale, pairs, className }: Props) {
  const points = pairs.map((pair) => at(scale, pair)).join(' ');
  return <polyline className={`line ${className}`} points={points} />;
}

/** Each drawn from its centre. The modes differ in shape as well as in colour, as in the editor. */
const GLYPHS: Record<Mode | 'dot', string> = {
  X: 'm-4-4l8 8m0-8l-8 8',
  O: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  Z: 'm0-5l5 8h-10z',
  dot: 'm-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0',
};

export function Marks({ scale, pairs, className, glyph }: Props & { glyph: keyof typeof GLYPHS }) {
  const d = pairs.map((pair) => `M${at(scale, pair)}${GLYPHS[glyph]}`).join('');
  return <path className={`marks ${glyph === 'dot' ? 'filled ' : ''}${className}`} d={d} />;
}

export interface LegendEntry {
  className: string;
  text: string;
  glyph?: keyof typeof GLYPHS;
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }) {
  return (
    <ul className="legend">
      {entries.map(({ className, text, glyph }) => (
        <li key={text}>
          <svg className="chart" viewBox="0 0 24 12" aria-hidden>
            {glyph ? (
              <path
                className={`marks ${glyph === 'dot' ? 'filled ' : ''}${className}`}
                d={`M12,6${GLYPHS[glyph]}`}
              />
            ) : (
              <path className={`line ${className}`} d="M0,6H24" />
            )}
          </svg>
          {text}
        </li>
      ))}
    </ul>
  );
}
