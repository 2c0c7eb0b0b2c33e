import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

interface Markers {
  valuesMhz: number[];
}

const doubtMessages = {
  no_marker_pattern: ({ sounder }: { sounder: string }) =>
    `The spacing of ${sounder}'s markers is not known. Calibrate one frame by hand, and the others can follow it.`,
  no_frequency_markers: () =>
    'No lines in the image can be identified as frequency markers. Place them by hand.',
  markers_estimated: ({ valuesMhz }: Markers) =>
    `No clear line was found at ${valuesMhz.join(', ')} MHz. Check the places estimated from the neighbouring markers.`,
  markers_missing: ({ valuesMhz }: Markers) =>
    `No clear line was found at ${valuesMhz.join(', ')} MHz, so that end of the axis is less certain.`,
  sounder_ambiguous: ({ sounders }: { sounders: string[] }) =>
    `${sounders.join(' and ')} have the same markers. The first was assumed.`,
  upside_unclear: () =>
    'No resonance spikes show which way is up. Check the orientation, and place the depth markers by hand.',
  no_range_lines: () => 'No range lines were found. Place the depth markers by hand.',
  no_depth_zero: () =>
    'The range lines cannot be counted, as the start of the depth scale is not in view. Place the depth markers by hand.',
  range_step_unknown: () =>
    'The distance between the range lines is not known. Place the depth markers by hand.',
} satisfies Catalogue;

export type CalibrationDoubt = ProblemOf<typeof doubtMessages>;

export const describeCalibrationDoubt = (doubt: CalibrationDoubt): string =>
  describeWith(doubtMessages, doubt);
