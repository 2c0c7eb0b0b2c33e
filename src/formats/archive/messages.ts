import { t } from '../../core/language/translate';
import { limitMessages, type LimitProblem } from '../../core/limits';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { describeCdfProblem, type CdfProblem } from '../cdf/messages';
import { describeTableProblem, type TableProblem } from '../table/messages';

const messages = {
  crc_cut: (p: { record: number; records: number }) =>
    t('The file ends within profile {record} of {records}. It is cut short.', p),
  crc_width: (p: { letters: number; wanted: number }) =>
    t(
      'The line has {letters} characters where the CRC layout has {wanted}. It is cut or misaligned.',
      p,
    ),
  crc_field: (p: { column: number; text: string }) =>
    t('“{text}” at character {column} does not fit the CRC layout. The line is misaligned.', p),
  crc_more: (p: { records: number }) =>
    t('The file goes on after the {records} profiles that it announces.', p),
  no_profiles: () => t('The file holds no profiles.'),
  unclear_unit: (p: { column: string; examples: string }) =>
    t('The unit of the column “{column}” is not clear. Put it in the name, as in {examples}.', p),
  two_columns: (p: { first: string; second: string }) =>
    t('The columns “{first}” and “{second}” could mean the same. Remove or rename one.', p),
  bad_time: () => t('This profile has no valid time.'),
  bad_place: (p: { cause: LimitProblem }) => describeWith(limitMessages, p.cause),
  no_place: () => t('This profile has no time or position.'),
  place_differs: (p: { firstLine: number }) =>
    t('The position differs from that of the same profile on line {firstLine}.', p),
  bad_level: (p: { heightKm: number }) =>
    t('No ionosphere has this density at {heightKm} km. Check the value and the units.', p),
  height_twice: (p: { heightKm: number }) =>
    t('This profile has two densities at {heightKm} km.', p),
  heights_rise: () => t('The heights of this profile do not fall from the satellite down.'),
  few_heights: () => t('This profile has too few heights.'),
} satisfies Catalogue;

/** A CDF has records where a text has lines. */
export type At = { line: number } | { record: number };

export type ProfileFault = ProblemOf<typeof messages>;

export type ArchiveProblem =
  | (ProfileFault & { at?: At })
  | { code: 'table'; cause: TableProblem }
  | { code: 'cdf'; cause: CdfProblem };

export function describeArchiveProblem(file: string, problem: ArchiveProblem): string {
  if (problem.code === 'table') return describeTableProblem(file, problem.cause);
  if (problem.code === 'cdf') return `${file}: ${describeCdfProblem(problem.cause)}`;
  const { at } = problem;
  const place = !at
    ? file
    : 'line' in at
      ? t('{file}, line {line}', { file, ...at })
      : t('{file}, record {record}', { file, ...at });
  return `${place}: ${describeWith(messages, problem)}`;
}
