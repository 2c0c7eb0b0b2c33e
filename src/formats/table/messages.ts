import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { describeValueProblem, type ValueProblem } from '../text/messages';

interface AtLine {
  line: number;
}

const tableMessages = {
  not_text: () => 'This is not a text table.',
  damaged_workbook: () => 'This xlsx workbook is damaged or cut short.',
  workbook_too_large: (p: { megabytes: number; cells: number }) =>
    `This workbook would unpack to more than the limit of ${p.megabytes} MB or ${p.cells / 1e6} million cells a sheet.`,
  no_rows: () => 'The table has no rows.',
  missing_columns: (p: AtLine & { missing: string[]; found: string[] }) =>
    `line ${p.line}: The header lacks ${p.missing.join(', ')}. It has ${p.found.slice(0, 12).join(', ')}.`,
  repeated_column: (p: AtLine & { column: string }) =>
    `line ${p.line}: The header has the column ${p.column} twice.`,
  open_quote: ({ line }: AtLine) => `line ${line}: A quotation mark is not closed.`,
  wrong_cell_count: (p: AtLine & { cells: number; columns: number }) =>
    `line ${p.line}: The row has ${p.cells} values under ${p.columns} columns.`,
  bad_cell: (p: AtLine & { column: string; cause: ValueProblem }) =>
    `line ${p.line}, column ${p.column}: ${describeValueProblem(p.cause)}`,
  repeated_id: (p: AtLine & { id: string; firstLine: number }) =>
    `line ${p.line}: The id “${p.id}” is already used on line ${p.firstLine}.`,
} satisfies Catalogue;

export type TableProblem = ProblemOf<typeof tableMessages>;

export const describeTableProblem = (fileName: string, problem: TableProblem): string =>
  `${fileName}${'line' in problem ? ',' : ':'} ${describeWith(tableMessages, problem)}`;
