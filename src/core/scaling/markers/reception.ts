import { median } from '../../numerics/basics';
import type { Span } from '../../raster/plane';
import { WANDER_SHARE } from './scan';
import type { View } from './view';

/** What each row of a view holds, between its first marker and its last. */
export interface Reception {
  /**
   * How far the markers stand out, as a share of how far they usually do. They do not on the film's
   * border, in a margin or under the transmitter's pulse. NaN outside the image.
   */
  markers: number[];
  /** The mean ink between the markers, in the same unit. */
  ink: number[];
}

/** The background is sampled to each side of a marker, at this share of the way to the next. */
const BESIDE = 0.3;

/** A spread echo may hide up to this share of the markers in a row. */
const MOST_HIDDEN = 0.7;

/** For each row, the most ink within a marker's wandering of a column. */
function peaksDown({ width, height, inkAt }: View, px: number): Float32Array {
  const reach = Math.max(1, Math.round(WANDER_SHARE * width));
  const peaks = new Float32Array(height).fill(-Infinity);
  for (let y = 0; y < height; y++) {
    for (let off = -reach; off <= reach; off += reach)
      peaks[y] = Math.max(peaks[y], inkAt(px + off, y + 0.5));
  }
  return peaks;
}

export function receptionOf(view: View, markerPxs: readonly number[], rows: Span): Reception {
  const columns = markerPxs.map((px, i) => {
    const [before, after] = [
      markerPxs[i - 1] ?? markerPxs[1],
      markerPxs[i + 1] ?? markerPxs[i - 1],
    ];
    const places = [px, px + BESIDE * (before - px), px + BESIDE * (after - px)];
    return places.map((place) => peaksDown(view, place));
  });
  const [contrasts, ink] = [0, 1].map(() => new Array<number>(view.height).fill(NaN));
  const inRow = new Float32Array(columns.length);
  for (let y = 0; y < view.height; y++) {
    let count = 0;
    let total = 0;
    for (const column of columns) {
      const beside = (column[1][y] + column[2][y]) / 2;
      if (Number.isNaN(column[0][y] - beside)) continue;
      inRow[count++] = column[0][y] - beside;
      total += beside;
    }
    if (count <= columns.length / 2) continue;
    contrasts[y] = inRow.subarray(0, count).sort()[Math.round(MOST_HIDDEN * (count - 1))];
    ink[y] = total / count;
  }
  const usual = Math.max(1, median(contrasts.slice(rows.start, rows.end).filter(Number.isFinite)));
  return {
    markers: contrasts.map((value) => value / usual),
    ink: ink.map((value) => value / usual),
  };
}

export const upsideDown = ({ markers, ink }: Reception): Reception => ({
  markers: markers.toReversed(),
  ink: ink.toReversed(),
});

/** Markers that stand out by less than this share are not being received. */
export const LEAST_RECEIVED = 0.4;

/** The picture begins where markers show in most rows of a stretch this long, in shares of it. */
const STRETCH = { share: 0.035, received: 0.7 };

/** The first row of the picture, or null if there is none. */
export function firstReceived({ markers }: Reception): number | null {
  const length = Math.max(4, Math.round(STRETCH.share * markers.length));
  const isReceived = (share: number): boolean => share >= LEAST_RECEIVED;
  const first = markers.findIndex(
    (share, y) =>
      isReceived(share) &&
      markers.slice(y, y + length).filter(isReceived).length >= STRETCH.received * length,
  );
  return first < 0 ? null : first;
}
