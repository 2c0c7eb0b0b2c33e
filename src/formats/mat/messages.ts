import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { binaryMessages } from '../binary/messages';
import { describeValueProblem, type ValueProblem } from '../text/messages';

const toSaveAgain = (cause: string): string =>
  `${cause} ${t("Load it in MATLAB or Octave and save it again with save('name.mat', '-v7').")}`;

interface Named {
  variable: string;
}

const unreadable = ({ variable, className }: Named & { className: string }) =>
  t(
    '{variable} is of the class {className}, which cannot be read. Save it as numbers, char, cells or structs.',
    { variable, className },
  );

const matMessages = {
  ...binaryMessages,
  mat_73: () => toSaveAgain(t('This is a MAT 7.3 file, which is HDF5.')),
  mat_4: () => toSaveAgain(t('This is a Level 4 MAT file.')),
  own_section: () => t('This MAT file holds a section that Ionowave exported, not traces.'),
  unreadable,
  no_vectors: () => t('This MAT file has no numeric vectors that could be a trace.'),
  no_variable: ({ variable }: Named) => t('There is no variable {variable}.', { variable }),
  not_numbers: ({ variable }: Named) =>
    t('{variable} holds text, where numbers are needed.', { variable }),
  same_variable: ({ variable }: Named) =>
    t('{variable} cannot be both frequency and depth.', { variable }),
  lengths_differ: (p: Named & { count: number; points: number; traces: number }) =>
    p.traces > 1
      ? t(
          '{variable} has {count} values, for {traces} traces of which this one has {points} frequencies.',
          p,
        )
      : t('{variable} has {count} values, for {points} frequencies.', p),
  more_elements: ({ variable }: Named) =>
    t('{variable} has several elements where the frequency has one.', { variable }),
  bad_value: ({ variable, cause }: Named & { cause: ValueProblem }) =>
    `${variable}: ${describeValueProblem(cause)}`,
  not_a_datenum: ({ variable, value }: Named & { value: number }) =>
    t('{variable}: {value} is not a datenum from 1957 to 2100 in double precision.', {
      variable,
      value,
    }),
  no_points: () => t('These variables hold no points.'),
} satisfies Catalogue;

export type MatProblem = ProblemOf<typeof matMessages>;

export const describeMatProblem = (problem: MatProblem): string =>
  describeWith(matMessages, problem);

const warningMessages = {
  points_skipped: ({ count }: { count: number }) =>
    t('Points with no frequency or no depth are left out: {count}.', { count }),
  unreadable,
} satisfies Catalogue;

export type MatWarning = ProblemOf<typeof warningMessages>;

export const describeMatWarning = (warning: MatWarning): string =>
  describeWith(warningMessages, warning);
