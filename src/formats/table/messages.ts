import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { describeValueProblem, type ValueProblem } from '../text/messages';

interface AtLine {
  line: number;
}

const tableMessages = {
  not_text: () => t('This is not a text table.'),
  old_workbook: () => t('This is an old Excel or Word file. Save the table as xlsx or CSV.'),
  damaged_workbook: () => t('This xlsx workbook is damaged or cut short.'),
  workbook_too_large: ({ megabytes, cells }: { megabytes: number; cells: number }) =>
    t(
      'This workbook would unpack to more than the limit of {megabytes} MB or {millions} million cells a sheet.',
      { megabytes, millions: cells / 1e6 },
    ),
  no_rows: () => t('The table has no rows.'),
  missing_columns: (p: AtLine & { missing: string[]; found: string[] }) =>
    t('The header lacks {missing}. It has {found}.', {
      missing: p.missing.join(', '),
      found: p.found.slice(0, 12).join(', '),
    }),
  repeated_column: (p: AtLine & { column: string }) =>
    t('The header has the column {column} twice.', p),
  open_quote: (() => t('A quotation mark is not closed.')) as (p: AtLine) => string,
  wrong_cell_count: (p: AtLine & { cells: number; columns: number }) =>
    t('The row has {cells} values under {columns} columns.', p),
  bad_cell: (p: AtLine & { column: string; cause: ValueProblem }) => describeValueProblem(p.cause),
  repeated_id: (p: AtLine & { id: string; firstLine: number }) =>
    t('The id “{id}” is already used on line {firstLine}.', p),
} satisfies Catalogue;

export type TableProblem = ProblemOf<typeof tableMessages>;

function placeOf(file: string, problem: TableProblem): string {
  if (problem.code === 'bad_cell')
    return t('{file}, line {line}, column {column}', {
      file,
      line: problem.line,
      column: problem.column,
    });
  return 'line' in problem ? t('{file}, line {line}', { file, line: problem.line }) : file;
}

export const describeTableProblem = (fileName: string, problem: TableProblem): string =>
  `${placeOf(fileName, problem)}: ${describeWith(tableMessages, problem)}`;

/** The first date of a table whose order of day and month must be asked. */
export function openDate(problems: readonly TableProblem[]): string | undefined {
  for (const problem of problems)
    if (problem.code === 'bad_cell' && problem.cause.code === 'ambiguous_date')
      return problem.cause.text;
  return undefined;
}
