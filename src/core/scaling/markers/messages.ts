import { trimmed } from '../../language/numbers';
import { language, t } from '../../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

interface Markers {
  valuesMhz: number[];
}

/** A decimal comma needs another mark between numbers. */
const listed = ({ valuesMhz }: Markers) => ({
  values: valuesMhz.map((mhz) => trimmed(mhz)).join(language() === 'ru' ? '; ' : ', '),
});

const doubtMessages = {
  no_marker_pattern: ({ sounder }: { sounder: string }) =>
    t(
      'The spacing of {sounder}’s markers is not known. Calibrate one frame by hand, and the others can follow it.',
      { sounder: t(sounder) },
    ),
  no_frequency_markers: () =>
    t('No lines in the image can be identified as frequency markers. Place them by hand.'),
  other_sounder: ({ chosen, seen }: { chosen: string; seen: string }) =>
    t('The markers are spaced as on {seen}, not as on {chosen}. Check the choice of sounder.', {
      chosen: t(chosen),
      seen: t(seen),
    }),
  markers_estimated: (markers: Markers) =>
    t(
      'No clear line was found at {values} MHz. Check the places estimated from the neighbouring markers.',
      listed(markers),
    ),
  markers_missing: (markers: Markers) =>
    t(
      'No clear line was found at {values} MHz, so that end of the axis is less certain.',
      listed(markers),
    ),
  stripes_like_markers: () =>
    t('Many other lines are as strong as the markers. Check that the markers are numbered right.'),
  sounder_ambiguous: ({ sounders }: { sounders: string[] }) =>
    t('These sounders have the same markers: {sounders}. The first was assumed.', {
      sounders: sounders.map((name) => t(name)).join(', '),
    }),
  upside_unclear: () =>
    t(
      'Neither the transmitter’s pulse nor resonance spikes show which way is up. Check the orientation, and place the depth markers by hand.',
    ),
  depth_zero_counted: () =>
    t(
      'The start of the depth scale is not in view, so the range lines were counted back from the last. Check their numbers.',
    ),
  parts_of_two_frames: () =>
    t(
      'The scan holds parts of two frames, and only one was calibrated. Check that the time belongs to that one.',
    ),
  no_range_lines: () => t('No range lines were found. Place the depth markers by hand.'),
  no_depth_zero: () =>
    t(
      'The range lines cannot be counted, as the start of the depth scale is not in view. Place the depth markers by hand.',
    ),
  range_step_unknown: () =>
    t('The distance between the range lines is not known. Place the depth markers by hand.'),
} satisfies Catalogue;

export type CalibrationDoubt = ProblemOf<typeof doubtMessages>;

export const describeCalibrationDoubt = (doubt: CalibrationDoubt): string =>
  describeWith(doubtMessages, doubt);
