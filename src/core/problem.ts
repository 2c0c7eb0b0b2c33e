/**
 * A catalogue maps each expected failure's code to the function that words it. The problem type
 * is derived from the catalogue, so a code cannot exist without its sentence.
 */
export type Catalogue = Record<string, (details: never) => string>;

type DetailsOf<F> = F extends (details: infer D) => string ? D : never;

export type ProblemOf<C extends Catalogue> = {
  [Code in keyof C]: { code: Code } & DetailsOf<C[Code]>;
}[keyof C];

export function describeWith<C extends Catalogue>(catalogue: C, problem: ProblemOf<C>): string {
  return catalogue[problem.code](problem as never);
}
