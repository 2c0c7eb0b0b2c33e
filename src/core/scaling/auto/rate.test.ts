import { expect, it } from 'vitest';
import { filmFrame } from '../../../../test/simulated/harsh/film';
import {
  isFarOff,
  isRight,
  isWrong,
  outcomeOf,
  type Outcome,
} from '../../../../test/simulated/harsh/judge';

/** Consecutive seeds, on which no limit of the scaler was set. Never tune on them. */
const SEEDS = Array.from({ length: 20 }, (_, i) => 5000 + i);

it(
  'scales at least 15 of 19 unseen simulated film frames rightly',
  { timeout: 180_000 },
  async () => {
    const outcomes: Outcome[] = [];
    for (const seed of SEEDS) outcomes.push(await outcomeOf(filmFrame(seed)));
    expect(outcomes.filter(isRight).length).toBeGreaterThanOrEqual(15);
    expect(outcomes.filter(isWrong).length).toBeLessThanOrEqual(1);
    expect(outcomes.filter(isFarOff)).toEqual([]);
    expect(outcomes.filter(({ truth }) => !truth).map(({ status }) => status)).toEqual(['no_echo']);
  },
);
