// Whether the harmonics of a fit are waves that the weighing of its series supports.
import { clamp } from '../numerics/basics';
import { couldBeTrend } from './fit';
import type { Sinusoid } from './harmonics';
import { evidenceOf, type Account } from './rival/account';
import { isFeature, isWave, waveOf, type Part } from './rival/parts';
import type { Weighing } from './rival/weigh';
import type { Stretch } from './stretch';
import { SIGNIFICANCE_LEVEL, Surrogates, type FalseAlarm } from './surrogates';

/** Frequencies within this many cycles over the span are one wave, fitted in two ways. */
const SAME_CYCLES = 0.35;
/** A fit that features have pulled by more than this factor in amplitude has missed the wave. */
const SAME_AMPLITUDE = 1.5;

export function sinusoidOf({ at: [cycles], sizes: [a, b] }: Part, stretch: Stretch): Sinusoid {
  const wavelength = stretch.span / cycles;
  const crest = stretch.middle + (wavelength * Math.atan2(b, a)) / (2 * Math.PI);
  return { amplitude: Math.hypot(a, b), wavelength, phase: crest, crest, held: false };
}

/** A packet's spectrum is wider, by the reciprocal of its length. */
function hasCycles({ kind, at }: Part, cycles: number): boolean {
  const spread = kind === 'packet' ? at[0] / (2 * Math.PI * Math.exp(at[2])) : 0;
  return Math.abs(at[0] - cycles) < SAME_CYCLES + spread;
}

/** Whether a fitted harmonic is one of an account's waves. */
export function isAmong(
  { parts }: Account,
  { wavelength, amplitude }: Sinusoid,
  { span }: Stretch,
): boolean {
  return parts.some((part) => {
    if (!isWave(part) || !hasCycles(part, span / wavelength)) return false;
    const pull = Math.abs(Math.log(amplitude / Math.hypot(...part.sizes)));
    return part.kind === 'packet' || !parts.some(isFeature) || pull < Math.log(SAME_AMPLITUDE);
  });
}

export interface Judgement {
  /** Of the fitted harmonics. */
  falseAlarm: FalseAlarm;
  /** The waves that the series supports, strongest first, whatever was fitted. */
  waves: Part[];
  /** The features beside those, or else the rival's. */
  features: Part[];
  /** How many of the fitted harmonics are among the waves. */
  confirmed: number;
  surrogates: Surrogates;
}

/** The best account with one of these harmonics and no other wave. */
function accountWith({ contest, rival, wavy }: Weighing, fitted: readonly Sinusoid[]): Account {
  const { values, stretch } = contest.design;
  contest.load(values);
  const accounts = fitted.flatMap(({ wavelength, held }) => {
    const cycles = stretch.span / wavelength;
    const end = (way: number) =>
      clamp(cycles + (held ? 0 : way * SAME_CYCLES), 1, stretch.mostCycles);
    const wave = waveOf(cycles, [end(-1), end(1)]);
    return [[], rival.parts, wavy?.parts.filter(isFeature) ?? []].map((features) =>
      contest.polish([...features, wave], rival.level),
    );
  });
  return accounts.reduce((a, b) => (b.score < a.score ? b : a));
}

export function judge(weighing: Weighing, fitted: readonly Sinusoid[]): Judgement {
  const { contest, rival } = weighing;
  const { stretch } = contest.design;
  const surrogates = new Surrogates(weighing);
  const alarmOf = (wavy: Account) => surrogates.falseAlarm(evidenceOf({ rival, wavy }));
  const own = accountWith(weighing, fitted);
  const wavesOf = ({ parts }: Account): Part[] =>
    parts.filter(isWave).sort((a, b) => Math.hypot(...b.sizes) - Math.hypot(...a.sizes));
  const isFitted = (wave: Part): boolean =>
    fitted.some(({ wavelength }) => hasCycles(wave, stretch.span / wavelength));
  // What could be a bend in the trend is no wave to point the user to.
  const counts = (wave: Part): boolean =>
    isFitted(wave) || !couldBeTrend(contest.design, sinusoidOf(wave, stretch));
  const { wavy: free } = weighing;
  const wavy = free && free.score < own.score && wavesOf(free).some(counts) ? free : own;
  const [best, found] = [alarmOf(wavy), wavesOf(wavy)];
  const stands = best.probability < SIGNIFICANCE_LEVEL;
  const confirmed = stands ? fitted.filter((each) => isAmong(wavy, each, stretch)).length : 0;
  return {
    falseAlarm: wavy === own || found.some(isFitted) ? best : alarmOf(own),
    waves: stands ? found : [],
    features: (stands ? wavy : rival).parts.filter(isFeature),
    confirmed: Math.min(confirmed, found.length),
    surrogates,
  };
}
