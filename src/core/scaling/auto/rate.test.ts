import { describe, expect, it } from 'vitest';
import { filmFrame } from '../../../../test/simulated/harsh/film';
import { harshFrame } from '../../../../test/simulated/harsh/frame';
import {
  isFarOff,
  isRight,
  isWrong,
  outcomeOf,
  type Outcome,
} from '../../../../test/simulated/harsh/judge';

/** Consecutive seeds, on which no limit of the scaler was set. Never tune on them. */
const FIRST_SEED = 5000;

describe('the success rate of automatic scaling', { timeout: 120_000 }, () => {
  it.each([
    ['film', filmFrame, 20, 15],
    ['digital', harshFrame, 20, 14],
  ])('holds on unseen simulated %s frames', async (_, frameOf, count, leastRight) => {
    const outcomes: Outcome[] = [];
    for (let i = 0; i < count; i++) outcomes.push(await outcomeOf(frameOf(FIRST_SEED + i)));
    expect(outcomes.filter(isRight).length).toBeGreaterThanOrEqual(leastRight);
    expect(outcomes.filter(isWrong).length).toBeLessThanOrEqual(1);
    expect(outcomes.filter(isFarOff)).toEqual([]);
    expect(outcomes.filter(({ truth }) => !truth).map(({ status }) => status)).toEqual(['no_echo']);
  });
});
