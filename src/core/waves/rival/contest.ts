// The best account of a series with no wave, and the best with one.
import { better, distinct, hasWave, SAME_SCORE, type Account, type Outcome } from './account';
import { Moves } from './moves';
import { isFeature, isWave, waveOf, type Part } from './parts';
import { usualAnomaly } from './prices';
import { WHITE } from './whitening';

/** How many accounts of each size are carried on, with a wave and without. */
const BEAM = 2;
/** Two features or waves may each look like noise to the other, so the search goes on past a loss. */
const PATIENCE = 2;
const WAVES_TRIED = 2;
/** A quick search polishes a candidate that repays this share of its price beforehand. */
const PROMISING = 0.7;

export class Contest extends Moves {
  /** A beam search that adds one part at a time. */
  search(): Outcome {
    this.load(this.design.values);
    const bare = this.polish([], WHITE);
    const anomaly = usualAnomaly(this.design, this.latitudeAt);
    const starts = [bare, ...(anomaly ? [this.polish(anomaly, WHITE)] : [])];
    const found = this.grow(distinct(starts));
    let rival = this.exchange(found.filter((each) => !hasWave(each)).reduce(better, bare));
    const wavies = [
      ...found.filter(hasWave),
      ...this.withWaves(rival, WAVES_TRIED),
      ...this.wavesOnly(bare),
    ];
    const best = distinct(wavies).at(0);
    if (!best) return { rival, wavy: null };
    const packets = [bare, rival, best].flatMap((each) => this.withPacket(each));
    const wavy = [best, ...distinct(packets).slice(0, 1)]
      .map((each) => this.exchange(each))
      .reduce(better);
    const calm = this.polish(wavy.parts.filter(isFeature), wavy.level);
    if (calm.parts.length > 0) rival = better(rival, this.exchange(this.extend(calm)));
    return { rival, wavy };
  }

  /** The same from features that are known to be near, quick enough for hundreds of surrogates. */
  searchQuickly(values: Float64Array, features: readonly Part[], level: number): Outcome {
    this.load(values);
    const known = this.polish(features, level);
    const calm = known.score < Infinity ? known : this.polish([], level);
    const wavy = distinct(this.withWaves(calm, 1)).at(0) ?? null;
    const rival = this.extend(calm);
    return { rival, wavy: wavy && rival !== calm ? this.extend(wavy) : wavy };
  }

  /** The same for a wave that is known to be near `cycles`. Beside it, features may no longer pay. */
  searchAt(
    values: Float64Array,
    features: readonly Part[],
    level: number,
    cycles: number,
  ): Outcome {
    this.load(values);
    const starts = Array.from({ length: features.length + 1 }, (_, count) =>
      features.slice(0, count),
    );
    const rivals = starts.map((parts) => this.polish(parts, level));
    const wavies = starts.map((parts) => this.polish([...parts, waveOf(cycles)], level));
    const rival = rivals.reduce(better);
    return {
      rival: this.withFeatures(rival, 0).reduce(better, rival),
      wavy: distinct(wavies).at(0) ?? null,
    };
  }

  private grow(starts: Account[]): Account[] {
    const found = [...starts];
    const least = (wavy: boolean): number =>
      Math.min(...found.filter((each) => hasWave(each) === wavy).map(({ score }) => score));
    for (let beam = starts, losses = 0; beam.length > 0 && losses < PATIENCE;) {
      const before = [least(false), least(true)];
      const next = beam.flatMap((each) => [
        ...this.withFeatures(each, 0),
        ...this.withWaves(each, hasWave(each) ? 1 : WAVES_TRIED),
      ]);
      beam = [false, true].flatMap((wavy) =>
        distinct(next.filter((each) => hasWave(each) === wavy)).slice(0, BEAM),
      );
      found.push(...beam);
      losses = least(false) < before[0] || least(true) < before[1] ? 0 : losses + 1;
    }
    return found;
  }

  /** Adds features while they repay their price. */
  private extend(account: Account): Account {
    if (account.score === Infinity) return account;
    const next = this.withFeatures(account, PROMISING).reduce(better, account);
    return next === account ? account : this.extend(next);
  }

  /** Drops each part, or puts a feature in its place, until neither helps. The last wave stays. */
  private exchange(account: Account): Account {
    const { parts, level, score } = account;
    const best = parts
      .map((_, i) => parts.toSpliced(i, 1))
      .filter((rest) => rest.some(isWave) === hasWave(account))
      .map((rest) => this.polish(rest, level))
      .flatMap((rest) => (rest.score < Infinity ? [rest, ...this.withFeatures(rest, 0)] : []))
      .reduce(better, account);
    return best.score < score - SAME_SCORE ? this.exchange(best) : best;
  }

  /** Waves alone, one after another. Beside several waves, features would crowd them out of the beam. */
  private wavesOnly(from: Account): Account[] {
    const next = distinct(this.withWaves(from, WAVES_TRIED)).at(0);
    return next ? [next, ...this.wavesOnly(next)] : [];
  }
}
