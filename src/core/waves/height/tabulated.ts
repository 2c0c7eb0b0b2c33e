import { loadIri } from '../../models/iri';
import type { IriMap } from '../../models/iri/types';
import { densityM3 } from '../../physics/plasma';
import { ok, type Result } from '../../result';
import type { TrackProblem } from '../../section/messages';
import { inTimeOrder, trackOf } from '../../section/track';
import type { WaveSample } from '../types';
import type { MeasuredSection } from './types';

export interface TabulatedProfile extends Pick<WaveSample, 'id' | 'place' | 'indices' | 'hmF2Km'> {
  /** By height in km. What lies below the peak is modelled. */
  fnMhz: ReadonlyMap<number, number>;
}

/** The section of profiles that come from a table, and not from their inversions. */
export async function tabulatedSection(
  profiles: readonly TabulatedProfile[],
  map: IriMap,
): Promise<Result<MeasuredSection, TrackProblem>> {
  const track = trackOf(profiles);
  if (!track.ok) return track;
  const heightsKm = [...new Set(profiles.flatMap(({ fnMhz }) => [...fnMhz.keys()]))];
  heightsKm.sort((a, b) => a - b);
  const columns = [];
  for (const { place, indices, hmF2Km = 0, fnMhz } of inTimeOrder(profiles)) {
    const model = await loadIri(place, { map, indices });
    const iri = model.ok ? model.value.profile() : null;
    const cells = heightsKm.map((heightKm) => fnMhz.get(heightKm) ?? null);
    columns.push({
      fnMhz: cells,
      modelled: heightsKm.map((heightKm) => heightKm < hmF2Km),
      percentOfIri: cells.map((fn, h) =>
        fn !== null && iri ? (100 * densityM3(fn)) / iri.densityM3(heightsKm[h]) : null,
      ),
    });
  }
  return ok({ track: track.value, heightsKm, columns });
}
