export interface Random {
  /** From 0 up to, but not including, 1. */
  uniform: () => number;
  /** Mean 0, standard deviation 1. */
  normal: () => number;
}

/**
 * Ettinger's Mulberry32 (public domain), with Box–Muller for normal draws. The seed is a 32-bit
 * integer. Results are reproduced from their seeds, so the sequence must never change.
 */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  const uniform = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}
