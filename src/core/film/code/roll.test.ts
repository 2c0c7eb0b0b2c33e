import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lineAt } from '../../../../test/simulated/code/film';
import { checkRoll } from './roll';
import type { CodeLine, ScanCode } from './types';

const START_MS = Date.parse('1963-01-03T12:50:40Z');
const dots = (seconds: number, station = 1) => lineAt('dots', START_MS + 1000 * seconds, station);

/** A scan that allows these lines, or these seconds from the start in dots. */
function scan(...given: (CodeLine | number)[]): ScanCode {
  const lines = given.map((line) => (typeof line === 'number' ? dots(line) : line));
  const digits = lines[0].digits.map((value) => ({ value, sureness: 1 }));
  return { style: lines[0].style, digits, lines: lines.map((line) => line.digits), box: null };
}
const BLANK: ScanCode = { style: null, digits: [], lines: [], box: null };

const roll = (...scans: (ScanCode | number)[]) =>
  checkRoll(scans.map((each) => (typeof each === 'number' ? scan(each) : each)));
const seconds = (...scans: (ScanCode | number)[]) =>
  roll(...scans).map(({ timeMs }) => (timeMs === null ? null : (timeMs - START_MS) / 1000));
const reasons = (checked: ReturnType<typeof roll>[0]) => checked.reasons.map(({ code }) => code);

describe('clear codes', () => {
  it.each([
    ['with files missing', [0, 18, 53, 71, 142]],
    ['backward', [71, 53, 35, 18, 0]],
    ['of two passes', [0, 18, 35, 6300, 6318]],
    ['in shuffled files', [53, 0, 89, 35, 106, 18, 71]],
  ])('confirm each other %s', (_, times) => {
    expect(seconds(...times)).toEqual(times);
    expect(new Set(roll(...times).map(({ status }) => status))).toEqual(new Set(['confirmed']));
  });

  it('stand alone as read, and say that the year is assumed', () => {
    expect(roll(0, 18, 90_000)[2]).toEqual({
      status: 'read',
      timeMs: START_MS + 90_000_000,
      station: 1,
      satellite: 'alouette-1',
      text: '004 1350 40 1',
      reasons: [{ code: 'no_neighbours' }, { code: 'year_assumed', year: 1963 }],
    });
  });

  it('follow both of ISIS-2’s beats, over midnight and the new year', () => {
    const start = Date.parse('1973-12-31T23:59:20Z');
    const codes = [0, 16, 29, 51, 73, 109].map((s) =>
      scan(lineAt('printed', start + 1000 * s, 19, 4)),
    );
    expect(checkRoll(codes).map(({ status }) => status)).toEqual(codes.map(() => 'confirmed'));
  });

  it('are not confirmed by a copy of themselves', () => {
    expect(roll(0, 0).map((each) => [each.status, reasons(each)[0]])).toEqual([
      ['read', 'same_time'],
      ['read', 'same_time'],
    ]);
  });
});

describe('a misreading', () => {
  it.each([
    ['of the day', [0, 18, 35 + 86_400, 53, 71], 2],
    ['of the minute', [0, 18, 35 + 240, 53, 71], 2],
    ['of the second', [0, 18, 35 + 8, 53, 71], 2],
    ['that repeats another frame', [0, 18, 71, 53, 71, 89], 2],
    ['of the hour, at the end of a pass', [0, 18, 35, 53 + 7200], 3],
    ['of the second, at the start of a pass', [-8, 18, 35, 53], 0],
  ])('%s loses its time and no other does', (_, times, wrong) => {
    expect(seconds(...times)).toEqual(times.map((time, i) => (i === wrong ? null : time)));
    expect(roll(...times)[wrong]).toMatchObject({
      status: 'doubtful',
      reasons: [{ code: 'out_of_step' }],
    });
  });

  it('of the station loses only the station', () => {
    const checked = roll(0, scan(dots(18, 3)), 35, 53);
    expect(checked.map(({ station }) => station)).toEqual([1, null, 1, 1]);
    expect([checked[1].status, reasons(checked[1])[0]]).toEqual(['confirmed', 'other_station']);
  });
});

describe('an unclear code', () => {
  it('is settled by neighbours that allow only one of its readings', () => {
    const checked = roll(0, scan(26, 18, 18 + 600), 35);
    expect(checked[1]).toMatchObject({ status: 'confirmed', text: '003 1250 58 1' });
    expect(reasons(checked[1])).toContain('chosen_by_neighbours');
    expect(roll(0, scan(dots(18, 9), dots(18, 1)))[1]).toMatchObject({
      station: 1,
      text: '003 1250 58 1',
    });
  });

  it.each([
    ['alone', [scan(18, 26)]],
    ['when both readings fit', [scan(18, 19), 0, 35]],
    ['when neither fits', [scan(9, 26), 0, 35]],
    ['when the other may be later in the pass', [scan(18, 18 + 600), 0]],
    ['beside another as unclear', [scan(0, 86_400), scan(18, 86_418)]],
  ])('has no time %s', (_, scans) => {
    expect(roll(...scans)[0]).toMatchObject({ status: 'doubtful', timeMs: null, station: null });
  });

  it('keeps its time when only the station is unclear', () => {
    const [checked] = roll(scan(dots(0, 1), dots(0, 9)));
    expect([checked.timeMs, checked.station, reasons(checked)[0]]).toEqual([
      START_MS,
      null,
      'station_unclear',
    ]);
  });

  it('is never filled in from the gap that it leaves', () => {
    const checked = roll(0, BLANK, 35, { ...scan(53), lines: [] }, 71);
    expect(checked.map(({ status }) => status).join()).toBe(
      'confirmed,unread,confirmed,unread,confirmed',
    );
    expect([checked[1], checked[3]].map(reasons)).toEqual([['code_not_found'], ['code_illegible']]);
  });
});

it('says that the numerals’ year is disputed, and gives no time before the launch', () => {
  const code = scan({ style: 'numerals', digits: [1, 2, 1, 0, 0, 1, 2, 1, 6, 3, 9, 0, 3] });
  expect(checkRoll([code])[0]).toMatchObject({
    timeMs: null,
    reasons: [{ code: 'not_in_service' }],
  });
  const [later] = checkRoll([code], 1962);
  expect(later.timeMs).toBe(Date.parse('1964-04-09T12:16:39Z'));
  expect(later.reasons).toContainEqual({ code: 'year_disputed', yearBase: 1962 });
});

it('gives only times that a scan itself allows, the same either way along the roll', () => {
  const readings = fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(readings, { maxLength: 8 }), (allowed) => {
      const scans = allowed.map((times) => scan(...times));
      const times = seconds(...scans);
      times.forEach((time, i) => expect([null, ...allowed[i]]).toContain(time));
      expect(seconds(...scans.reverse()).reverse()).toEqual(times);
    }),
    { seed: 1, numRuns: 200 },
  );
});
