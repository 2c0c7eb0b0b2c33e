import { localTimeH } from '../context/localTime';
import { topsideSamples, type ProfileTable } from '../context/tabulated';
import { igrfAt } from '../models/igrf';
import { loadIri, type IriProfile } from '../models/iri';
import type { IriMap, SolarIndices } from '../models/iri/types';
import { densityM3 } from '../physics/plasma';
import type { Located } from '../section/types';
import type { Departures } from './bias';
import { fitTopside, type TopsideFit } from './fit';

export interface ModelledProfile extends Located, Omit<ProfileTable, 'altKm'> {
  indices?: SolarIndices;
}

/** One profile beside IRI. */
export interface IriComparison extends Located, Departures {
  fit: TopsideFit | null;
  /** IRI's own H0 for the same peak. Null with no fit. */
  iriPeakScaleKm: number | null;
}

/**
 * Null for a date that IRI lacks, or with nothing above the peak. The caller leaves out what says
 * nothing of IRI's topside: doubtful soundings, estimated places, and those that look up.
 */
export async function compareWithIri(
  { id, place, indices, peak, profile }: ModelledProfile,
  map: IriMap,
): Promise<IriComparison | null> {
  const table = { altKm: place.altKm, peak, profile };
  const samples = topsideSamples(table);
  if (samples.length === 0) return null;
  const [igrf, iri] = [igrfAt(place.timeMs), await loadIri(place, { map, indices })];
  if (!igrf.ok || !iri.ok) return null;
  const logRatios = (model: IriProfile): number[] =>
    samples.map(({ heightKm, fnMhz }) => Math.log(densityM3(fnMhz) / model.densityM3(heightKm)));
  const fit = fitTopside(table);
  return {
    id,
    place,
    mlatDeg: igrf.value.dipoleLatitudeDeg(place),
    localTimeH: localTimeH(place),
    heightsKm: samples.map(({ heightKm }) => heightKm),
    free: logRatios(iri.value.profile()),
    pinned: peak && logRatios(iri.value.profile(peak)),
    fit,
    iriPeakScaleKm: fit && iri.value.profile(fit).peakScaleKm,
  };
}
