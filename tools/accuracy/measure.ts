import { invertSounding, type Inversion } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS, type InversionSettings } from '../../src/core/inversion/sounding';
import type { Peak } from '../../src/core/inversion/topside';
import { median, rootMeanSquare } from '../../src/core/numerics/basics';
import { seededRandom } from '../../src/core/numerics/random';
import { traceOf, withPoints, type Case } from './cases';

export interface Outcome {
  known: Case;
  inversion: Inversion;
}

export async function invertCases(
  cases: readonly Case[],
  settings: Partial<InversionSettings> = {},
): Promise<Outcome[]> {
  const outcomes = [];
  for (const known of cases) {
    const inversion = await invertSounding(known.sounding, { ...DEFAULT_SETTINGS, ...settings });
    outcomes.push({ known, inversion });
  }
  return outcomes;
}

export const percentOf = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  (100 * items.filter(holds).length) / items.length;

export const percentWithStatus = (outcomes: readonly Outcome[], status: Inversion['status']) =>
  percentOf(outcomes, ({ inversion }) => inversion.status === status);

export const percentNaming = (outcomes: readonly Outcome[]): number =>
  percentOf(outcomes, ({ inversion }) => inversion.points.some((point) => point.problem));

export const percentDoubtingMode = (outcomes: readonly Outcome[]): number =>
  percentOf(outcomes, ({ inversion }) =>
    [inversion.problem, ...inversion.warnings].some(
      (note) => note?.code === 'wrong_mode' || note?.code === 'modes_swapped',
    ),
  );

export type TruePeak = Pick<Peak, 'foF2Mhz' | 'hmF2Km'>;

interface Miss {
  error: number;
  sigma: number;
}

const summary = (misses: readonly Miss[]) => ({
  rms: rootMeanSquare(misses.map(({ error }) => error)),
  medianSigma: median(misses.map(({ sigma }) => sigma)),
  percentCovered: percentOf(misses, ({ error, sigma }) => Math.abs(error) <= 2 * sigma),
});

const inPercent = (value: number, sigma: number | null, truth: number): Miss => ({
  error: 100 * (value / truth - 1),
  sigma: (100 * (sigma ?? NaN)) / truth,
});

/** Errors of foF2 in % and of hmF2 in km. A missing peak is not covered, and makes the RMS NaN. */
export const peakErrorsOf = (all: readonly { peak: Peak | null; truth: TruePeak }[]) => ({
  foF2: summary(
    all.map(({ peak, truth }) =>
      inPercent(peak?.foF2Mhz ?? NaN, peak?.foF2SigmaMhz ?? null, truth.foF2Mhz),
    ),
  ),
  hmF2: summary(
    all.map(({ peak, truth }) => ({
      error: (peak?.hmF2Km ?? NaN) - truth.hmF2Km,
      sigma: peak?.hmF2SigmaKm ?? NaN,
    })),
  ),
});

/** Errors of the soundings that have a peak: hmF2 in km, foF2 and fN above hmF2 + 30 km in %. */
export function errorsOf(outcomes: readonly Outcome[]) {
  const peaks = [];
  const fn: Miss[] = [];
  for (const { known, inversion } of outcomes) {
    const { peak, profile } = inversion;
    if (!peak) continue;
    peaks.push({ peak, truth: known });
    for (const { heightKm, fnMhz } of known.profile) {
      if (heightKm <= known.hmF2Km + 30) continue;
      const sample = profile.find((other) => other.heightKm === heightKm);
      fn.push(inPercent(sample?.fnMhz ?? NaN, sample?.fnSigmaMhz ?? null, fnMhz));
    }
  }
  return { ...peakErrorsOf(peaks), fn: summary(fn) };
}

/**
 * Moves one X point other than the first or last by 100 km, up or down, `repeats` times a sounding.
 * Gives how often it is named while hmF2 moves by less than the clean fit's sigma.
 */
export async function percentCaught(
  clean: readonly Outcome[],
  repeats: number,
  settings: Partial<InversionSettings> = {},
): Promise<number> {
  const random = seededRandom(100);
  const caught: boolean[] = [];
  for (const { known, inversion: before } of clean) {
    const inner = traceOf(known, 'X').slice(1, -1);
    for (let i = 0; i < repeats && inner.length > 0; i++) {
      const point = inner[Math.floor(random.uniform() * inner.length)];
      const index = known.sounding.points.indexOf(point);
      const depthKm = point.depthKm + (random.uniform() < 0.5 ? -100 : 100);
      const moved = withPoints(known, known.sounding.points.with(index, { ...point, depthKm }));
      const [{ inversion: after }] = await invertCases([moved], settings);
      const shiftKm = Math.abs((after.peak?.hmF2Km ?? NaN) - (before.peak?.hmF2Km ?? NaN));
      caught.push(
        after.points[index].problem !== null && shiftKm < (before.peak?.hmF2SigmaKm ?? 0),
      );
    }
  }
  return percentOf(caught, (yes) => yes);
}
