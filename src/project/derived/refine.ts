import { qualityOf } from '../../core/inversion/flags';
import type { ModelledProfile } from '../../core/refine/compare';
import { profileTableOf } from '../../formats/archive/profileTable';
import { indicesOf } from './pass';
import { tabulatedOf, trusted, type InvertedEntry } from './series';

/** The profiles that can judge IRI's topside: not doubtful, truly placed, and looking down. */
export const modelledProfiles = (pass: readonly InvertedEntry[]): ModelledProfile[] =>
  pass.flatMap((inverted) => {
    const { frame, place, positionSource } = inverted.entry;
    const tabulated = tabulatedOf(frame);
    const inversion = tabulated ? null : trusted(inverted);
    const { flags = [] } = tabulated ?? inversion ?? {};
    const looks = inversion?.looks ?? frame.attributes.looks;
    if (!place || positionSource === 'station' || looks === 'up' || qualityOf(flags) === 'doubtful')
      return [];
    const table = tabulated ? profileTableOf(tabulated, place.altKm) : inversion;
    if (!table?.profile.length) return [];
    return {
      id: frame.name,
      place,
      indices: indicesOf(frame.attributes),
      peak: table.peak,
      profile: table.profile.map(({ heightKm, fnMhz }) => ({ heightKm, fnMhz })),
    };
  });
