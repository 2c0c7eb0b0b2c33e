import type { Mode } from '../../../../core/physics/plasma';
import type { TracePoint } from '../../../../core/physics/trace';
import { GLYPH_PATHS } from '../../../figures/ionogram/glyphs';
import { KINDS } from '../../../figures/ionogram/kinds';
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

export interface LegendEntry {
  className: string;
  text: string;
  glyph?: Mode | 'dot';
}

const DOT = 'M-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0';

type SignProps = Required<Omit<LegendEntry, 'text'>>;

const Sign = ({ glyph, className, at }: SignProps & { at: string }) => (
  <path
    className={`marks ${glyph === 'dot' ? 'filled ' : ''}${className}`}
    transform={`translate(${at})`}
    d={glyph === 'dot' ? DOT : GLYPH_PATHS[KINDS[glyph].glyph]}
  />
);

export const Marks = ({ scale, pairs, ...sign }: Props & SignProps) =>
  pairs.map((pair, i) => <Sign key={i} {...sign} at={at(scale, pair)} />);

export function Legend({ entries }: { entries: readonly LegendEntry[] }) {
  return (
    <ul className="legend">
      {entries.map(({ className, text, glyph }) => (
        <li key={text}>
          <svg className="chart" viewBox="0 0 24 12" aria-hidden>
            {glyph ? (
              <Sign {...{ glyph, className }} at="12,6" />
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
