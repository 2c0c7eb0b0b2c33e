import type { Random } from '../../../src/core/numerics/random';

export const between = (random: Random, low: number, high: number): number =>
  low + (high - low) * random.uniform();

export const oneOf = <T>(random: Random, choices: readonly T[]): T =>
  choices[Math.floor(random.uniform() * choices.length)];

/** A smooth random level from 0 to 1 for each of `count` steps, which changes over `length` steps. */
export function wander(random: Random, count: number, length: number): number[] {
  const knots = Array.from({ length: Math.ceil(count / length) + 2 }, () => random.uniform());
  return Array.from({ length: count }, (_, i) => {
    const [k, t] = [Math.floor(i / length), (i / length) % 1];
    return knots[k] + t * (knots[k + 1] - knots[k]);
  });
}
