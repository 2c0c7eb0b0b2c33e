// A plot's numbers as tables, read from the same figure that is drawn.
import type { Layout, LayoutAxis } from 'plotly.js';
import { scientific } from '../../../core/language/numbers';
import { localDigits } from '../../../core/language/translate';
import type { Figure } from './figure';

export interface SeriesTable {
  name: string;
  header: string[];
  rows: string[][];
}

type Cell = number | string | null | undefined;

/** The parts of a Plotly trace that hold or name its numbers. */
interface Series {
  name?: string;
  fill?: string;
  x?: ArrayLike<Cell>;
  y?: ArrayLike<Cell>;
  z?: Cell[][];
  xaxis?: string;
  yaxis?: string;
  error_y?: { array?: ArrayLike<Cell> };
  /** What the error bars are, such as `±2σ`. */
  meta?: string;
  colorbar?: { title?: { text?: string } };
}

const withoutMarkup = (label = ''): string =>
  label
    .replace(/<br>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&lt;/g, '<')
    .replace(/&gt;/g, '>')
    .replace(/&amp;/g, '&');

const isKnown = (cell: Cell): cell is number | string =>
  typeof cell === 'string' || Number.isFinite(cell);

function shown(cell: Cell): string {
  if (!isKnown(cell)) return '–';
  if (typeof cell === 'string') return cell;
  if (cell !== 0 && Math.abs(Math.log10(Math.abs(cell))) >= 5) return scientific(cell, 3);
  return localDigits(String(Number(cell.toPrecision(4))).replace('-', '−'));
}

/** `id` is as in `y2`. An axis that shares its title with the first has none of its own. */
function titleOf(layout: Partial<Layout>, id: string): string {
  const axes = layout as Partial<Record<string, Partial<LayoutAxis>>>;
  const titles = Object.keys(axes)
    .filter((key) => key.startsWith(`${id[0]}axis`))
    .map((key) => axes[key]?.title?.text);
  const own = axes[`${id[0]}axis${id.slice(1)}`]?.title?.text;
  return withoutMarkup([own, ...titles].find(Boolean));
}

function tableOf(series: Series, layout: Partial<Layout>): SeriesTable {
  const [x, y] = [Array.from(series.x ?? []), Array.from(series.y ?? [])];
  const xTitle = titleOf(layout, series.xaxis ?? 'x');
  const yTitle = titleOf(layout, series.yaxis ?? 'y');
  const name = withoutMarkup(series.colorbar?.title?.text ?? series.name) || yTitle;
  const { z, error_y: { array: errors } = {} } = series;
  if (z) {
    const rows = x.map((at, i) => [at, ...z.map((level) => level[i])].map(shown));
    return { name, header: [`${xTitle} ↓ ${yTitle} →`, ...y.map(shown)], rows };
  }
  const rows = x.flatMap((at, i) =>
    isKnown(at) && isKnown(y[i]) ? [[at, y[i], ...(errors ? [errors[i]] : [])].map(shown)] : [],
  );
  return { name, header: [xTitle, yTitle, ...(errors ? [series.meta ?? '±'] : [])], rows };
}

/** Filled outlines only shade an area, and are left out. */
export const tablesOf = ({ data, layout }: Figure): SeriesTable[] =>
  (data as Series[])
    .filter((series) => series.fill !== 'toself')
    .map((series) => tableOf(series, layout))
    .filter((table) => table.rows.length > 0);
