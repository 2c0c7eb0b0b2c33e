// The profiles that the Communications Research Centre scaled, in the text that NASA distributes.
import { plasmaFrequencyMhz } from '../../core/physics/plasma';
import { fail, ok, type Result } from '../../core/result';
import { SATELLITES } from '../cdf/header';
import { ordinalDateMs, timeOfDayMs } from '../text/time';
import type { ArchiveProblem } from './messages';
import { rowsOf, type ReadyProfile, type ReadyProfiles } from './profile';

type Field = [width: number, form: RegExp];

const whole = (width: number): Field => [width, /^ *\d+$/];
const real = (width: number, decimals: number): Field => [
  width,
  new RegExp(`^ *-?\\d*\\.\\d{${decimals}}$`),
];
/** Fortran fills a field that overflows with stars, which matters only where the value is used. */
const unused = (width: number): Field => [width, /./];

/** Satellite, quality, yyddd, hhmmss, longitude, latitude, nine values that are not used, and n. */
const HEADER = [
  whole(1),
  whole(2),
  whole(6),
  whole(6),
  real(6, 1),
  real(6, 2),
  unused(47),
  whole(3),
];
const HEIGHTS = { field: whole(5), perLine: 14 };
const DENSITIES = { field: whole(7), perLine: 10 };

const COUNT = /^ *\d+$/;

/** A count, and then something like a header, even a damaged one. */
export const isCrcText = (head: string): boolean =>
  /^\s*\d{1,6} *[\r\n]+ *[1-4][ \d]{11,16}[ \d.*-]*\.[ \d.*-]*(\r|\n|$)/.test(head);

function numbersIn(
  text: string,
  line: number,
  fields: readonly Field[],
): Result<number[], ArchiveProblem> {
  const wanted = fields.reduce((total, [width]) => total + width, 0);
  if (text.length !== wanted)
    return fail({ code: 'crc_width', at: { line }, letters: text.length, wanted });
  const numbers = [];
  let start = 0;
  for (const [width, form] of fields) {
    const cell = text.slice(start, start + width);
    if (!form.test(cell))
      return fail({ code: 'crc_field', at: { line }, column: start + 1, text: cell });
    numbers.push(Number(cell));
    start += width;
  }
  return ok(numbers);
}

function timeOf(yyddd: number, hhmmss: number): number {
  const [hours, minutes, seconds] = [1e4, 100, 1].map((unit) => Math.floor(hhmmss / unit) % 100);
  if (yyddd > 99_366) return NaN;
  return (
    ordinalDateMs(1900 + Math.floor(yyddd / 1000), yyddd % 1000) +
    timeOfDayMs(hours, minutes, seconds)
  );
}

/** A fault of layout refuses the file, since no later line could be trusted. Files may be joined end to end. */
export function readCrcText(text: string): Result<ReadyProfiles, ArchiveProblem> {
  const lines = text
    .split(/\r*\n|\r/)
    .map((each, i) => ({ text: each.trimEnd(), line: i + 1 }))
    .filter((each) => each.text !== '');
  const profiles: ReadyProfile[] = [];
  const problems: ArchiveProblem[] = [];
  let [next, record, records] = [0, 0, 0];

  function take(fields: readonly Field[]): Result<number[], ArchiveProblem> {
    const found = lines.at(next++);
    if (found) return numbersIn(found.text, found.line, fields);
    return fail({ code: 'crc_cut', at: { line: lines[lines.length - 1].line }, record, records });
  }
  function takeList(
    count: number,
    { field, perLine }: typeof HEIGHTS,
  ): Result<number[], ArchiveProblem> {
    const values: number[] = [];
    while (values.length < count) {
      const read = take(Array<Field>(Math.min(perLine, count - values.length)).fill(field));
      if (!read.ok) return read;
      values.push(...read.value);
    }
    return ok(values);
  }

  while (next < lines.length) {
    const first = lines[next++];
    if (!COUNT.test(first.text))
      return fail({ code: 'crc_more', at: { line: first.line }, records });
    records = Number(first.text);
    for (record = 1; record <= records; record++) {
      const header = take(HEADER);
      if (!header.ok) return header;
      const at = { line: lines[next - 1].line };
      const [satellite, crcQuality, yyddd, hhmmss, lonDeg, latDeg, , count] = header.value;
      const tenthsKm = takeList(count, HEIGHTS);
      if (!tenthsKm.ok) return tenthsKm;
      const logs = takeList(count, DENSITIES);
      if (!logs.ok) return logs;
      const levels = tenthsKm.value.map((tenths, i) => ({
        heightKm: tenths / 10,
        fnMhz: plasmaFrequencyMhz(1e6 * Math.exp(logs.value[i] / 1e5)),
      }));
      if (levels.some(({ heightKm }, i) => i > 0 && heightKm > levels[i - 1].heightKm)) {
        problems.push({ code: 'heights_rise', at });
        continue;
      }
      const sounder = SATELLITES.find((_, i) => satellite === i + 1);
      profiles.push({
        at,
        timeMs: timeOf(yyddd, hhmmss),
        latDeg,
        lonDeg,
        sounder,
        crcQuality,
        levels,
      });
    }
  }
  return rowsOf(profiles, problems);
}
