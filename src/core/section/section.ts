import { tableHeightsKm } from '../inversion/profile';
import { loadIri, type IriProfile } from '../models/iri';
import type { ModelProblem } from '../models/messages';
import { densityM3 } from '../physics/plasma';
import { ok, type Result } from '../result';
import { severalPasses } from './course';
import type { TrackProblem } from './messages';
import { inTimeOrder, trackOf } from './track';
import type { Section, SectionColumn, SectionSettings, SectionSounding } from './types';

function columnOf(
  { id, inversion }: SectionSounding,
  heightsKm: readonly number[],
  iri: IriProfile | null,
): SectionColumn {
  const known = new Map(inversion?.profile.map((sample) => [sample.heightKm, sample]));
  const samples = heightsKm.map((heightKm) => known.get(heightKm));
  return {
    id,
    status: inversion?.status ?? 'missing',
    flags: inversion?.flags ?? [],
    foF2Mhz: inversion?.peak?.foF2Mhz ?? null,
    foF2SigmaMhz: inversion?.peak?.foF2SigmaMhz ?? null,
    hmF2Km: inversion?.peak?.hmF2Km ?? null,
    hmF2SigmaKm: inversion?.peak?.hmF2SigmaKm ?? null,
    fnMhz: samples.map((sample) => sample?.fnMhz ?? null),
    fnSigmaMhz: samples.map((sample) => sample?.fnSigmaMhz ?? null),
    modelled: samples.map((sample) => sample?.source === 'iri'),
    bridged: samples.map((sample) => sample?.support === 'gap'),
    percentOfIri: samples.map((sample) =>
      sample && iri ? (100 * densityM3(sample.fnMhz)) / iri.densityM3(sample.heightKm) : null,
    ),
  };
}

/** Of soundings at one time, those with no profile give way, so that leaving one out helps. */
function withoutIdleTwins(soundings: readonly SectionSounding[]): SectionSounding[] {
  const hasProfile = ({ inversion }: SectionSounding) => Boolean(inversion?.profile.length);
  const taken = new Set(soundings.filter(hasProfile).map(({ place }) => place.timeMs));
  return soundings.filter((sounding) => {
    if (hasProfile(sounding)) return true;
    const isFree = !taken.has(sounding.place.timeMs);
    taken.add(sounding.place.timeMs);
    return isFree;
  });
}

function topKmOf(soundings: readonly SectionSounding[], ownHeights = false): number {
  const lowestKm = soundings.reduce((low, { place }) => Math.min(low, place.altKm), Infinity);
  const higher = soundings.flatMap(({ inversion }) =>
    inversion && (ownHeights || inversion.looks === 'up') ? inversion.profile : [],
  );
  return higher.reduce((top, { heightKm }) => Math.max(top, heightKm), lowestKm);
}

/** The orbit-plane table of soundings given in any order. It inverts nothing itself. */
export async function buildSection(
  given: readonly SectionSounding[],
  { map, ownHeights }: SectionSettings,
): Promise<Result<Section, TrackProblem>> {
  const soundings = withoutIdleTwins(given);
  const track = trackOf(soundings);
  if (!track.ok) return track;
  const { points } = track.value;
  const heightsKm = tableHeightsKm(topKmOf(soundings, ownHeights));

  const columns = [];
  let cause: ModelProblem | undefined;
  for (const sounding of inTimeOrder(soundings)) {
    const { place, indices, inversion } = sounding;
    const iri = inversion?.profile.length ? await loadIri(place, { map, indices }) : null;
    if (iri && !iri.ok) cause ??= iri.problem;
    columns.push(columnOf(sounding, heightsKm, iri?.ok ? iri.value.profile() : null));
  }
  const warnings: Section['warnings'] = severalPasses(points);
  if (cause) warnings.push({ code: 'no_iri', cause });
  const estimated = soundings.some(
    (each) => each.estimated ?? each.inversion?.flags?.includes('position_estimated'),
  );
  if (estimated) warnings.push({ code: 'positions_estimated' });
  return ok({ track: track.value, heightsKm, columns, estimated, warnings });
}
