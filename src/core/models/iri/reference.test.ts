import { describe, expect, it } from 'vitest';
import { hasReferenceData, sampledRows } from '../../../../test/reference/data';
import { loadIri } from './index';

describe('IRI-2007 against the official Fortran', () => {
  it('agrees on every case: foF2 to 0.01%, hmF2 to 0.01 km, N to 0.02%, and the indices', async () => {
    const soundings = sampledRows('iri2007/soundings.csv');
    const expected = new Map(sampledRows('iri2007/expected.csv').map((row) => [row.id, row]));
    expect(soundings).toHaveLength(hasReferenceData ? 200 : 12);
    for (const { id, time, lat, lon, map, pin_foF2_mhz, pin_hmF2_km } of soundings) {
      const iri = await loadIri({ timeMs: Date.parse(time), latDeg: lat, lonDeg: lon }, { map });
      if (!iri.ok) throw new Error(`${id}: ${iri.problem.code}`);
      const profile = iri.value.profile({
        foF2Mhz: pin_foF2_mhz ?? undefined,
        hmF2Km: pin_hmF2_km ?? undefined,
      });
      const row = expected.get(id);
      expect(Math.abs(iri.value.indices.rz12 - row.rz12), id).toBeLessThan(0.001);
      expect(Math.abs(iri.value.indices.ig12 - row.ig12), id).toBeLessThan(0.001);
      expect(Math.abs(profile.foF2Mhz / row.foF2_mhz - 1), id).toBeLessThan(1e-4);
      expect(Math.abs(profile.hmF2Km - row.hmF2_km), id).toBeLessThan(0.01);
      for (let heightKm = 100; heightKm <= 1000; heightKm += 10) {
        const ratio = profile.densityM3(heightKm) / row[`ne_${heightKm}`];
        expect(Math.abs(ratio - 1), `${id} at ${heightKm} km`).toBeLessThan(2e-4);
      }
    }
  });
});
