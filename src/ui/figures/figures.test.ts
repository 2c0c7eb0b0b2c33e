import { describe, expect, it } from 'vitest';
import { PRINT } from '../widgets/sheet/sheet';
import { stacked } from './ionogram/overlay';
import { profileFigure } from './profile';
import { sectionFigure } from './section';
import { trackSheet } from './track';

const named = ({ data }) => Object.fromEntries(data.map((series) => [series.name, series]));
const samples = (...supports: string[]) =>
  supports.map((support, i) => ({ heightKm: 100 * (i + 1), fnMhz: 4, fnSigmaMhz: null, support }));

describe('the profile', () => {
  const profile = samples('model', 'extrapolated', 'echo', 'echo', 'gap', 'echo', 'echo');

  it('calls no stretch measured that has no echo, and leaves none undrawn', () => {
    const series = named(profileFigure(null, { profile }, 'fn', false, PRINT));
    expect(series['IRI, pinned (model)'].y).toEqual([100, 200]);
    expect(series.Extrapolated.y).toEqual([200, 300]);
    expect(series.Measured.y).toEqual([300, 400, null, 600, 700]);
    expect(series['Gap: no echo'].y).toEqual([400, 500, 600]);
  });

  it('shows the other solution, and names doubts but not notes', () => {
    const curves = { profile, alternative: samples('echo', 'echo') };
    const figure = profileFigure({ flags: ['may_look_up', 'cusp'] }, curves, 'fn', false, PRINT);
    expect(named(figure)['Echoes from above'].y).toEqual([100, 200]);
    expect(figure.layout.annotations).toMatchObject([
      { text: 'Doubtful result:<br>below the peak?' },
    ]);
  });

  it('labels three decades of density, however little it varies', () => {
    const { range, dtick } = profileFigure(null, { profile }, 'ne', false, PRINT).layout.xaxis;
    expect([range[0], Math.floor(range[1]), dtick]).toEqual([11, 13, 1]);
  });
});

describe('the section', () => {
  const rows = (...values) => values.map((value) => [value, value, null]);
  const grid = {
    abscissa: 'time',
    startMs: Date.UTC(1988, 4, 31, 17),
    x: [0, 8, 16],
    ids: ['a', 'b', 'c'],
    flags: [['cusp'], ['spread_echoes'], []],
    heightsKm: [290, 300, 310],
    hmF2Km: [295, 295, null],
    fnMhz: rows(5, 5, 4),
    percentOfIri: rows(900, 108, 95),
    modelled: rows(true, false, false),
    bridged: [[], [false, true], [false, true]],
    gaps: [{ fromX: 8, toX: 16 }],
  };
  const figure = sectionFigure(grid, 'percent', false, PRINT);

  it('scales “% of IRI” by what was measured, and dates its time', () => {
    expect(figure.data[0].contours).toMatchObject({ start: 90, end: 110 });
    expect(figure.layout.xaxis.title.text).toBe('Time from 1988-05-31 17:00:00 UT, s');
  });

  it('marks doubts and gaps, each with its place in the legend', () => {
    const series = named(figure);
    const markers = ['Soundings', 'In doubt', 'No profile'].map((name) => series[name].x);
    expect(markers).toEqual([[0], [8], [16]]);
    expect(series['Gap: no echo']).toMatchObject({
      x: [4, 12, 12, 4, null],
      y: [295, 295, 315, 315, null],
    });
    expect(series['IRI, not measured'].x.slice(-3)).toEqual([8.8, 8.8, null]);
    expect(figure.layout.shapes).toMatchObject([{ name: 'No data', showlegend: true }]);
  });
});

it.each([0, 35, 52, 66, 78, 90, -71])('a short track at %d° is readably labelled', (latDeg) => {
  const points = [0, 1].map((i) => ({ timeMs: 8000 * i, latDeg, lonDeg: 175 + 0.2 * i }));
  const { markup } = trackSheet(points, { simulated: false, estimated: false }).body;
  expect(markup.match(/text-anchor="end">\d+°/g).length).toBeGreaterThanOrEqual(3);
  expect(markup.match(/text-anchor="middle">\d+°/g).length).toBeGreaterThanOrEqual(3);
  const [first, last] = [...markup.matchAll(/y="([\d.]+)"[^>]*>[\d:]+ UT/g)].map(([, y]) => +y);
  expect(Math.abs(first - last)).toBeGreaterThan(12);
});

it('lowers a resonance’s name only where it would touch another', () => {
  const names = [
    ['2fH', 0],
    ['fT', 10],
    ['3fH', 22],
    ['4fH', 60],
  ].map(([symbol, x]) => ({ symbol, x, y: 0.1 }));
  expect(stacked(names).map(({ y }) => Math.round(y))).toEqual([0, 14, 28, 0]);
});
