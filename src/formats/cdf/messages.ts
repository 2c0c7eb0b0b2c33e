import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { binaryMessages } from '../binary/messages';

const CONVERT = 'Convert it with NASA’s cdfconvert.';

const cdfMessages = {
  ...binaryMessages,
  multi_file: () => `This CDF keeps its variables in other files. ${CONVERT}`,
  vax_numbers: () => `This CDF has its numbers in a VAX format. ${CONVERT}`,
  huffman: () => `This CDF has Huffman compression. ${CONVERT}`,
  other_cdf: ({ title, variables }: { title: string | null; variables: string[] }) =>
    `This is a CDF of another kind, not an ISIS or Alouette ionogram. ${
      title === null
        ? `It has no title, and ${variables.length > 0 ? `its first variables are ${variables.join(', ')}` : 'no variables'}.`
        : `It holds “${title}”.`
    }`,
  no_lines: () => 'This ionogram has no lines with any signal.',
} satisfies Catalogue;

export type CdfProblem = ProblemOf<typeof cdfMessages>;

export const describeCdfProblem = (problem: CdfProblem): string =>
  describeWith(cdfMessages, problem);

const warningMessages = {
  mixed_mode: () =>
    'The transmitter stayed at one frequency while the receiver swept (mixed mode). This ionogram cannot be inverted.',
  no_sweep: () => 'The file has no frequency sweep, so there is no trace to invert.',
  no_frequencies: () =>
    'The file gives no frequencies. Calibrate the frequency axis by the dark marker lines.',
  from_marker_times: () =>
    'The frequency axis comes from the times of the markers. Check it against the dark marker lines.',
  part_of_sweep: ({ fromMhz, toMhz }: { fromMhz: number; toMhz: number }) =>
    `The sweep covers only ${fromMhz.toFixed(2)} to ${toMhz.toFixed(2)} MHz.`,
  several_sweeps: ({ count, taken }: { count: number; taken: number }) =>
    `The file has ${count} sweeps or parts of sweeps, and only number ${taken} is shown. The time and position are those of the file’s start.`,
  no_depths: () => 'The file gives no usable depths. Calibrate the depth axis yourself.',
  no_time: () => 'The file gives no valid time.',
  times_differ: ({ seconds }: { seconds: number }) =>
    `The frame’s start is ${seconds} s from the time of its first line. Check the time.`,
  no_position: () => 'The file gives no valid position.',
} satisfies Catalogue;

export type CdfWarning = ProblemOf<typeof warningMessages>;

export const describeCdfWarning = (warning: CdfWarning): string =>
  describeWith(warningMessages, warning);
