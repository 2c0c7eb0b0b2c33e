import { igrfAt } from '../../src/core/models/igrf';
import { loadIri } from '../../src/core/models/iri';
import type { IriMap } from '../../src/core/models/iri/types';
import { multiplesOf } from '../../src/core/numerics/basics';
import type { Mode } from '../../src/core/physics/plasma';
import { virtualDepthKm } from '../../src/core/physics/virtualDepth';
import { referenceRows } from '../../test/reference/data';
import { chapmanProfile, dipoleField } from '../../test/simulated/media';
import type { Figure, Group } from './figure';

type Row = Record<string, number> & { id: string; time: string; mode: Mode; map: IriMap };
type Pins = Record<'pin_foF2_mhz' | 'pin_hmF2_km', number | null>;

const rowsOf = (path: string): Row[] => referenceRows(path) as Row[];
const placeOf = ({ time, lat, lon, alt_km }: Row) => ({
  timeMs: Date.parse(time),
  latDeg: lat,
  lonDeg: lon,
  altKm: alt_km,
});
const largest = (differences: number[]): number =>
  differences.length > 0 ? Math.max(...differences.map(Math.abs)) : NaN;

function virtualDepths(): Figure {
  const missesKm = rowsOf('virtual-depths.csv').map((row) => {
    const depthKm = virtualDepthKm(
      { mode: row.mode, frequencyMhz: row.f_mhz },
      dipoleField(row.fh_sat_mhz, row.theta_deg),
      chapmanProfile(row.foF2_mhz, row.peak_depth_km, row.scale_height_km),
    );
    return (depthKm ?? NaN) - row.depth_km;
  });
  return {
    name: `${missesKm.length} virtual depths of O, X and Z`,
    value: largest(missesKm),
    unit: ' km',
    atMost: 0.25,
  };
}

function field(): Figure {
  const rows = rowsOf('igrf.csv');
  const missesNt = rows.flatMap((row) => {
    const igrf = igrfAt(placeOf(row).timeMs);
    if (!igrf.ok) return NaN;
    const { northNt, eastNt, downNt } = igrf.value.field(placeOf(row));
    return [northNt - row.north_nt, eastNt - row.east_nt, downNt - row.down_nt];
  });
  return {
    name: `${rows.length} field vectors of IGRF-12`,
    value: largest(missesNt),
    unit: ' nT',
    atMost: 10,
  };
}

async function iri(): Promise<Figure[]> {
  const expected = new Map(rowsOf('iri2007/expected.csv').map((row) => [row.id, row]));
  const [foF2, hmF2, density]: number[][] = [[], [], []];
  for (const row of rowsOf('iri2007/soundings.csv')) {
    const [model, truth] = [await loadIri(placeOf(row), { map: row.map }), expected.get(row.id)];
    if (!model.ok || !truth) throw new Error(`The IRI case ${row.id} cannot be compared.`);
    const pins = row as Partial<Pins>;
    const profile = model.value.profile({
      foF2Mhz: pins.pin_foF2_mhz ?? undefined,
      hmF2Km: pins.pin_hmF2_km ?? undefined,
    });
    foF2.push(100 * (profile.foF2Mhz / truth.foF2_mhz - 1));
    hmF2.push(profile.hmF2Km - truth.hmF2_km);
    const missAt = (km: number): number => 100 * (profile.densityM3(km) / truth[`ne_${km}`] - 1);
    density.push(largest(multiplesOf(10, 100, 1000).map(missAt)));
  }
  const cases = `${foF2.length} profiles of the IRI-2007 Fortran`;
  return [
    { name: `${cases}: foF2`, value: largest(foF2), unit: '%', atMost: 0.01 },
    { name: `${cases}: hmF2`, value: largest(hmF2), unit: ' km', atMost: 0.01 },
    { name: `${cases}: N, 100 to 1000 km`, value: largest(density), unit: '%', atMost: 0.02 },
  ];
}

export const models: Group = {
  title: 'Largest differences from other programs',
  needsReferenceData: true,
  measure: async () => [virtualDepths(), field(), ...(await iri())],
};
