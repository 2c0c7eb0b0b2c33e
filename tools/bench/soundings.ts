import type { TopsideSounding } from '../../src/core/inversion/sounding';
import { fieldPath } from '../../src/core/models/fieldPath';
import { igrfAt } from '../../src/core/models/igrf';
import { seededRandom } from '../../src/core/numerics/random';
import type { Mode } from '../../src/core/physics/plasma';
import { alongCircularTrack } from '../../src/core/simulation/circularTrack';
import { pickPoints } from '../../src/core/simulation/operator';
import { topsideProfile } from '../../src/core/simulation/topsideShape';

const START = { timeMs: Date.UTC(1988, 4, 31, 17, 6, 30), latDeg: 42, lonDeg: 38, altKm: 960 };
const PASS_S = 392;

/** The cut-off, then 22 points that crowd toward both ends of the trace. */
const SHARES = Array.from(
  { length: 23 },
  (_, i) => (0.99 * (1 - Math.cos((Math.PI * i) / 23.5))) / 2,
);

/** A simulated pass with a wave in foF2, sampled by `count` soundings. */
export function simulatedSoundings(count: number, modes: Mode[] = ['X']) {
  const random = seededRandom(1);
  const igrf = igrfAt(START.timeMs);
  if (!igrf.ok) throw new Error('IGRF does not cover the benchmark’s date.');
  return Array.from({ length: count }, (_, i) => {
    const place = alongCircularTrack(START, 82.5, (PASS_S * i) / count);
    const field = fieldPath(igrf.value, place);
    const foF2Mhz = 8 - i / count + 0.25 * Math.sin((12 * i) / count) + 0.04 * random.normal();
    const shape = { foF2Mhz, hmF2Km: 310, scaleHeightKm: 48, scaleHeightGrowth: 0.1 };
    const profile = topsideProfile(shape, place.altKm);
    const points = modes.flatMap((mode) => {
      const shares = mode === 'X' ? SHARES : SHARES.slice(1);
      return pickPoints({ mode, shares, scatterMhz: 0.003, scatterKm: 5 }, field, profile, random);
    });
    const sounding: TopsideSounding = { place, points };
    return { id: `s${i}`, sounding, field, profile };
  });
}
