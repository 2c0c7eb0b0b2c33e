import { percent } from '../language/numbers';
import { plural, t } from '../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';

const tapeMessages = {
  no_pulses: ({ lineRateHz }: { lineRateHz: number }) =>
    t(
      'No transmitter pulses were found within 10% of {rate} a second. Check the sounder, the pulse rate, the channel and the polarity.',
      { rate: lineRateHz },
    ),
  no_such_channel: ({ channel, count }: { channel: number; count: number }) =>
    t('There is no channel {channel}: the recording has {count}.', { channel: channel + 1, count }),
  odd_speed({ speed }: { speed: number }) {
    const share = percent(Math.abs(speed - 1), 1);
    const found =
      speed > 1
        ? t('The pulses come {share} faster than the set rate.', { share })
        : t('The pulses come {share} slower than the set rate.', { share });
    return `${found} ${t('Depths and times are corrected for that as the tape’s speed, and are wrong by as much if the set rate is wrong.')}`;
  },
  wrong_line_count: ({ count, planned }: { count: number; planned: number }) =>
    plural(
      count,
      'It has {count} line where the frequency plan has {planned}, so it gets no frequency axis.',
      'It has {count} lines where the frequency plan has {planned}, so it gets no frequency axis.',
      { planned },
    ),
  ends_without_pulse: ({ before, after }: { before: number; after: number }) =>
    t(
      'Lines without a pulse were counted at its ends: {before} at the start and {after} at the end.',
      { before, after },
    ),
  many_missing: ({ missing, count }: { missing: number; count: number }) =>
    t('{missing} of its {count} lines have no pulse, so their depths are less sure.', {
      missing,
      count,
    }),
} satisfies Catalogue;

export type TapeProblem = ProblemOf<typeof tapeMessages>;

export const describeTapeProblem = (problem: TapeProblem): string =>
  describeWith(tapeMessages, problem);
