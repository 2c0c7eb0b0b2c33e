import { t } from '../../../core/language/translate';
import type { SectionGrid } from '../../../core/section/types';
import type { Settings } from '../../../project/schema';
import { evenScale } from '../../widgets/plot/figure';

/** Both scales stay light, so that dark isolines and their labels read in either theme. */
const FN_COLOURS = ['#f3f8fc', '#c6e2f2', '#9bd4c8', '#cfe595', '#fdd97c', '#f6a25f'];
const PERCENT_COLOURS = ['#6aa9d6', '#bcdaec', '#f7f7f7', '#fad0b5', '#ea8b6a'];
const MOST_ISOLINES = 14;
/** The scale reaches at least this far either side of IRI, and at most this far above it, in %. */
const REACH = { least: 10, most: 400 };

const stepFor = (span: number, steps: number[]): number =>
  steps.find((step) => span / step <= MOST_ISOLINES) ?? steps[steps.length - 1];

const largest = (values: number[], least: number): number =>
  values.reduce((most, value) => Math.max(most, value), least);

function fnScale({ fnMhz }: SectionGrid) {
  const top = largest(
    fnMhz.flat().filter((value) => value !== null),
    0,
  );
  const size = stepFor(top, [0.1, 0.25, 0.5, 1, 2]);
  return {
    z: fnMhz,
    levels: { start: size, end: Math.max(3 * size, top), size },
    colorscale: evenScale(FN_COLOURS),
    title: t('fN, MHz'),
    hover: t('{value} MHz', { value: '%{z:.2f}' }),
  };
}

/** Set by what was measured: the modelled bottomside can be many times IRI's, and runs off it. */
function percentScale({ percentOfIri, modelled }: SectionGrid) {
  const misses = percentOfIri.flatMap((row, h) =>
    row.flatMap((percent, i) =>
      percent === null || modelled[h][i] ? [] : Math.abs(percent - 100),
    ),
  );
  const reach = Math.min(REACH.most, largest(misses, REACH.least));
  const size = stepFor(Math.min(100, reach) + reach, [2, 5, 10, 20, 50]);
  const above = size * Math.ceil(reach / size);
  const below = Math.min(100, above);
  const white = below / (below + above);
  const stops = [0, white / 2, white, (1 + white) / 2, 1];
  return {
    z: percentOfIri,
    levels: { start: 100 - below, end: 100 + above, size },
    colorscale: PERCENT_COLOURS.map((colour, i): [number, string] => [stops[i], colour]),
    title: t('N, % of IRI'),
    hover: t('{value}% of IRI', { value: '%{z:.0f}' }),
  };
}

export const scaleOf = (grid: SectionGrid, shows: Settings['section']['shows']) =>
  shows === 'fn' ? fnScale(grid) : percentScale(grid);
