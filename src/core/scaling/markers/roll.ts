// A roll is calibrated in two rounds: each scan alone, then the doubtful ones with what the rest showed.
import { median } from '../../numerics/basics';
import { transform } from '../../raster/affine';
import type { Size } from '../../raster/image';
import type { AxisMarker } from '../axis';
import { sameTurn, uprightMatrix } from '../orientation';
import { sounderIdOf } from '../sounders';
import type { FoundCalibration, Layout, RollClues } from './types';

/** A folder whose scans agree less than this on their turn and sounder is no roll. */
const LEAST_SHARE_AGREED = 0.75;

/** Scans of one roll differ in each side by up to 1%, and in width by 2% where the grid is lost. */
const ALIKE_SHARE = 0.02;

export const isCalibrated = ({ markers }: Layout): boolean =>
  markers.frequency.length > 0 && markers.depth.length > 0;

/** Whether the markers of one stored image are worth offering for the other. */
export const areAlike = (a: Size, b: Size): boolean =>
  (['width', 'height'] as const).every(
    (side) => Math.abs(a[side] - b[side]) <= ALIKE_SHARE * Math.max(a[side], b[side]),
  );

function placesOf({ orientation, markers }: Layout): Map<number, number> {
  const toUpright = uprightMatrix({ width: 0, height: 0 }, orientation);
  return new Map(markers.frequency.map(({ at, value }) => [value, transform(toUpright, at).x]));
}

/** The frame starts anywhere on its scan, so it is the gaps whose medians are taken. */
function usualMarkers(scans: readonly Layout[]): AxisMarker[] {
  const places = scans.map(placesOf);
  const values = [...new Set(places.flatMap((scan) => [...scan.keys()]))].sort((a, b) => a - b);
  const markers = [{ px: 0, value: values[0] }];
  for (const value of values.slice(1)) {
    const last = markers[markers.length - 1];
    const gaps = places
      .map((scan) => (scan.get(value) ?? NaN) - (scan.get(last.value) ?? NaN))
      .filter(Number.isFinite);
    if (gaps.length > 0) markers.push({ px: last.px + median(gaps), value });
  }
  return markers;
}

/** What the scans that calibrated alone agree on. Null if none did, or if they disagree. */
export function rollCluesOf(firstLooks: readonly FoundCalibration[]): RollClues | null {
  const witnesses = firstLooks.filter(
    (scan) =>
      scan.markers.frequency.length > 0 &&
      !scan.doubts.some(({ code }) => code === 'upside_unclear'),
  );
  const parties = new Map<string, FoundCalibration[]>();
  for (const scan of witnesses) {
    const key = [
      scan.orientation.quarterTurns,
      scan.orientation.mirrored,
      scan.sounder?.name,
    ].join();
    if (!parties.get(key)?.push(scan)) parties.set(key, [scan]);
  }
  const agreed = [...parties.values()].find(
    ({ length }) => length >= LEAST_SHARE_AGREED * witnesses.length,
  );
  if (!agreed) return null;
  const { quarterTurns, mirrored } = agreed[0].orientation;
  return {
    turn: { quarterTurns, mirrored },
    sounder: sounderIdOf(agreed[0].sounder),
    frequency: usualMarkers(agreed),
  };
}

/** Whether `findCalibration` may do better on a scan with the roll's clues than it did alone. */
export const needsSecondLook = (firstLook: FoundCalibration, roll: RollClues): boolean =>
  !isCalibrated(firstLook) ||
  !sameTurn(firstLook.orientation, roll.turn) ||
  firstLook.doubts.some(({ code }) => code === 'stripes_like_markers');
