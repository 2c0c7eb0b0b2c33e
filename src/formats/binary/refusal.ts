import { fail, type Result } from '../../core/result';
import { checkUnpackedSize, SIZE_LIMITS } from '../limits';
import type { BinaryProblem } from './messages';

/** Carries a problem from deep in a parser up to its `attempt`, and never further. */
export class Refusal extends Error {
  constructor(readonly problem: BinaryProblem) {
    super(problem.code);
  }
}

export function attempt<T, P>(parse: () => Result<T, P>): Result<T, P | BinaryProblem> {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Refusal) return fail(error.problem);
    throw error;
  }
}

export function need(
  condition: unknown,
  code: 'damaged' | 'truncated' | 'bad_compression' = 'damaged',
): asserts condition {
  if (!condition) throw new Refusal({ code });
}

/** What one file may still ask for. It is charged before each allocation. */
export class Budget {
  #bytes = 0;
  #items = 0;

  spendBytes(count: number): void {
    const problem = checkUnpackedSize((this.#bytes += count));
    if (problem) throw new Refusal(problem);
  }

  spendItems(count: number): void {
    this.#items += count;
    if (!(this.#items <= SIZE_LIMITS.items)) throw new Refusal({ code: 'too_many_items' });
  }
}
