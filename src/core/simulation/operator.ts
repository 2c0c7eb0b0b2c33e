import type { Random } from '../numerics/random';
import type { DepthProfile, FieldPath } from '../physics/medium';
import { cutoffMhz, type Mode } from '../physics/plasma';
import type { TracePoint } from '../physics/trace';
import { virtualDepthKm } from '../physics/virtualDepth';

/** Which points an operator marks on one trace, and how steadily. */
export interface Picking {
  mode: Mode;
  /** Each point's place from the cut-off (0) to the critical frequency (1). */
  shares: readonly number[];
  scatterMhz: number;
  scatterKm: number;
}

/** Points as if marked on the leading edge. The cut-off keeps its depth of exactly 0. */
export function pickPoints(
  { mode, shares, scatterMhz, scatterKm }: Picking,
  field: FieldPath,
  profile: DepthProfile,
  random: Random,
): TracePoint[] {
  const [firstMhz, lastMhz] = [0, profile.bottomKm].map((z) =>
    cutoffMhz(mode, Math.sqrt(profile.fn2(z)), field.fhMhz(z)),
  );
  return shares.flatMap((share) => {
    const frequencyMhz = firstMhz + share * (lastMhz - firstMhz);
    const depthKm = share === 0 ? 0 : virtualDepthKm({ mode, frequencyMhz }, field, profile);
    if (depthKm === null) return [];
    return {
      mode,
      frequencyMhz: Number((frequencyMhz + scatterMhz * random.normal()).toFixed(3)),
      depthKm: share === 0 ? 0 : Number((depthKm + scatterKm * random.normal()).toFixed(1)),
    };
  });
}
