import { createReadStream } from 'node:fs';
import { placeScans } from '../../src/core/film/place/fromOrbit';
import type { ScanClues } from '../../src/core/models/orbit/placement';
import { readPositions } from '../../src/formats/positions/read';
import { referencePath } from './data';
import { isisLabels } from './spikes';

export const ISIS_POSITION_FILES = ['fitted.tle', 'ephemeris.csv', 'orbit-check-layout.csv'];

/** The station on the ISIS-2 pass's film: the University of Alaska. */
export const ISIS_CLUES = { sounder: 'isis-2', station: 19 } satisfies ScanClues;

/** How far one of the files puts each frame from its label. A frame with no place is infinitely far. */
export async function isisPlaceErrors(file: string, known: 'time' | 'name') {
  const labels = isisLabels();
  const scans = labels.map(({ name, place }, i) => ({
    ...ISIS_CLUES,
    ...(known === 'time'
      ? { path: `scans/${i}.png`, timeMs: place.timeMs }
      : { path: `scans/${name}` }),
  }));
  const read = await readPositions(
    createReadStream(referencePath('real/isis2-film-orbit', file)),
    scans,
  );
  if (!read.ok) throw new Error(read.problem.code);
  const errors = placeScans(read.value.source, scans).map((placed, i) => {
    if (!placed.ok) return { deg: Infinity, km: Infinity };
    const [a, b] = [placed.value, labels[i].place];
    const deg = Math.max(Math.abs(a.latDeg - b.latDeg), Math.abs(a.lonDeg - b.lonDeg));
    return { deg, km: Math.abs(a.altKm - b.altKm) };
  });
  return {
    deg: Math.max(...errors.map(({ deg }) => deg)),
    km: Math.max(...errors.map(({ km }) => km)),
  };
}
