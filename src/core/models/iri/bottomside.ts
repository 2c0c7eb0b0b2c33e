import { densityM3 } from '../../physics/plasma';
import { HME_KM } from './eLayer';
import type { F1Layer } from './f1Layer';
import { f2Bottomside, type BottomsideShape, type RisingCurve } from './f2Bottomside';
import type { F2Peak } from './f2Peak';
import { mix } from './steps';
import { fitValley, NO_VALLEY, type Valley, type ValleyShape } from './valley';

/** What lies below the F2 peak and does not depend on it. */
export interface LowerLayers {
  nmEM3: number;
  valley: ValleyShape;
  f1: F1Layer | null;
  f2: BottomsideShape;
}

/** The F region and the valley as they fit together; the join between them stays below topKm. */
interface Arrangement {
  fRegion: RisingCurve;
  topKm: number;
  valley: Valley;
}

/** F1 must stand clear of the E peak and of the valley's top. */
const F1_CLEARANCE = 0.9;

/** The F2 curve with heights below hmF1 warped into a ledge. */
function withLedge(f2: RisingCurve, hmF1Km: number, ledge: number): RisingCurve {
  const warp = (heightKm: number, power: number) =>
    heightKm < hmF1Km ? hmF1Km * (1 - (1 - heightKm / hmF1Km) ** power) : heightKm;
  return {
    densityM3: (heightKm) => f2.densityM3(warp(heightKm, 1 + ledge)),
    heightKm: (neM3) => warp(f2.heightKm(neM3), 1 / (1 + ledge)),
  };
}

function arrange(layers: LowerLayers, peak: F2Peak): Arrangement {
  const { nmEM3, f1 } = layers;
  const f2 = f2Bottomside(layers.f2, peak);
  const withoutF1 = (valley: Valley) => ({
    fRegion: f2,
    topKm: (peak.hmF2Km + valley.topKm) / 2,
    valley,
  });

  const fitted = fitValley(layers.valley);
  // A peak pinned inside the valley would otherwise sit on a jump in density.
  const valley = fitted.topKm < peak.hmF2Km ? fitted : NO_VALLEY;
  if (!f1 || nmEM3 >= F1_CLEARANCE * f1.nmF1M3 || f1.nmF1M3 >= densityM3(peak.foF2Mhz)) {
    return withoutF1(valley);
  }

  const clearKm = f2.heightKm(F1_CLEARANCE * f1.nmF1M3);
  if (clearKm < HME_KM) return withoutF1(NO_VALLEY);
  const loweredKm = Math.ceil(valley.topKm - clearKm);
  const widthKm = valley.topKm - HME_KM - loweredKm;
  const hmF1Km = f2.heightKm(f1.nmF1M3);
  return {
    fRegion: withLedge(f2, hmF1Km, f1.ledge),
    topKm: hmF1Km,
    valley: loweredKm > 0 ? fitValley({ ...layers.valley, widthKm }) : valley,
  };
}

/** The stretch from NmE at the valley's top to the F region, which it meets at endKm. */
function join({ fRegion, topKm, valley }: Arrangement, nmEM3: number) {
  if (fRegion.densityM3(valley.topKm) <= nmEM3 && nmEM3 < fRegion.densityM3(topKm)) {
    // The F region's own curve, from where it equals NmE, stretched down to the valley.
    const startKm = fRegion.heightKm(nmEM3);
    const endKm = (startKm + topKm) / 2;
    const stretchPerKm = (4 * (startKm - valley.topKm)) / (endKm - startKm) ** 2;
    const densityM3 = (heightKm: number) => {
      const belowKm = endKm - heightKm;
      return fRegion.densityM3(endKm - (2 * belowKm) / (1 + Math.sqrt(1 + stretchPerKm * belowKm)));
    };
    return { endKm, densityM3 };
  }
  const endKm = (valley.topKm + topKm) / 2;
  const endM3 = fRegion.densityM3(endKm);
  const densityM3 = (heightKm: number) =>
    mix(nmEM3, endM3, (heightKm - valley.topKm) / (endKm - valley.topKm));
  return { endKm, densityM3 };
}

/** N from the E peak to the F2 peak. */
export function bottomside(layers: LowerLayers, peak: F2Peak) {
  const arrangement = arrange(layers, peak);
  const { fRegion, valley } = arrangement;
  const joint = join(arrangement, layers.nmEM3);
  return (heightKm: number): number => {
    if (heightKm >= joint.endKm) return fRegion.densityM3(heightKm);
    if (heightKm >= valley.topKm) return joint.densityM3(heightKm);
    return layers.nmEM3 * valley.ratio(heightKm);
  };
}
