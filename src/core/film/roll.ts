// From the looks at a roll's scans to their times and places. The app and `import` share this.
import type { PositionSource } from '../models/orbit/source';
import { needsSecondLook, rollCluesOf } from '../scaling/markers/roll';
import type { RollClues } from '../scaling/markers/types';
import { checkFh } from '../scaling/spikes/check';
import type { SpikeDoubt } from '../scaling/spikes/messages';
import { estimatePlaces, type ScanWithFh } from './place/estimate';
import { placeScans, type PlacedScan } from './place/fromOrbit';
import type { PlaceProblem } from './place/messages';
import type { ScanLook } from './scan';

const IN_ORDER = new Intl.Collator('en', { numeric: true });

/** A folder is one roll, and its scans follow each other by name. */
export function rollsOf<Scan>(scans: readonly Scan[], pathOf: (scan: Scan) => string): Scan[][] {
  const rolls = new Map<string, Scan[]>();
  for (const scan of scans.toSorted((a, b) => IN_ORDER.compare(pathOf(a), pathOf(b)))) {
    const folder = pathOf(scan).replace(/[^\\/]*$/, '');
    if (!rolls.get(folder)?.push(scan)) rolls.set(folder, [scan]);
  }
  return [...rolls.values()];
}

/** Which scans of a roll to look at again, with what the others have shown. */
export function secondRound(
  looks: readonly (ScanLook | null)[],
): { index: number; roll: RollClues }[] {
  const roll = rollCluesOf(looks.flatMap((look) => look?.found ?? []));
  return looks.flatMap((look, index) =>
    roll && look && needsSecondLook(look.found, roll) ? { index, roll } : [],
  );
}

export interface FilmPlace {
  /** Null where neither the file nor an estimate gives one. */
  placement: Extract<PlacedScan, { ok: true }>['value'] | null;
  /** Why the file did not serve, why there is no estimate, and what is doubted of the place. */
  remarks: (PlaceProblem | SpikeDoubt)[];
}

/** Places each scan from the first file that serves, and estimates the places of the rest. */
export function placeFilm(
  sources: readonly PositionSource[],
  scans: readonly ScanWithFh[],
): FilmPlace[] {
  const bySource = sources.map((source) => placeScans(source, scans));
  const fromFile = scans.map(
    (_, i) => (bySource.find((placed) => placed[i].ok) ?? bySource.at(0))?.[i],
  );
  const left = scans.filter((_, i) => !fromFile.at(i)?.ok);
  const estimates = new Map(estimatePlaces(left).map((estimate, i) => [left[i], estimate]));
  return scans.map((scan, i) => {
    const tried = [fromFile.at(i), estimates.get(scan)].filter((each) => each !== undefined);
    const placement = tried.find((each) => each.ok)?.value ?? null;
    const remarks: FilmPlace['remarks'] = tried.flatMap((each) =>
      each.ok ? each.value.doubts : each.problem,
    );
    const isFromFile = placement && placement.positionSource !== 'station';
    const unlike = isFromFile && scan.fhSatMhz ? checkFh({ mhz: scan.fhSatMhz }, placement) : null;
    return { placement, remarks: unlike ? [...remarks, unlike] : remarks };
  });
}
