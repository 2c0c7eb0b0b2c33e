// A table says nothing of how its errors hang together, so what is worked out from it has none.
import { HEIGHT_STEP_KM } from '../inversion/sounding';
import { monotoneThrough } from '../numerics/monotone';
import {
  scaleHeightsAt,
  thicknessOf,
  type ScaleHeights,
  type Thickness,
  type TopsideLayer,
} from './thickness';

export interface HeightSample {
  heightKm: number;
  fnMhz: number;
}

export interface ProfileTable {
  altKm: number;
  peak: { foF2Mhz: number; hmF2Km: number } | null;
  /** From the bottom up. Those below a peak are passed over. */
  profile: readonly HeightSample[];
}

/** The samples between the peak, if there is one, and the satellite. */
export const topsideSamples = ({ altKm, peak, profile }: ProfileTable): HeightSample[] =>
  profile.filter(({ heightKm }) => heightKm <= altKm && heightKm > (peak?.hmF2Km ?? 0));

/** Near a peak it is √ln(Nmax/N) that runs straight, and elsewhere ln N nearly does. */
function layerOf({ peak }: ProfileTable, samples: HeightSample[], topKm: number): TopsideLayer {
  const heightsKm = samples.map(({ heightKm }) => heightKm);
  const logs = samples.map(({ fnMhz }) => 2 * Math.log(fnMhz / (peak?.foF2Mhz ?? 1)));
  if (!peak) {
    const logAt = monotoneThrough(heightsKm, logs);
    const fn2 = (depthKm: number): number => Math.exp(logAt(topKm - depthKm));
    return { profile: { fn2, kinksKm: [], bottomKm: topKm - heightsKm[0] }, hasPeak: false };
  }
  const rootAt = monotoneThrough(
    [peak.hmF2Km, ...heightsKm],
    [0, ...logs.map((log) => Math.sqrt(Math.max(0, -log)))],
  );
  const fn2 = (depthKm: number): number =>
    peak.foF2Mhz ** 2 * Math.exp(-(rootAt(topKm - depthKm) ** 2));
  return { profile: { fn2, kinksKm: [], bottomKm: topKm - peak.hmF2Km }, hasPeak: true };
}

/** Fewer heights give no curve. */
const LEAST_SAMPLES = 3;
/** A table that starts higher than this above its peak leaves the layer's shape there unknown. */
const WIDEST_PEAK_GAP_KM = 100;

/** Null for too few heights. The content is null unless the table reaches the satellite. */
export function thicknessOfTable(
  table: ProfileTable,
): { thickness: Thickness; scaleHeights: (ScaleHeights & { heightKm: number })[] } | null {
  const samples = topsideSamples(table);
  if (samples.length < LEAST_SAMPLES) return null;
  const isNearPeak = samples[0].heightKm - (table.peak?.hmF2Km ?? 0) <= WIDEST_PEAK_GAP_KM;
  const highestKm = samples[samples.length - 1].heightKm;
  const reaches = table.altKm - highestKm <= HEIGHT_STEP_KM;
  const topKm = reaches ? table.altKm : highestKm;
  const layer = layerOf(isNearPeak ? table : { ...table, peak: null }, samples, topKm);
  return {
    thickness: { ...thicknessOf(layer), ...(!reaches && { tecTecu: null, partialTecTecu: null }) },
    scaleHeights: samples.map(({ heightKm }) => ({
      heightKm,
      ...scaleHeightsAt(layer, topKm - heightKm),
    })),
  };
}
