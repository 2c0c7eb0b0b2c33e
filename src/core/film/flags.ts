// What was doubted of a scan, as the codes that travel with its results.
import type { FlagCode } from '../inversion/flags';

const DOUBTS_OF_PLACE = [
  'below_horizon',
  'fh_disagrees',
  'row_by_name_only',
  'row_flagged',
  'row_time_differs',
  'very_far_from_epoch',
];

export const placeFlags = (remarks: readonly { code: string }[]): FlagCode[] =>
  remarks.some(({ code }) => DOUBTS_OF_PLACE.includes(code)) ? ['position_doubtful'] : [];
