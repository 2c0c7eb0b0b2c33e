import { loadIri } from '../../src/core/models/iri';
import { topside } from '../../src/core/models/iri/topside';
import { multiplesOf } from '../../src/core/numerics/basics';
import { seededRandom } from '../../src/core/numerics/random';
import { plasmaFrequencyMhz } from '../../src/core/physics/plasma';
import { orbitPass } from './passes';

/** A simulated pass through IRI with a planted error: in its peak density, its H0 and its g. */
export async function passOffIri({
  day = 0,
  count = 12,
  density = 1,
  scale = 1,
  growth = 0.125,
  noise = 0,
}) {
  const random = seededRandom(day + 1);
  const start = new Date(Date.UTC(1988, 4, 1 + day, 17)).toISOString();
  const profiles = [];
  for (const { id, place } of orbitPass({ count, start })) {
    const iri = await loadIri(place);
    if (!iri.ok) throw new Error('IRI does not cover the simulated date.');
    const peak = { foF2Mhz: iri.value.foF2Mhz * Math.sqrt(density), hmF2Km: iri.value.hmF2Km };
    const densityAt = topside(peak, scale * iri.value.profile(peak).peakScaleKm, growth);
    const profile = multiplesOf(10, peak.hmF2Km, place.altKm).map((heightKm) => ({
      heightKm,
      fnMhz: plasmaFrequencyMhz(densityAt(heightKm) * (1 + noise * random.normal())),
    }));
    profiles.push({ id: `${day}-${id}`, place, peak, profile });
  }
  return profiles;
}
