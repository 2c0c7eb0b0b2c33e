import { open, readFile } from 'node:fs/promises';
import { fail, type Result } from '../core/result';
import { checkFileSize, describeSizeProblem } from '../formats/limits';
import { sniff, SNIFF_BYTES, type FileKind } from '../formats/sniff';
import { describeTableProblem, openDate, type TableProblem } from '../formats/table/messages';
import type { TableSource } from '../formats/table/grid';
import type { Table } from '../formats/table/read';
import type { DateOrder } from '../formats/text/time';
import { inputError, oneOf } from './command';

const PROBLEMS_SHOWN = 10;

/** The first of a list of problems, and the count of the rest. */
export function capped<T>(
  problems: readonly T[],
  describe: (problem: T) => string,
  most = PROBLEMS_SHOWN,
): string[] {
  const lines = problems.slice(0, most).map(describe);
  return problems.length > lines.length
    ? [...lines, `… and ${problems.length - lines.length} more.`]
    : lines;
}

const SYSTEM_CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  ENOTDIR: 'A part of this path is not a folder.',
  EEXIST: 'This is a file, not a folder.',
  EACCES: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'The file is larger than the system allows.',
};

export const systemCause = ({ code = '', message }: NodeJS.ErrnoException): string =>
  SYSTEM_CAUSES[code] ?? message;

/** Turns a failure of the file system into unusable input, named by its path. */
export async function atPath<T>(path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.code === undefined) throw error;
    throw inputError(`${path}: ${systemCause(failure)}`);
  }
}

interface Inspected {
  kind: FileKind;
  /** Refuses a file past the limit for its kind, before reading it. */
  whole: () => Promise<Uint8Array>;
}

/** What a file is, by its first bytes. */
export const inspect = (path: string): Promise<Inspected> =>
  atPath(path, async () => {
    const file = await open(path);
    try {
      const stats = await file.stat();
      // A pipe can be read only once, and has no size.
      const piped = stats.isFile() ? null : await file.readFile();
      const head = piped ?? Buffer.alloc(Math.min(stats.size, SNIFF_BYTES));
      if (!piped) await file.read(head, 0, head.length, 0);
      const kind = sniff(head);
      const tooLarge = checkFileSize(piped?.length ?? stats.size, kind);
      async function whole(): Promise<Uint8Array> {
        if (tooLarge) throw inputError(`${path}: ${describeSizeProblem(tooLarge)}`);
        return piped ?? atPath(path, () => readFile(path));
      }
      return { kind, whole };
    } finally {
      await file.close();
    }
  });

export const readBytes = async (path: string): Promise<Uint8Array> => (await inspect(path)).whole();

const DATE_ORDERS = { 'day-first': 'dayFirst', 'month-first': 'monthFirst' } as const;

let dateOrder: DateOrder | undefined;

export const DATE_ORDER_HELP =
  'Every command that reads a table takes --date-order day-first or month-first, for dates such as 03.06.1988.\n';

/** Takes `--date-order` out of any command's arguments, for every table that the run reads. */
export function takeDateOrder(args: readonly string[]): string[] {
  const at = args.findIndex((arg) => /^--date-order(=|$)/.test(arg));
  if (at < 0) return [...args];
  const joined = args[at].split('=').at(1);
  const value = joined ?? args.at(at + 1) ?? '';
  dateOrder = DATE_ORDERS[oneOf('date-order', value, ['day-first', 'month-first'])];
  return args.toSpliced(at, joined === undefined ? 2 : 1);
}

export const givenDateOrder = (): DateOrder | undefined => dateOrder;

const tableSource = (bytes: Uint8Array): TableSource => ({ bytes, dateOrder });

type Reader<Row> = (source: TableSource) => Result<Table<Row>, TableProblem>;

/** Of a workbook, the first sheet that has the columns. */
async function readTableFile<Row>(
  path: string,
  read: Reader<Row>,
): Promise<ReturnType<Reader<Row>>> {
  const { kind, whole } = await inspect(path);
  const bytes = await whole();
  if (kind === 'office') return fail({ code: 'old_workbook' });
  if (kind !== 'zip') return read(tableSource(bytes));
  const { isWorkbook, readSheets } = await import('../formats/xlsx/workbook');
  const sheets = isWorkbook(bytes) ? readSheets(bytes) : null;
  if (!sheets?.ok) return sheets ?? read(bytes);
  const tables = sheets.value.map((sheet) => read(tableSource(sheet.csv)));
  return tables.find((table) => table.ok) ?? tables[0];
}

/** The rows of a table file. Any row that cannot be read stops the command. */
export const readRows = async <Row>(path: string, read: Reader<Row>): Promise<Row[]> =>
  checkedRows(path, await readTableFile(path, read));

export function checkedRows<Row>(path: string, table: ReturnType<Reader<Row>>): Row[] {
  if (table.ok && table.value.problems.length === 0) return table.value.rows;
  const problems = table.ok ? table.value.problems : [table.problem];
  const lines = capped(problems, (problem) => describeTableProblem(path, problem));
  if (openDate(problems)) lines.push('Or give --date-order day-first or month-first.');
  throw inputError(lines.join('\n'));
}
