import type { Quantity } from '../../core/limits';
import type { TraceMode } from '../../core/physics/trace';
import { fail, ok, type Result } from '../../core/result';
import { RECORDED_NAMES, type Recorded } from '../recorded';
import { parseAngle } from '../text/angle';
import type { ValueProblem } from '../text/messages';
import { parseMode } from '../text/mode';
import { numberReadings, parseNumber, type DecimalMark } from '../text/number';
import { instantMs, timeReadings, type DateOrder } from '../text/time';

/** What a column's parser may look at to settle how its cells are spelled. */
export interface ColumnContext {
  cells: readonly string[];
  /** The decimal mark of the table as a whole, if it shows one. */
  tableMark: () => DecimalMark | undefined;
  dateOrder?: DateOrder;
}

export interface Column<T> {
  name: string;
  required: boolean;
  parser: (context: ColumnContext) => (cell: string) => Result<T, ValueProblem>;
}

/** The one value that all the unambiguous cells agree on. */
function agreed<T>(cells: readonly string[], evidence: (cell: string) => T | null): T | undefined {
  const seen = new Set(cells.map(evidence));
  seen.delete(null);
  return seen.size === 1 ? ([...seen][0] ?? undefined) : undefined;
}

export const decimalMarkOf = (cells: readonly string[]): DecimalMark | undefined =>
  agreed(cells, (cell) => {
    const readings = numberReadings(cell);
    return readings.length === 1 ? readings[0].mark : null;
  });

const column = <T>(name: string, parser: Column<T>['parser']): Column<T> => ({
  name,
  required: true,
  parser,
});

/** Undoes the apostrophe that keeps a name like `=A1` text in a spreadsheet. */
export const textColumn = (name: string): Column<string> =>
  column(name, () => (text) => {
    if (text === '') return fail({ code: 'empty' });
    if (text.includes('\uFFFD')) return fail({ code: 'garbled', text });
    return ok(text.replace(/^'(?='*[=+\-@])/, ''));
  });

export const modeColumn = (name: string): Column<TraceMode> => column(name, () => parseMode);

export const numberColumn = (name: string, quantity?: Quantity): Column<number> =>
  column(name, ({ cells, tableMark }) => {
    const mark = decimalMarkOf(cells) ?? tableMark();
    return (cell) => parseNumber(cell, quantity, mark);
  });

export const angleColumn = (name: string, quantity: 'latDeg' | 'lonDeg'): Column<number> =>
  column(name, () => (cell) => parseAngle(cell, quantity));

export const choiceColumn = <T extends string>(name: string, allowed: readonly T[]): Column<T> =>
  column(name, () => (text) => {
    if (text === '') return fail({ code: 'empty' });
    const choice = allowed.find((option) => option.toLowerCase() === text.toLowerCase());
    return choice ? ok(choice) : fail({ code: 'not_one_of', text, allowed });
  });

/** Times are UT unless they name a zone. One date past the 12th settles day and month for all. */
export const timeColumn = (name: string): Column<number> =>
  column(name, ({ cells, dateOrder }) => {
    const shown = agreed(cells, (cell) => {
      const readings = timeReadings(cell);
      return readings.ok && readings.value.length === 1 ? readings.value[0].order : null;
    });
    const order = shown ?? dateOrder;
    return (text) => {
      const readings = timeReadings(text);
      if (!readings.ok) return readings;
      const reading = readings.value.find((r) => readings.value.length === 1 || r.order === order);
      return reading ? ok(instantMs(reading, 0)) : fail({ code: 'ambiguous_date', text });
    };
  });

const BLANK = /^(|-|–|—|na|n\/a|#n\/a|nan|null|none)$/i;

/** The column must be there, but its cells may be blank. */
export const orBlank = <T>(inner: Column<T>): Column<T | undefined> => ({
  ...inner,
  parser: (context) => {
    const parse = inner.parser(context);
    return (cell) => (BLANK.test(cell) ? ok(undefined) : parse(cell));
  },
});

export const optional = <T>(inner: Column<T>): Column<T | undefined> => ({
  ...orBlank(inner),
  required: false,
});

/** Another program's table may use the name for anything, so a cell that cannot be read is blank. */
export const lenient = <T>(inner: Column<T>): Column<T | undefined> => ({
  name: inner.name,
  required: false,
  parser: (context) => {
    const parse = inner.parser(context);
    return (cell) => {
      const read = parse(cell);
      return read.ok ? read : ok(undefined);
    };
  },
});

/** Codes joined by spaces. Anything else is another program's column of that name. */
export const FLAGS_COLUMN: Column<string[] | undefined> = lenient(
  column(
    'flags',
    () => (cell) =>
      ok(
        /^[a-z][a-z\d_]+( +[a-z][a-z\d_]+)*$/.test(cell) && !BLANK.test(cell)
          ? cell.split(/ +/)
          : undefined,
      ),
  ),
);

/** A mark that our own exports set. */
export const markColumn = (name: string, word = 'true'): Column<true | undefined> =>
  lenient(column(name, () => (cell) => ok(cell.toLowerCase() === word || undefined)));

/** Free text, such as a note. */
export const noteColumn = (name: string): Column<string | undefined> => lenient(textColumn(name));

export const RECORDED_COLUMNS = Object.fromEntries(
  RECORDED_NAMES.map((name) => [`recorded ${name}`, noteColumn(name)]),
);

/** The settings that a row which was read with `RECORDED_COLUMNS` records. */
export const recordedIn = (row: object): Recorded =>
  Object.fromEntries(
    RECORDED_NAMES.map((name) => [
      name,
      (row as Record<string, string | undefined>)[`recorded ${name}`],
    ]),
  );
