import { fixed } from '../language/numbers';
import { t } from '../language/translate';
import type { Verdict } from '../waves/verdict';

/** Each pass is tested at this level, and this share of the confirmed waves may be false. */
const LEVEL = 0.05;
/** A pass is compared with 199 surrogates or more, so its probability is hardly ever lower. */
const LEAST_PROBABILITY = 1 / 200;

type Judged = Pick<Verdict, 'code' | 'probability'>;

export interface WaveCount {
  /** Passes with a verdict. */
  tested: number;
  /** Those whose wave is real, each taken alone. */
  found: number;
  /** How many noise alone would give, at most. */
  byChance: number;
  /** How often noise alone would give as many as were found. */
  chanceOfSoMany: number;
  /** Those that stand when the number of passes is allowed for. */
  significant: number;
  /** For each given pass, whether it is one of those. */
  isSignificant: boolean[];
  /** Fewer waves than this cannot stand among so many passes, however strong they are. */
  fewestThatStand: number;
}

const hasWave = ({ code }: Judged): boolean => code === 'real' || code === 'partly_real';

/** The upper tail of the binomial distribution, in logarithms since its terms underflow. */
function chanceOfAtLeast(count: number, trials: number): number {
  let [logTerm, tail] = [trials * Math.log1p(-LEVEL), 0];
  for (let k = 0; k <= trials; k++) {
    if (k >= count) tail += Math.exp(logTerm);
    logTerm += Math.log(((trials - k) * LEVEL) / ((k + 1) * (1 - LEVEL)));
  }
  return Math.min(1, tail);
}

/** Holds the false discovery rate, after Benjamini and Hochberg (1995). Null is a pass with no fit. */
export function countWaves(verdicts: readonly (Judged | null)[]): WaveCount {
  const tested = verdicts.filter((verdict) => verdict !== null);
  const found = tested.filter(hasWave).map(({ probability }) => probability);
  const highest =
    found
      .sort((a, b) => a - b)
      .findLast((probability, i) => probability * tested.length <= LEVEL * (i + 1) + 1e-12) ?? -1;
  const isSignificant = verdicts.map((v) => v !== null && hasWave(v) && v.probability <= highest);
  return {
    tested: tested.length,
    found: found.length,
    byChance: LEVEL * tested.length,
    chanceOfSoMany: chanceOfAtLeast(found.length, tested.length),
    significant: isSignificant.filter(Boolean).length,
    isSignificant,
    fewestThatStand: Math.max(1, Math.ceil((LEAST_PROBABILITY * tested.length) / LEVEL - 1e-9)),
  };
}

export function describeWaveCount(count: WaveCount): string {
  const { tested, found, significant, fewestThatStand } = count;
  const counted = t(
    'Passes with a wave: {found} of {tested}, where noise alone would give up to {byChance}. Significant when the number of passes is allowed for: {significant}.',
    { found, tested, significant, byChance: fixed(count.byChance, 1) },
  );
  if (found === 0 || found >= fewestThatStand) return counted;
  return `${counted} ${t(
    'Among so many passes, fewer than {fewestThatStand} waves cannot be told from chance, however strong they are.',
    { fewestThatStand },
  )}`;
}
