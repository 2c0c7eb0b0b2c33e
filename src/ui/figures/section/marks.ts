// What the section says of its own soundings: which are doubted, and what in them is not measured.
import type { Data } from 'plotly.js';
import { qualityOf } from '../../../core/inversion/flags';
import { HEIGHT_STEP_KM } from '../../../core/inversion/sounding';
import { t } from '../../../core/language/translate';
import type { SectionGrid } from '../../../core/section/types';
import { plainLabel, type Palette } from '../../widgets/plot/figure';
import { doubtLines } from '../doubts';

/** Closed outlines, each ended by a pair of nulls. */
type Corners = (number | null)[][];

/** Plotly's colours reach this share of the way into an empty column, so the hatching does too. */
const OVERHANG = 0.1;

/** The area under each unbroken run of hmF2 that has IRI below it. */
function modelledArea({ x, hmF2Km, heightsKm, modelled }: SectionGrid): Corners {
  const peaksKm = hmF2Km.map((peakKm, i) => (modelled.some((row) => row[i]) ? peakKm : null));
  return peaksKm.flatMap((peakKm, i) => {
    if (peakKm === null) return [];
    const opens = i === 0 || peaksKm[i - 1] === null;
    const closes = (peaksKm.at(i + 1) ?? null) === null;
    const edge = (side: number): number => x[i] + OVERHANG * ((x[i + side] ?? x[i]) - x[i]);
    // prettier-ignore
    return [
      ...(opens ? [[edge(-1), heightsKm[0]], [edge(-1), peakKm]] : []),
      [x[i], peakKm],
      ...(closes ? [[edge(1), peakKm], [edge(1), heightsKm[0]], [null, null]] : []),
    ];
  });
}

/** A box around each stretch with no echo, reaching halfway to the next soundings. */
function bridgedArea({ x, heightsKm, bridged }: SectionGrid): Corners {
  return x.flatMap((at, i) => {
    const [left, right] = [x[Math.max(0, i - 1)], x.at(i + 1) ?? at].map((next) => (at + next) / 2);
    const isIn = (h: number): boolean => h >= 0 && h < bridged.length && bridged[h][i];
    return heightsKm.flatMap((heightKm, h) => {
      if (!isIn(h)) return [];
      const [low, high] = [heightKm - HEIGHT_STEP_KM / 2, heightKm + HEIGHT_STEP_KM / 2];
      // prettier-ignore
      return [
        ...(isIn(h - 1) ? [] : [[left, low], [right, low]]),
        ...(isIn(h + 1) ? [] : [[right, high], [left, high], [null, null]]),
      ];
    });
  });
}

function hatched(name: string, corners: Corners, shape: string, size: number): Data[] {
  const area = {
    type: 'scatter',
    name,
    mode: 'none',
    x: corners.map(([at]) => at),
    y: corners.map(([, heightKm]) => heightKm),
    fill: 'toself',
    fillpattern: {
      shape,
      size,
      solidity: 0.12,
      fgcolor: '#5b6875',
      bgcolor: 'rgba(255,255,255,0.4)',
    },
    hoverinfo: 'skip',
  } as Data;
  return corners.length > 0 ? [area] : [];
}

export const unmeasuredAreas = (grid: SectionGrid): Data[] => [
  ...hatched(t('IRI, not measured'), modelledArea(grid), '/', 9),
  ...hatched(t('Gap: no echo'), bridgedArea(grid), '.', 5),
];

/** A marker for each sounding, along the top edge. */
export function soundingMarkers(grid: SectionGrid, palette: Palette): Data[] {
  const { x, ids, flags, fnMhz, heightsKm } = grid;
  const kinds = {
    good: { name: t('Soundings'), symbol: 'triangle-down', color: palette.ink, size: 7 },
    doubtful: { name: t('In doubt'), symbol: 'diamond', color: palette.model, size: 9 },
    empty: { name: t('No profile'), symbol: 'x', color: palette.ink, size: 7 },
  };
  const soundings = ids.flatMap((id, i) => {
    if (id === null) return [];
    const kind = fnMhz.some((row) => row[i] !== null) ? qualityOf(flags[i]) : 'empty';
    return { at: x[i], kind, text: [id, ...doubtLines(flags[i])].map(plainLabel).join('<br>') };
  });
  return Object.entries(kinds).flatMap(([kind, { name, ...marker }]): Data[] => {
    const own = soundings.filter((sounding) => sounding.kind === kind);
    if (own.length === 0) return [];
    return [
      {
        type: 'scatter',
        name,
        mode: 'markers',
        x: own.map(({ at }) => at),
        y: own.map(() => heightsKm[heightsKm.length - 1]),
        text: own.map(({ text }) => text),
        marker,
        cliponaxis: false,
        hovertemplate: '%{text}<extra></extra>',
      },
    ];
  });
}
