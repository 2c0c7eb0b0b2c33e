import type { Topside } from './topside';

/** Well-marked traces step by less: in depth where the density doubles, and in depth at all. */
const GAP = { leastKm: 100, leastDensityRatio: 2 };
const ALWAYS_GAP_KM = 200;

export interface Stretch {
  fromKm: number;
  toKm: number;
}

/** The stretches of depth that no echo comes from, between the satellite and the last reflection. */
export function gapsOf({ profile, reflectionsKm }: Topside): Stretch[] {
  return reflectionsKm.flatMap((toKm, i) => {
    const fromKm = i > 0 ? reflectionsKm[i - 1] : 0;
    const isGap =
      toKm - fromKm >= ALWAYS_GAP_KM ||
      (toKm - fromKm >= GAP.leastKm &&
        profile.fn2(toKm) >= GAP.leastDensityRatio * profile.fn2(fromKm));
    return isGap ? { fromKm, toKm } : [];
  });
}
