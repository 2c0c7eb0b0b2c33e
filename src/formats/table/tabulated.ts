import { qualityOf } from '../../core/inversion/flags';
import { ok, type Result } from '../../core/result';
import type { FrameMarks, Recorded } from '../recorded';
import {
  FLAGS_COLUMN,
  lenient,
  markColumn,
  noteColumn,
  numberColumn,
  optional,
  RECORDED_COLUMNS,
  recordedIn,
} from './columns';
import { columnKey, readGrid, type TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import { LEFT_OUT, quantityNamed } from './series';
import { readOpenSoundings, SOUNDING_COLUMNS, type OpenRow } from './soundings';

export interface Value {
  value: number;
  sigma: number | null;
}

export interface Tabulated {
  foF2Mhz: Value | null;
  hmF2Km: Value | null;
  fnMhz: (Value & { heightKm: number })[];
  /** What was noted or doubted in the inversion that gave them. */
  flags?: string[];
  /** The table's other numeric columns, by name. */
  others?: Record<string, Value>;
}

export type TabulatedRow = OpenRow &
  FrameMarks & {
    tabulated?: Tabulated;
    simulated?: true;
    recorded?: Recorded;
    /** Its table has columns of results, though they may all be blank. */
    inSeries?: boolean;
  };

const sigmaName = (name: string): string =>
  name.startsWith('fn_') ? `${name}_sigma` : name.replace('_', '_sigma_');

const isOwnQuantity = (name: string): boolean =>
  quantityNamed(name)?.kind === 'column' && !/sigma|version|^automatic_points$/i.test(name);

/**
 * A soundings table with whatever results it also holds, which make it a series. Time and place
 * may have gaps, as `import` leaves them, since the app can fill those in.
 */
export function readTabulated(source: TableSource): Result<Table<TabulatedRow>, TableProblem> {
  const grid = readGrid(
    source,
    Object.values(SOUNDING_COLUMNS).flatMap((c) => (c.required ? c.name : [])),
  );
  if (!grid.ok) return grid;
  const heightsKm = grid.value.header.cells
    .flatMap((key) => (/^fn\d+$/.test(key) ? Number(key.slice(2)) : []))
    .sort((a, b) => a - b);
  const columns = [
    numberColumn('foF2_mhz', 'foF2Mhz'),
    numberColumn('hmF2_km', 'hmF2Km'),
    ...heightsKm.map((heightKm) => numberColumn(`fn_${heightKm}`, 'frequencyMhz')),
  ].flatMap((column) => [column, numberColumn(sigmaName(column.name))]);
  const numbers = Object.fromEntries(columns.map((column) => [column.name, optional(column)]));
  const marks = {
    simulated: markColumn('simulated'),
    leftOut: LEFT_OUT,
    notes: noteColumn('notes'),
    unusable: noteColumn('unusable'),
    spikes: noteColumn('spikes'),
    doubtful: markColumn('quality', 'doubtful'),
  };
  const known = [
    ...columns,
    ...Object.values({ ...SOUNDING_COLUMNS, ...marks, ...RECORDED_COLUMNS, FLAGS_COLUMN }),
  ].map(({ name }) => columnKey(name));
  const otherNames = (grid.value.names ?? []).filter(
    (name, _, all) =>
      isOwnQuantity(name) &&
      !known.includes(columnKey(name)) &&
      all.filter((each) => columnKey(each) === columnKey(name)).length === 1,
  );
  const others = Object.fromEntries(
    otherNames.map((name, i) => [`other ${i}`, lenient(numberColumn(name))]),
  );
  const table = readOpenSoundings(
    grid.value,
    Object.assign({ ...RECORDED_COLUMNS, ...marks }, numbers, others),
  );
  if (!table.ok) return table;

  const inSeries = columns.some(({ name }) => grid.value.header.cells.includes(columnKey(name)));
  const rows = table.value.rows.map((row): TabulatedRow => {
    const valueOf = (name: string): Value | null => {
      const [value, sigma] = [row[name], row[sigmaName(name)]];
      return value === undefined
        ? null
        : { value, sigma: sigma !== undefined && sigma > 0 ? sigma : null };
    };
    const fnMhz = heightsKm.flatMap((heightKm) => {
      const found = valueOf(`fn_${heightKm}`);
      return found ? { ...found, heightKm } : [];
    });
    const tabulated: Tabulated = {
      foF2Mhz: valueOf('foF2_mhz'),
      hmF2Km: valueOf('hmF2_km'),
      fnMhz,
    };
    const flags = row.flags ?? [];
    if (row.doubtful && qualityOf(flags) === 'good') flags.unshift('doubtful');
    if (flags.length > 0) tabulated.flags = flags;
    otherNames.forEach((name, i) => {
      const found = valueOf(`other ${i}`);
      if (found) (tabulated.others ??= {})[name] = found;
    });
    const hasResults = tabulated.foF2Mhz ?? tabulated.hmF2Km ?? fnMhz.at(0);
    return { ...row, ...(hasResults && { tabulated }), recorded: recordedIn(row), inSeries };
  });
  return ok({ rows, problems: table.value.problems });
}
