import { firstAbove } from '../../core/models/orbit/nearest';
import { NEIGHBOURS_MS, pathKeys, type CheckRow } from '../../core/models/orbit/orbitCheck';
import type { ScanClues } from '../../core/models/orbit/placement';
import { fail, ok, type Result } from '../../core/result';
import { columnKey } from '../table/grid';
import type { TableProblem } from '../table/messages';
import type { Table } from '../table/read';
import type { ValueProblem } from '../text/messages';
import { parseNumber } from '../text/number';
import { instantMs, timeReadings } from '../text/time';
import { streamRecords } from './records';

/** Matched whatever their case: Alouette's tables have `filename`. */
export const CHECK_COLUMNS = {
  time: 'Read_Epoch',
  lat: 'Sat_Lat',
  lon: 'Sat_Lon',
  alt: 'Sat_Height',
  directory: 'Directory',
  subdirectory: 'Subdirectory',
  file: 'Filename',
  flag: 'Flag',
};
type Field = keyof typeof CHECK_COLUMNS;
type Cells = (field: Field) => string;
const REQUIRED = ['time', 'lat', 'lon', 'alt'] as const;

/** Of rows that share only their name with a scan, two are enough to show that it is ambiguous. */
const MOST_NAMESAKES = 2;
const BLANK = /^(|nan|nat|none|null)$/i;
const UNFLAGGED = /^(|0([.,]0*)?|false|no|nan|none)$/i;
const PLAIN_TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|\+00:00)?$/;

function timeOf(text: string): Result<number, ValueProblem> {
  // The usual spelling has a short cut, as a table has 700,000 of them.
  const plain = PLAIN_TIME.exec(text);
  const plainMs = plain ? Date.parse(`${plain[1]}T${plain[2]}Z`) : NaN;
  if (!Number.isNaN(plainMs)) return ok(plainMs);
  const readings = timeReadings(text);
  if (!readings.ok) return readings;
  return readings.value.length === 1
    ? ok(instantMs(readings.value[0], 0))
    : fail({ code: 'ambiguous_date', text });
}

/** Says of each row in turn whether any of the scans may need it. */
function sieveFor(scans: readonly ScanClues[]): (keys: string[], timeMs: number) => boolean {
  const timesMs = scans.flatMap(({ timeMs }) => timeMs ?? []).sort((a, b) => a - b);
  const paths = scans.map(({ path }) => pathKeys(path ?? ''));
  const inFolders = new Set(paths.map((keys) => keys.slice(0, 2).join('/')));
  const namesakes = new Map(paths.map((keys) => [keys[0], 0]));
  return (keys, timeMs) => {
    const isNear = timesMs[firstAbove(timesMs, timeMs - NEIGHBOURS_MS)] <= timeMs + NEIGHBOURS_MS;
    const count = namesakes.get(keys[0]);
    if (count === undefined) return isNear;
    namesakes.set(keys[0], count + 1);
    return isNear || count < MOST_NAMESAKES || inFolders.has(keys.slice(0, 2).join('/'));
  };
}

/** The latitude is taken as geodetic: see docs/formats.md. A height of 0 stands for none. */
function positionOf(
  cell: Cells,
  line: number,
): Result<Pick<CheckRow, 'at' | 'altKm'>, TableProblem> {
  const numbers: (number | null)[] = [];
  for (const [field, quantity] of [
    ['lat', 'latDeg'],
    ['lon', 'lonDeg'],
    ['alt', 'altKm'],
  ] as const) {
    const text = cell(field);
    const isNone = BLANK.test(text) || (field === 'alt' && /^0([.,]0*)?$/.test(text));
    const number = isNone ? ok(null) : parseNumber(text, quantity, text.includes(',') ? ',' : '.');
    if (!number.ok)
      return fail({ code: 'bad_cell', line, column: CHECK_COLUMNS[field], cause: number.problem });
    numbers.push(number.value);
  }
  const [latDeg, lonDeg, altKm] = numbers;
  const isNowhere =
    latDeg === null || lonDeg === null || (altKm === null && latDeg === 0 && lonDeg === 0);
  return ok({ at: isNowhere ? null : { latDeg, lonDeg }, altKm });
}

/** The rows that the scans may need, by path or by time. Only those rows' faults are listed. */
export async function readOrbitCheck(
  pieces: AsyncIterable<Uint8Array>,
  scans: readonly ScanClues[],
): Promise<Result<Table<CheckRow>, TableProblem>> {
  const table: Table<CheckRow> = { rows: [], problems: [] };
  const isWanted = sieveFor(scans);
  const header = { line: 0, cells: [] as string[], at: new Map<string, number>() };
  const missing = () =>
    REQUIRED.filter((field) => !header.at.has(field)).map((f) => CHECK_COLUMNS[f]);
  let nextLine = 1;

  function takeHeader(cells: string[], line: number): boolean {
    const keys = cells.map(columnKey);
    if (!keys.includes(columnKey(CHECK_COLUMNS.lat))) return true;
    Object.assign(header, { line, cells });
    for (const [field, name] of Object.entries(CHECK_COLUMNS))
      if (keys.includes(columnKey(name))) header.at.set(field, keys.indexOf(columnKey(name)));
    return missing().length === 0;
  }

  function takeRow(cells: string[], line: number): void {
    const cell: Cells = (field) => cells[header.at.get(field) ?? cells.length]?.trim() ?? '';
    const keys = pathKeys(`${cell('directory')}/${cell('subdirectory')}/${cell('file')}`);
    if (BLANK.test(cell('time'))) return;
    const time = timeOf(cell('time'));
    if (!isWanted(keys, time.ok ? time.value : NaN)) return;
    const position = positionOf(cell, line);
    const columns = header.cells.length;

    if (cells.length !== columns)
      table.problems.push({ code: 'wrong_cell_count', line, cells: cells.length, columns });
    else if (!time.ok)
      table.problems.push({
        code: 'bad_cell',
        line,
        column: CHECK_COLUMNS.time,
        cause: time.problem,
      });
    else if (!position.ok) table.problems.push(position.problem);
    else {
      // A copy, as a piece of a string keeps all of that string in memory.
      const row = { keys: structuredClone(keys), timeMs: time.value, ...position.value };
      table.rows.push({ ...row, flagged: !UNFLAGGED.test(cell('flag')) });
    }
  }

  const isClosed = await streamRecords(pieces, (cells) => {
    const line = nextLine++;
    for (const cell of cells) if (cell.includes('\n')) nextLine += cell.split('\n').length - 1;
    if (header.line === 0) return takeHeader(cells, line);
    takeRow(cells, line);
    return true;
  });
  if (missing().length > 0)
    return fail({
      code: 'missing_columns',
      line: header.line || 1,
      missing: missing(),
      found: header.cells,
    });
  return isClosed ? ok(table) : fail({ code: 'open_quote', line: nextLine });
}
