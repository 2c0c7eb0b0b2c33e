import { loadIri, type Iri } from '../models/iri';
import { plasmaFrequencyMhz } from '../physics/plasma';
import { DAY_MS } from '../place';
import type { WaveQuantity, WaveSample, WaveSettings } from './types';

/** Unpinned IRI's value of a quantity. */
export function iriValue(iri: Iri, quantity: WaveQuantity): number {
  if (!('heightKm' in quantity)) return quantity.kind === 'foF2' ? iri.foF2Mhz : iri.hmF2Km;
  const neM3 = iri.profile().densityM3(quantity.heightKm);
  return quantity.kind === 'ne' ? neM3 : plasmaFrequencyMhz(neM3);
}

/** How far IRI, which counts whole days, jumps where time-ordered samples cross midnight UT. */
export async function midnightStep(
  samples: readonly WaveSample[],
  { quantity, map }: WaveSettings,
): Promise<number> {
  const midnightMs = (Math.floor(samples[0].place.timeMs / DAY_MS) + 1) * DAY_MS;
  const next = samples.find(({ place }) => place.timeMs >= midnightMs);
  if (!next) return 0;
  const at = (timeMs: number) => loadIri({ ...next.place, timeMs }, { map, indices: next.indices });
  const [before, after] = await Promise.all([at(midnightMs - 1), at(midnightMs)]);
  if (!before.ok || !after.ok) return 0;
  return Math.abs(iriValue(after.value, quantity) - iriValue(before.value, quantity));
}
