import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { binaryMessages } from '../binary/messages';
import { describeValueProblem, type ValueProblem } from '../text/messages';

const SAVE_AGAIN = "Load it in MATLAB or Octave and save it again with save('name.mat', '-v7').";

interface Named {
  variable: string;
}

const unreadable = ({ variable, className }: Named & { className: string }) =>
  `${variable} is of the class ${className}, which cannot be read. Save it as numbers, char, cells or structs.`;

const matMessages = {
  ...binaryMessages,
  mat_73: () => `This is a MAT 7.3 file, which is HDF5. ${SAVE_AGAIN}`,
  mat_4: () => `This is a Level 4 MAT file. ${SAVE_AGAIN}`,
  own_section: () => 'This MAT file holds a section that Ionowave exported, not traces.',
  unreadable,
  no_vectors: () => 'This MAT file has no numeric vectors that could be a trace.',
  no_variable: ({ variable }: Named) => `There is no variable ${variable}.`,
  not_numbers: ({ variable }: Named) => `${variable} holds text, where numbers are needed.`,
  same_variable: ({ variable }: Named) => `${variable} cannot be both frequency and depth.`,
  lengths_differ: (p: Named & { count: number; points: number; traces: number }) =>
    `${p.variable} has ${p.count} values, for ${p.traces > 1 ? `${p.traces} traces of which this one has ` : ''}${p.points} frequencies.`,
  more_elements: ({ variable }: Named) =>
    `${variable} has several elements where the frequency has one.`,
  bad_value: ({ variable, cause }: Named & { cause: ValueProblem }) =>
    `${variable}: ${describeValueProblem(cause)}`,
  not_a_datenum: ({ variable, value }: Named & { value: number }) =>
    `${variable}: ${value} is not a datenum from 1957 to 2100 in double precision.`,
  no_points: () => 'These variables hold no points.',
} satisfies Catalogue;

export type MatProblem = ProblemOf<typeof matMessages>;

export const describeMatProblem = (problem: MatProblem): string =>
  describeWith(matMessages, problem);

const warningMessages = {
  points_skipped: ({ count }: { count: number }) =>
    `Points with no frequency or no depth are left out: ${count}.`,
  unreadable,
} satisfies Catalogue;

export type MatWarning = ProblemOf<typeof warningMessages>;

export const describeMatWarning = (warning: MatWarning): string =>
  describeWith(warningMessages, warning);
