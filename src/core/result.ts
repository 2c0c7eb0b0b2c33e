/** The outcome of work that can fail for an expected reason. */
export type Result<T, P> = { ok: true; value: T } | { ok: false; problem: P };

export const ok = <T>(value: T): Result<T, never> => ({ ok: true, value });

export const fail = <const P>(problem: P): Result<never, P> => ({ ok: false, problem });
