import { FLAG_CODES, type FlagCode } from '../../inversion/flags';
import { describeInversionProblem, type InversionProblem } from '../../inversion/messages';
import { km, mhz, percent } from '../../language/numbers';
import { t } from '../../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';
import { describeCalibrationProblem, type CalibrationProblem } from '../calibration';

const scalingMessages = {
  bad_calibration: ({ cause }: { cause: CalibrationProblem }) => describeCalibrationProblem(cause),
  bad_sounding: ({ cause }: { cause: InversionProblem }) => describeInversionProblem(cause),
  outside_image: () =>
    t(
      'The calibration leaves too little of the ionogram on the image. It may belong to another image.',
    ),

  no_trace: () => t('No trace stands out from the noise.'),
  weak_echoes: ({ share }: { share: number }) =>
    t('The echoes are weak or broken: only {share} of the trace is seen.', {
      share: percent(share),
    }),
  spread_echoes: ({ thicknessKm }: { thicknessKm: number }) =>
    t(
      'The echoes are spread over about {thickness}, so their leading edge may not come from straight below.',
      { thickness: km(thicknessKm) },
    ),
  trace_gap: ({ fromMhz, toMhz }: { fromMhz: number; toMhz: number }) =>
    t('No echo comes from between fN = {from} and {to}, so that part of the profile is a guess.', {
      from: mhz(fromMhz, 1),
      to: mhz(toMhz, 1),
    }),
  // Only stored projects still hold this one.
  no_cusp: () => t('The trace ends before its cusp, so foF2 and hmF2 are not measured.'),
  cusp_unclear: () =>
    t('It is unclear whether the trace ends in a cusp or fades, so no peak is taken from it.'),
  modes_unclear: () => t('It is unclear which trace is O and which is X.'),
  start_unseen: () =>
    t('Neither the start of the X trace nor the resonances give the density at the satellite.'),
  echoes_unexplained: () =>
    t(
      'No one profile explains all the echoes. Check the points, the calibration and the position.',
    ),
  peak_uncertain: () => t('The points leave foF2 or hmF2 uncertain. Check those near the cusp.'),
  not_inverted: ({ cause }: { cause: InversionProblem }) => describeInversionProblem(cause),
} satisfies Catalogue;

export type ScalingProblem = ProblemOf<typeof scalingMessages>;

export const describeScalingProblem = (problem: ScalingProblem): string =>
  describeWith(scalingMessages, problem);

/** The flag under which a doubt travels with the points, to their profile and every export. */
export function flagOf({ code }: ScalingProblem): FlagCode[] {
  if (code === 'cusp_unclear') return ['peak_uncertain'];
  return FLAG_CODES.filter((flag) => flag === code);
}
