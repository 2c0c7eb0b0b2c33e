import type { Result } from '../../core/result';
import {
  FLAGS_COLUMN,
  markColumn,
  modeColumn,
  numberColumn,
  optional,
  RECORDED_COLUMNS,
  recordedIn,
  textColumn,
} from './columns';
import type { Recorded } from '../recorded';
import type { TableSource } from './grid';
import type { TableProblem } from './messages';
import { readTable, type RowOf, type Table } from './read';

export const TRACE_COLUMNS = {
  id: textColumn('id'),
  mode: modeColumn('mode'),
  frequencyMhz: numberColumn('f_mhz', 'frequencyMhz'),
  depthKm: numberColumn('depth_km', 'depthKm'),
};

const MARKS = {
  timeS: optional(numberColumn('t_s', 'sweepS')),
  flags: FLAGS_COLUMN,
  automatic: markColumn('source', 'automatic'),
  simulated: markColumn('simulated'),
};

export type TraceRow = RowOf<typeof TRACE_COLUMNS> &
  Partial<RowOf<typeof MARKS>> & { recorded?: Recorded };

export const readTraces = (source: TableSource): Result<Table<TraceRow>, TableProblem> =>
  readTable(source, { ...TRACE_COLUMNS, ...MARKS });

/** The same, with the settings that our own exports record on every row. */
export function readRecordedTraces(source: TableSource): Result<Table<TraceRow>, TableProblem> {
  const table = readTable(source, { ...RECORDED_COLUMNS, ...TRACE_COLUMNS, ...MARKS });
  if (table.ok)
    for (const row of table.value.rows) Object.assign(row, { recorded: recordedIn(row) });
  return table;
}

/** Each sounding's rows, in the order of the table. */
export function tracesById(rows: readonly TraceRow[]): Map<string, TraceRow[]> {
  const groups = new Map<string, TraceRow[]>();
  for (const row of rows) {
    const group = groups.get(row.id);
    if (group) group.push(row);
    else groups.set(row.id, [row]);
  }
  return groups;
}
