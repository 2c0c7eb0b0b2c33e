import { tableHeightsKm } from '../../src/core/inversion/profile';
import type { TopsideSounding } from '../../src/core/inversion/sounding';
import { fieldPath } from '../../src/core/models/fieldPath';
import { igrfAt } from '../../src/core/models/igrf';
import { evenSteps } from '../../src/core/numerics/interpolate';
import { seededRandom, type Random } from '../../src/core/numerics/random';
import type { DepthProfile, FieldPath } from '../../src/core/physics/medium';
import { cutoffMhz, type Mode } from '../../src/core/physics/plasma';
import { pickPoints } from '../../src/core/simulation/operator';
import type { Case } from './cases';
import { between, FAMILY_NAMES, randomProfile, type Family } from './shapes';

/** How a sounding is made and marked. What is not given is drawn at random. */
export interface Recipe {
  family: Family;
  altKm: number;
  latDeg: number;
  /** On each trace. */
  count: number;
  scatterKm: number;
  scatterMhz: number;
  /** The last point's frequency as a share of the critical one. */
  reach: number;
  /** Where each marked trace starts, from its cut-off (0) to its critical frequency (1). */
  starts: Partial<Record<Mode, number>>;
}

const logBetween = (random: Random, low: number, high: number): number =>
  low * (high / low) ** random.uniform();

function randomRecipe(seed: number, random: Random): Recipe {
  const [kind, hiddenShare] = [random.uniform(), between(random, 0.02, 0.3)];
  const X = random.uniform() < 0.8 ? 0 : 0.01;
  return {
    family: FAMILY_NAMES[seed % FAMILY_NAMES.length],
    altKm: between(random, 600, 1450),
    latDeg: between(random, -85, 85),
    count: Math.round(logBetween(random, 10, 60)),
    scatterKm: logBetween(random, 2, 12),
    scatterMhz: logBetween(random, 0.001, 0.01),
    reach: between(random, 0.98, 0.995),
    starts: kind < 0.55 ? { X, O: hiddenShare } : kind < 0.9 ? { X } : { O: 0 },
  };
}

/** Unevenly, and closer together at both ends, where a trace bends. */
function sharesOf(first: number, last: number, count: number, random: Random): number[] {
  return evenSteps(0, 1, count - 1).map((even, i) => {
    const jitter = i > 0 && i < count - 1 ? between(random, -0.3, 0.3) / count : 0;
    const t = even + jitter;
    return first + (last - first) * (0.15 * t + 0.85 * t * t * (3 - 2 * t));
  });
}

export interface SimulatedCase extends Case {
  sounding: TopsideSounding;
  recipe: Recipe;
  field: FieldPath;
  medium: DepthProfile;
}

/** The same seed and recipe always give the same sounding. */
export function simulatedCase(seed: number, given: Partial<Recipe> = {}): SimulatedCase {
  const random = seededRandom(seed);
  const recipe = { ...randomRecipe(seed, random), ...given };
  const { altKm, latDeg, count, scatterKm, scatterMhz } = recipe;
  const timeMs = Math.round(between(random, Date.UTC(1963, 0), Date.UTC(1992, 0)));
  const place = { timeMs, latDeg, lonDeg: between(random, -180, 180), altKm };
  const igrf = igrfAt(timeMs);
  if (!igrf.ok) throw new Error('IGRF does not cover the simulated dates.');
  const field = fieldPath(igrf.value, place);
  const foF2Mhz = logBetween(random, 3, 14);
  const hmF2Km = between(random, 230, Math.min(430, altKm - 80));
  const medium = randomProfile(recipe.family, foF2Mhz, altKm - hmF2Km, random);
  const fnMhzAt = (depthKm: number): number => Math.sqrt(medium.fn2(depthKm));

  const points = (['X', 'O', 'Z'] as const).flatMap((mode) => {
    const first = recipe.starts[mode];
    if (first === undefined) return [];
    const [lowMhz, highMhz] = [0, medium.bottomKm].map((z) =>
      cutoffMhz(mode, fnMhzAt(z), field.fhMhz(z)),
    );
    const last = (recipe.reach * highMhz - lowMhz) / (highMhz - lowMhz);
    const shares = sharesOf(first, last, count, random);
    return pickPoints({ mode, shares, scatterKm, scatterMhz }, field, medium, random);
  });
  const profile = tableHeightsKm(altKm)
    .filter((heightKm) => heightKm > hmF2Km)
    .map((heightKm) => ({ heightKm, fnMhz: fnMhzAt(altKm - heightKm) }));
  return { sounding: { place, points }, foF2Mhz, hmF2Km, profile, recipe, field, medium };
}

export const simulatedCases = (
  count: number,
  firstSeed: number,
  given: Partial<Recipe> = {},
): SimulatedCase[] => Array.from({ length: count }, (_, i) => simulatedCase(firstSeed + i, given));
