// The steps of the search: from one account to those with one part more.
import { clamp } from '../../numerics/basics';
import type { Design } from '../design';
import { dot } from '../leastSquares';
import { distinct, type Account } from './account';
import { Fitter, type Fit } from './fitter';
import { isFeature, SHAPES, sumOf, waveOf, type Part } from './parts';
import { Prices, type LatitudeAt } from './prices';
import { FeatureScan, type Candidate } from './scanFeatures';
import { WaveScan } from './scanWaves';
import { WHITE } from './whitening';

const FEATURES_TRIED = 3;
/** Red noise can hide a long wave or a wide feature, so those are also sought as if it were white. */
const RED = WHITE + 4;
/** A feature that is this many times larger than any sounding shows of it hides in a gap. */
const MOST_HIDDEN = 2;
/** Features whose sizes add up to this many times the range of Δy cancel each other or the trend. */
const MOST_CANCELLED = 3.5;

const levelsFor = ({ level }: Fit): number[] => (level >= RED ? [level, WHITE] : [level]);

export class Moves {
  readonly fitter: Fitter;
  readonly prices: Prices;
  private readonly waveScan: WaveScan;
  private readonly featureScan: FeatureScan;
  private range = Infinity;

  constructor(
    readonly design: Design,
    weights: Float64Array,
    readonly latitudeAt: LatitudeAt,
  ) {
    this.fitter = new Fitter(design, weights);
    this.prices = new Prices(design, latitudeAt);
    this.waveScan = new WaveScan(design);
    this.featureScan = new FeatureScan(design);
  }

  /** Goes on to other values at the same places. */
  load(values: Float64Array): void {
    this.fitter.values = values;
    this.fitter.solve([], WHITE);
    const left = this.fitter.left(WHITE);
    this.range = Math.max(...left) - Math.min(...left);
  }

  /** The nearest minimum to these parts. Its score is infinite if it is no fair account. */
  polish(parts: readonly Part[], level: number): Account {
    if (this.prices.of(parts) === Infinity)
      return { parts: [], level, misfit: NaN, score: Infinity };
    const fit = this.fitter.polish(parts, level);
    const price = this.isContrived(fit) ? Infinity : this.prices.of(fit.parts);
    return { parts: fit.parts, level: fit.level, misfit: fit.misfit, score: fit.misfit + price };
  }

  /** What a scan finds beside an account, with its gain in misfit, at each noise worth trying. */
  private scan(
    parts: readonly Part[],
    levels: readonly number[],
    find: (...of: Parameters<FeatureScan['best']>) => Candidate[],
  ): (Candidate & { level: number })[] {
    const { fitter } = this;
    return levels.flatMap((level) => {
      const span = fitter.span(parts, level);
      const { residuals, floor } = fitter;
      const power = dot(residuals, residuals) + floor;
      return find(fitter.whitening(level), residuals, span).map(({ part, gain }) => {
        return {
          part,
          level,
          gain: -residuals.length * Math.log(Math.max(1 - gain / power, 1e-9)),
        };
      });
    });
  }

  /** With each of the few features that repay more than this share of their price beforehand. */
  withFeatures(account: Account, promise: number): Account[] {
    const paid = account.score - account.misfit;
    return this.scan(account.parts, promise > 0 ? [account.level] : levelsFor(account), (...of) =>
      this.featureScan.best(...of),
    )
      .map(({ part, gain, level }) => {
        const parts = [...account.parts, part];
        return { part, parts, level, repaid: gain / Math.max(this.prices.of(parts) - paid, 1) };
      })
      .filter(({ repaid }) => repaid > promise)
      .sort((a, b) => b.repaid - a.repaid)
      .filter(({ part }, i, all) => all.findIndex((other) => other.part === part) === i)
      .slice(0, FEATURES_TRIED)
      .map(({ parts, level }) => this.polish(parts, level));
  }

  withWaves(account: Account, count: number): Account[] {
    const { cycles } = this.waveScan;
    return this.scan(account.parts, levelsFor(account), (...of) => {
      const gains = this.waveScan.gains(...of);
      const peaks: Candidate[] = [];
      gains.forEach((gain, k) => {
        if (!(gains[k - 1] > gain || gains[k + 1] >= gain))
          peaks.push({ part: waveOf(cycles[k]), gain });
      });
      return peaks.sort((a, b) => b.gain - a.gain).slice(0, count);
    }).map(({ part, level }) => this.polish([...account.parts, part], level));
  }

  /** The account's features with one of its likeliest waves confined to a stretch of the pass. */
  withPacket({ parts, level }: Account): Account[] {
    const base = this.polish(parts.filter(isFeature), level);
    if (base.score === Infinity) return [];
    const [[least, most]] = SHAPES.packet.limits(this.design.stretch);
    return distinct(this.withWaves(base, 2)).flatMap((wavy) => {
      const f = clamp(wavy.parts[wavy.parts.length - 1].at[0], least, most);
      const [start] = [-0.4, -0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4]
        .map((centre) => [
          ...base.parts,
          { kind: 'packet', at: [f, centre, 0], sizes: [] } satisfies Part,
        ])
        .map((each) => this.fitter.solve(each, WHITE))
        .sort((a, b) => a.misfit - b.misfit);
      return this.polish(start.parts, WHITE);
    });
  }

  private isContrived({ parts }: Fit): boolean {
    let total = 0;
    for (const part of parts) {
      if (part.kind !== 'bump' && part.kind !== 'step') continue;
      const size = Math.abs(part.sizes[0]);
      total += size;
      if (
        part.kind === 'bump' &&
        !sumOf([part], this.design.u).some((value) => MOST_HIDDEN * Math.abs(value) >= size)
      )
        return true;
    }
    return total > MOST_CANCELLED * this.range;
  }
}
