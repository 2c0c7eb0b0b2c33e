import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS, PAPER_SETTINGS } from '../../src/core/inversion/sounding';
import { cutAt, relabelled, traceOf, withoutLastPoint, type Case } from './cases';
import type { Figure, Group } from './figure';
import {
  errorsOf,
  invertCases,
  percentCaught,
  percentNaming,
  percentDoubtingMode,
  percentWithStatus,
  type Outcome,
} from './measure';
import { referenceCases, referenceSoundings } from './reference';
import { simulatedCases } from './simulated';

export const named = (label: string, figures: Figure[]): Figure[] =>
  figures.map((figure) => ({ ...figure, name: `${label}: ${figure.name}` }));

type Limits = Partial<Record<'ok' | 'foF2' | 'hmF2' | 'fn', number>>;

function rmsFigures(outcomes: readonly Outcome[], limits: Limits = {}): Figure[] {
  const { foF2, hmF2, fn } = errorsOf(outcomes);
  return [
    { name: '`ok`', value: percentWithStatus(outcomes, 'ok'), unit: '%', atLeast: limits.ok },
    { name: 'foF2, RMS', value: foF2.rms, unit: '%', atMost: limits.foF2 },
    { name: 'hmF2, RMS', value: hmF2.rms, unit: ' km', atMost: limits.hmF2 },
    { name: 'fN above hmF2 + 30 km, RMS', value: fn.rms, unit: '%', atMost: limits.fn },
  ];
}

export function honestyFigures(outcomes: readonly Outcome[]): Figure[] {
  const { foF2, hmF2, fn } = errorsOf(outcomes);
  return [
    { name: 'foF2 within 2σ', value: foF2.percentCovered, unit: '%', atLeast: 88 },
    { name: 'hmF2 within 2σ', value: hmF2.percentCovered, unit: '%', atLeast: 88 },
    { name: 'fN within 2σ', value: fn.percentCovered, unit: '%', atLeast: 88 },
    {
      name: 'median σ of hmF2 ÷ RMS error',
      value: hmF2.medianSigma / hmF2.rms,
      unit: '',
      atMost: 2,
    },
    { name: 'a clean point is named', value: percentNaming(outcomes), unit: '%', atMost: 5 },
    {
      name: 'a right mode is doubted',
      value: percentDoubtingMode(outcomes),
      unit: '%',
      atMost: 1,
    },
  ];
}

/** What becomes of X traces that are shortened, or that have one point moved. */
export async function damageFigures(
  clean: readonly Outcome[],
  moves: number,
  leastCaught = 90,
): Promise<Figure[]> {
  const cases = clean.map(({ known }) => known);
  const shortened = await invertCases(cases.map(withoutLastPoint));
  const { foF2, hmF2 } = errorsOf(shortened);
  const cut = await invertCases(cases.map((known) => cutAt(known, 0.8)));
  const caught = await percentCaught(clean, moves, { modes: 'X' });
  return [
    ...named('Last point removed', [
      { name: '`ok`', value: percentWithStatus(shortened, 'ok'), unit: '%', atLeast: 80 },
      { name: 'foF2 within 2σ', value: foF2.percentCovered, unit: '%', atLeast: 85 },
      { name: 'hmF2 within 2σ', value: hmF2.percentCovered, unit: '%', atLeast: 85 },
      { name: 'hmF2, RMS', value: hmF2.rms, unit: ' km' },
    ]),
    {
      name: 'Cut at 80%: `no_peak`',
      value: percentWithStatus(cut, 'no_peak'),
      unit: '%',
      atLeast: 90,
    },
    {
      name: 'One point moved 100 km: named, and hmF2 held within σ',
      value: caught,
      unit: '%',
      atLeast: leastCaught,
    },
  ];
}

export async function wrongModeFigures(cases: readonly Case[]): Promise<Figure[]> {
  const both = cases.filter((known) => traceOf(known, 'O').length * traceOf(known, 'X').length > 0);
  const swapped = await invertCases(both.map((known) => relabelled(known, { O: 'X', X: 'O' })));
  const value = percentDoubtingMode(swapped);
  return [{ name: 'O and X swapped: pointed out', value, unit: '%', atLeast: 90 }];
}

export async function realFigures(): Promise<Figure[]> {
  const [sounding] = referenceSoundings('real/isis2-digital').values();
  const paper = await invertSounding(sounding, PAPER_SETTINGS);
  const fromX = await invertSounding(sounding, { ...DEFAULT_SETTINGS, modes: 'X' });
  const both = await invertSounding(sounding, DEFAULT_SETTINGS);
  const faded = [paper, fromX, both].filter(({ status }) => status === 'no_peak');
  return named('Real ISIS-2 ionogram', [
    { name: 'O predicted from X, paper', value: paper.oxCheckKm ?? NaN, unit: ' km' },
    { name: 'O predicted from X, smooth', value: fromX.oxCheckKm ?? NaN, unit: ' km', atMost: 12 },
    {
      name: '`no_peak` by paper, smooth X and smooth O+X',
      value: faded.length,
      unit: '',
      atLeast: 3,
    },
  ]);
}

export const traces: Group = {
  title: 'Inversion of the 36 simulated reference soundings, and of one real one',
  needsReferenceData: true,
  async measure() {
    const cases = referenceCases();
    const x = await invertCases(cases, { modes: 'X' });
    const ox = await invertCases(cases, { modes: 'OX' });
    const { foF2, hmF2, fn } = errorsOf(x);
    return [
      ...named('Paper, X', rmsFigures(await invertCases(cases, PAPER_SETTINGS))),
      ...named('Smooth, X', rmsFigures(x, { ok: 100, foF2: 0.45, hmF2: 6, fn: 0.45 })),
      ...named('Smooth, X', honestyFigures(x)),
      ...named(
        'Smooth, O+X',
        rmsFigures(ox, { ok: 100, foF2: foF2.rms, hmF2: hmF2.rms, fn: fn.rms }),
      ),
      ...named('Smooth, O+X', honestyFigures(ox)),
      ...(await damageFigures(x, 10)),
      ...(await wrongModeFigures(cases)),
      ...(await realFigures()),
    ];
  },
};

export const simulated: Group = {
  title: 'Inversion of 1,000 simulated soundings of other shapes, noise and numbers of points',
  async measure() {
    const cases = simulatedCases(1000, 100_000);
    const smooth = await invertCases(cases);
    const xOnly = await invertCases(simulatedCases(200, 200_000, { starts: { X: 0 } }));
    return [
      ...named('Paper', rmsFigures(await invertCases(cases, PAPER_SETTINGS))),
      ...named('Smooth', [...rmsFigures(smooth, { ok: 95 }), ...honestyFigures(smooth)]),
      // On sparse and noisy traces a slip of 100 km can pass for a bend, so fewer are caught.
      ...(await damageFigures(xOnly, 1, 85)),
      ...(await wrongModeFigures(cases.slice(0, 200))),
    ];
  },
};
