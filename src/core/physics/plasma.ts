export type Mode = 'O' | 'X' | 'Z';
export const MODES = ['X', 'O', 'Z'] as const satisfies readonly Mode[];

const M3_PER_MHZ2 = 1.24e10;
const MHZ_PER_NT = 2.799249e-5;

export const densityM3 = (fnMhz: number): number => M3_PER_MHZ2 * fnMhz * fnMhz;

export const plasmaFrequencyMhz = (neM3: number): number => Math.sqrt(neM3 / M3_PER_MHZ2);

export const gyrofrequencyMhz = (fieldNt: number): number => MHZ_PER_NT * fieldNt;

/** s in the reflection condition fN² = f (f + s fH). */
export const reflectionSign = (mode: Mode): number => (mode === 'O' ? 0 : mode === 'X' ? -1 : 1);

/** fN² at which a wave reflects. Not positive for an X wave at or below fH. */
export const reflectionFn2 = (mode: Mode, fMhz: number, fhMhz: number): number =>
  fMhz * (fMhz + reflectionSign(mode) * fhMhz);

/** The frequency that reflects where the plasma frequency is fN: the mode's cut-off there. */
export function cutoffMhz(mode: Mode, fnMhz: number, fhMhz: number): number {
  const half = (reflectionSign(mode) * fhMhz) / 2;
  return Math.hypot(fnMhz, half) - half;
}

export const upperHybridMhz = (fnMhz: number, fhMhz: number): number => Math.hypot(fnMhz, fhMhz);

/** fzI, where the Z trace runs off to infinite depth. */
export function zInfinityMhz(fnMhz: number, fhMhz: number, cos2Theta: number): number {
  const ft2 = fnMhz ** 2 + fhMhz ** 2;
  const discriminant = ft2 ** 2 - 4 * (fnMhz * fhMhz) ** 2 * cos2Theta;
  return Math.sqrt((ft2 + Math.sqrt(Math.max(0, discriminant))) / 2);
}
