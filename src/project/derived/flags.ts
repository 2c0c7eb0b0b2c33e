import { placeFlags } from '../../core/film/flags';
import type { Frame } from '../schema';
import { flagsOf } from './proposals';

/** What was doubted of a frame's markers, points, time and place, as the codes that its results carry. */
export function frameFlags(frame: Frame, placeRemarks: readonly { code: string }[]): string[] {
  const isYearOpen = frame.film?.check?.reasons.some(({ code }) => code === 'year_disputed');
  return [
    ...new Set([
      ...flagsOf(frame),
      ...placeFlags(placeRemarks),
      ...(isYearOpen ? ['year_uncertain'] : []),
    ]),
  ];
}
