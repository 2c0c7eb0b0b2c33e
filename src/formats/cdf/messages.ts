import { fixed } from '../../core/language/numbers';
import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { binaryMessages } from '../binary/messages';

interface OtherCdf {
  title: string | null;
  variables: string[];
}

const toConvert = (cause: string): string => `${cause} ${t('Convert it with NASA’s cdfconvert.')}`;

function contentsOf({ title, variables }: OtherCdf): string {
  if (title !== null) return t('It holds “{title}”.', { title });
  return variables.length > 0
    ? t('It has no title, and its first variables are {names}.', { names: variables.join(', ') })
    : t('It has no title, and no variables.');
}

const cdfMessages = {
  ...binaryMessages,
  multi_file: () => toConvert(t('This CDF keeps its variables in other files.')),
  vax_numbers: () => toConvert(t('This CDF has its numbers in a VAX format.')),
  huffman: () => toConvert(t('This CDF has Huffman compression.')),
  other_cdf: (other: OtherCdf) =>
    `${t('This is a CDF of another kind, not an ISIS or Alouette ionogram.')} ${contentsOf(other)}`,
  no_lines: () => t('This ionogram has no lines with any signal.'),
} satisfies Catalogue;

export type CdfProblem = ProblemOf<typeof cdfMessages>;

export const describeCdfProblem = (problem: CdfProblem): string =>
  describeWith(cdfMessages, problem);

const warningMessages = {
  mixed_mode: () =>
    t(
      'The transmitter stayed at one frequency while the receiver swept (mixed mode). This ionogram cannot be inverted.',
    ),
  no_sweep: () => t('The file has no frequency sweep, so there is no trace to invert.'),
  no_frequencies: () =>
    t('The file gives no frequencies. Calibrate the frequency axis by the dark marker lines.'),
  from_marker_times: () =>
    t(
      'The frequency axis comes from the times of the markers. Check it against the dark marker lines.',
    ),
  part_of_sweep: ({ fromMhz, toMhz }: { fromMhz: number; toMhz: number }) =>
    t('The sweep covers only {from} to {to} MHz.', {
      from: fixed(fromMhz, 2),
      to: fixed(toMhz, 2),
    }),
  several_sweeps: ({ count, taken }: { count: number; taken: number }) =>
    t(
      'The file has {count} sweeps or parts of sweeps, and only number {taken} is shown. The time and position are those of the file’s start.',
      { count, taken },
    ),
  no_depths: () => t('The file gives no usable depths. Calibrate the depth axis yourself.'),
  no_time: () => t('The file gives no valid time.'),
  times_differ: ({ seconds }: { seconds: number }) =>
    t('The frame’s start is {seconds} s from the time of its first line. Check the time.', {
      seconds,
    }),
  no_position: () => t('The file gives no valid position.'),
} satisfies Catalogue;

export type CdfWarning = ProblemOf<typeof warningMessages>;

export const describeCdfWarning = (warning: CdfWarning): string =>
  describeWith(warningMessages, warning);
