import { loadIri, type Iri } from '../models/iri';
import { plasmaFrequencyMhz } from '../physics/plasma';
import { DAY_MS } from '../place';
import { isDensity, type WaveQuantity, type WaveSample, type WaveSettings } from './types';

/** Unpinned IRI's value of a quantity, if it has one, for a satellite at `altKm`. */
export function iriValue(iri: Iri, quantity: WaveQuantity, altKm: number): number | null {
  if (quantity.kind === 'column') return null;
  if (quantity.kind === 'foF2') return iri.foF2Mhz;
  if (quantity.kind === 'hmF2') return iri.hmF2Km;
  const neM3 = iri.profile().densityM3('heightKm' in quantity ? quantity.heightKm : altKm);
  return isDensity(quantity) ? neM3 : plasmaFrequencyMhz(neM3);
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
  const valueOf = (iri: Iri): number => iriValue(iri, quantity, next.place.altKm) ?? 0;
  return Math.abs(valueOf(after.value) - valueOf(before.value));
}
