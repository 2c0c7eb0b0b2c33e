import { describeWith, type Catalogue, type ProblemOf } from '../problem';

const tapeMessages = {
  no_pulses: ({ lineRateHz }: { lineRateHz: number }) =>
    `No transmitter pulses were found within 10% of ${lineRateHz} a second. Check the sounder, the pulse rate, the channel and the polarity.`,
  no_such_channel: ({ channel, count }: { channel: number; count: number }) =>
    `There is no channel ${channel + 1}: the recording has ${count}.`,
  odd_speed: ({ speed }: { speed: number }) =>
    `The pulses come ${(100 * Math.abs(speed - 1)).toFixed(1)}% ${speed > 1 ? 'faster' : 'slower'} than the set rate. Depths and times are corrected for that as the tape’s speed, and are wrong by as much if the set rate is wrong.`,
  wrong_line_count: ({ count, planned }: { count: number; planned: number }) =>
    `It has ${count} lines where the frequency plan has ${planned}, so it gets no frequency axis.`,
  ends_without_pulse: ({ before, after }: { before: number; after: number }) =>
    `Lines without a pulse were counted at its ends: ${before} at the start and ${after} at the end.`,
  many_missing: ({ missing, count }: { missing: number; count: number }) =>
    `${missing} of its ${count} lines have no pulse, so their depths are less sure.`,
} satisfies Catalogue;

export type TapeProblem = ProblemOf<typeof tapeMessages>;

export const describeTapeProblem = (problem: TapeProblem): string =>
  describeWith(tapeMessages, problem);
