import type { ProfileTable } from '../../core/context/tabulated';
import type { Tabulated } from '../table/tabulated';

/** A peak counts only if both its values are there. */
export function profileTableOf({ foF2Mhz, hmF2Km, fnMhz }: Tabulated, altKm: number): ProfileTable {
  return {
    altKm,
    peak: foF2Mhz && hmF2Km && { foF2Mhz: foF2Mhz.value, hmF2Km: hmF2Km.value },
    // With no foF2, what lies under a stated hmF2 is still no topside.
    profile: fnMhz.flatMap(({ heightKm, value }) =>
      !foF2Mhz && heightKm < (hmF2Km?.value ?? 0) ? [] : { heightKm, fnMhz: value },
    ),
  };
}
