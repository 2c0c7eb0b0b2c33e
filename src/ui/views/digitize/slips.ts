// Slips in calibrating by hand, which leave the axes valid and every number wrong.
import { median } from '../../../core/numerics/basics';
import type { Calibration } from '../../../core/scaling/calibration';
import type { Sounder } from '../../../core/scaling/sounders';

/** A skipped marker doubles a gap; a sweep's own scatter is a few per cent. */
const ODD_GAP_RATIO = 1.35;
const FEWEST_GAPS = 3;

/** Sounders record 2000 km or more, so even a cropped ionogram is deeper than this. */
export const SHALLOWEST_IMAGE_KM = 600;

/** The values of the first two markers whose gap is unlike the one that the sounder leaves. */
export function oddGapMhz(
  markers: Calibration['frequency'],
  { markersMhz, spacing }: Sounder,
): [from: number, to: number] | null {
  if (!spacing) return null;
  const known = markers
    .map((marker) => ({ ...marker, place: markersMhz.indexOf(marker.value) }))
    .filter(({ place }) => place >= 0)
    .sort((a, b) => a.place - b.place);
  const scales = known.slice(1).map(({ px, place }, i) => {
    const gaps = spacing.gaps.slice(known[i].place, place);
    return Math.abs(px - known[i].px) / gaps.reduce((sum, gap) => sum + gap, 0);
  });
  if (scales.length < FEWEST_GAPS) return null;
  const usual = median(scales);
  const odd = scales.findIndex((scale) => Math.max(scale / usual, usual / scale) > ODD_GAP_RATIO);
  return odd < 0 ? null : [known[odd].value, known[odd + 1].value];
}
