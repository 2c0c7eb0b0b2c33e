import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import {
  describeCalibrationProblem,
  type CalibrationProblem,
} from '../../core/scaling/calibration';
import { describeSectionProblem, type SectionProblem } from '../../core/section/messages';
import { describeWaveProblem, type WaveProblem } from '../../core/waves/messages';

interface Count {
  count: number;
}

const exportMessages = {
  no_places: () => t('No frame has both a time and a position yet.'),
  no_traces: () => t('No usable frame has checked trace points on calibrated axes yet.'),
  no_profiles: () =>
    t('No frame has a profile yet. A frame needs a time, a position and checked trace points.'),
  no_profile: ({ name }: { name: string }) => t('“{name}” has no profile yet.', { name }),
  no_image: ({ name }: { name: string }) =>
    t('“{name}” has no image, so it has no calibration.', { name }),
  blank_frame: ({ name }: { name: string }) =>
    t('“{name}” has neither an image nor points.', { name }),
  not_calibrated: (p: { name: string; cause: CalibrationProblem }) =>
    `${t('“{name}” is not calibrated.', { name: p.name })} ${describeCalibrationProblem(p.cause)}`,
  empty_plot: () => t('This plot has nothing in it yet.'),
  no_section: ({ cause }: { cause: SectionProblem }) => describeSectionProblem(cause),
  no_waves: ({ cause }: { cause: WaveProblem }) => describeWaveProblem(cause),

  placeless_left_out: ({ count }: Count) =>
    t('Frames left out because they have no time or no position: {count}.', { count }),
  unchecked_left_out: ({ count }: Count) =>
    t('Frames not counted because their points are still to be checked: {count}.', { count }),
  uncalibrated_left_out: ({ count }: Count) =>
    t('Frames whose points are left out because they are not calibrated: {count}.', { count }),
  resonances_as_values: ({ count }: Count) =>
    t(
      'Frames whose resonance marks are written as fN and fH at the satellite: {count}. The smooth method takes such values as exact, so its results from this table differ slightly.',
      { count },
    ),
  image_turned: () =>
    t(
      'The pixels are those of the image as turned upright. Turn the scan the same way before you use this calibration with it.',
    ),
} satisfies Catalogue;

/** Why there is nothing to write, or what a file leaves out. */
export type ExportProblem = ProblemOf<typeof exportMessages>;

export const describeExportProblem = (problem: ExportProblem): string =>
  describeWith(exportMessages, problem);
