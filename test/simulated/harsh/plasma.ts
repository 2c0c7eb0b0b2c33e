import { fieldPath } from '../../../src/core/models/fieldPath';
import { igrfAt } from '../../../src/core/models/igrf';
import { modelMessages } from '../../../src/core/models/messages';
import type { Random } from '../../../src/core/numerics/random';
import type { DepthProfile, FieldPath } from '../../../src/core/physics/medium';
import type { Place } from '../../../src/core/place';
import { describeWith } from '../../../src/core/problem';
import { topsideProfile } from '../../../src/core/simulation/topsideShape';
import { between, oneOf } from './draws';

/** Intercosmos-19 low and high, Cosmos-1809, Alouette-1 and ISIS-2. */
const ALTITUDES_KM = [680, 850, 960, 1010, 1400];
const LEAST_FN_SAT_MHZ = 0.35;
const MOST_FN_SAT_SHARE = 0.5;

export interface HarshPlasma {
  place: Place;
  field: FieldPath;
  profile: DepthProfile;
  truth: { foF2Mhz: number; hmF2Km: number };
}

/** A Chapman or an Epstein layer whose scale height grows upward, or one with a ledge on it. */
function drawProfile(random: Random, truth: HarshPlasma['truth'], altKm: number): DepthProfile {
  const kind = oneOf(random, ['chapman', 'epstein', 'ledge']);
  const scaleHeightKm = between(random, 35, 70);
  const growth = between(random, 0.04, 0.22);
  const chapman = topsideProfile({ ...truth, scaleHeightKm, scaleHeightGrowth: growth }, altKm);
  const { bottomKm } = chapman;
  if (kind === 'chapman') return chapman;
  if (kind === 'epstein') {
    const fn2 = (z: number): number => {
      const y = (bottomKm - z) / (0.9 * scaleHeightKm + (0.08 + growth / 2) * (bottomKm - z));
      return (truth.foF2Mhz / Math.cosh(y / 2)) ** 2;
    };
    return { ...chapman, fn2 };
  }
  // Over the ledge the height is stretched, so the density still falls all the way up.
  const [aboveKm, widthKm] = [between(random, 170, 320), between(random, 45, 80)];
  const stretchKm = widthKm * between(random, 0.2, 0.45);
  const lagKm = (z: number): number => stretchKm * Math.tanh((bottomKm - z - aboveKm) / widthKm);
  return { ...chapman, fn2: (z) => chapman.fn2(z + lagKm(z) - lagKm(bottomKm)) };
}

/** A place anywhere up to 80° of latitude, and a topside under it whose cusps the sweep reaches. */
export function drawPlasma(
  random: Random,
  lastMhz: number,
  altitudesKm = ALTITUDES_KM,
): HarshPlasma {
  const place = {
    timeMs: Date.UTC(1965, 0, 1) + 1000 * Math.floor(between(random, 0, 25 * 365 * 86400)),
    latDeg: between(random, -80, 80),
    lonDeg: between(random, -180, 180),
    altKm: oneOf(random, altitudesKm) + between(random, -30, 30),
  };
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) throw new Error(describeWith(modelMessages, igrf.problem));
  for (;;) {
    const foF2Mhz = between(random, 3, Math.min(14, lastMhz - 1.5));
    const truth = { foF2Mhz, hmF2Km: between(random, 240, 420) };
    const profile = drawProfile(random, truth, place.altKm);
    const fnSatMhz = Math.sqrt(profile.fn2(0));
    if (fnSatMhz > LEAST_FN_SAT_MHZ && fnSatMhz < MOST_FN_SAT_SHARE * foF2Mhz) {
      return { place, field: fieldPath(igrf.value, place), profile, truth };
    }
  }
}
