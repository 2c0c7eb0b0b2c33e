import { describe, expect, it } from 'vitest';
import { formatLine, formatScanCode, parseLine } from './line';
import { describeCodeReason } from './messages';
import type { YearBase } from './types';

function meaning(text: string, yearBase?: YearBase) {
  const parsed = parseLine(text, yearBase);
  if (!parsed.ok) return describeCodeReason(parsed.problem);
  const { timeMs, station, satellite, line } = parsed.value;
  return [new Date(timeMs).toISOString().slice(0, 19), station, satellite, formatLine(line)];
}

describe('a typed line', () => {
  it.each([
    ['003 1250 40 1', '1963-01-03T12:50:40', 1, 'alouette-1'],
    ['272 0000 00 14', '1962-09-29T00:00:00', 14, 'alouette-1'],
    ['271 2359 59 5', '1963-09-28T23:59:59', 5, 'alouette-1'],
    ['1 3 095 1531 31 01', '1963-04-05T15:31:31', 1, 'alouette-1'],
    ['1 4 366 0000 07 00', '1964-12-31T00:00:07', null, 'alouette-1'],
    ['10 50 68 255 1755 36', '1968-09-11T17:55:36', 50, 'alouette-1'],
    ['20 13 66 001 0102 03', '1966-01-01T01:02:03', 13, 'alouette-2'],
    ['31 21 69 038 1211 23', '1969-02-07T12:11:23', 21, 'isis-1'],
    ['46 19 73 025 1339 02', '1973-01-25T13:39:02', 19, 'isis-2'],
  ])('%s is %s', (text, ...expected) => {
    expect(meaning(text)).toEqual([...expected, text]);
  });

  it('may have any separators or none', () => {
    expect(meaning(' 003/12:50:40, 01\n')).toEqual(meaning('0031250401'));
    expect(meaning('0031250401')).toContain('003 1250 40 1');
  });

  it('counts only the numerals’ year from the other base', () => {
    expect(meaning('1 2 347 1216 39 18', 1962)[0]).toBe('1964-12-12T12:16:39');
    expect(meaning('003 1250 40 1', 1962)).toEqual(meaning('003 1250 40 1'));
  });

  it.each([
    ['', 'This has 0.'],
    ['003 1250 40', 'This has 9.'],
    ['003 1250 40 16', 'This has 11.'],
    ['003 12?0 40 1', '“?” is not one'],
    ['000 1250 40 1', 'gives day 0,'],
    ['003 2450 40 1', 'gives hour 24,'],
    ['003 1260 40 1', 'gives minute 60,'],
    ['003 1250 61 1', 'gives second 61,'],
    ['56 19 73 025 1339 02', 'gives satellite 5,'],
    ['46 19 73 366 1339 02', '1973 had 365 days'],
    ['46 19 71 025 1339 02', 'day 25 of 1971, when ISIS-2 was not sounding'],
    ['1 2 100 1216 39 18', 'day 100 of 1962, when Alouette-1 was not sounding'],
  ])('“%s” is refused with its cause', (text, cause) => {
    expect(meaning(text)).toContain(cause);
  });
});

it('shows an unsure digit as a question mark', () => {
  const digits = [0, 0, 3, 1, 2, 5, 0, 4, 0, 1].map((value, i) => ({
    value,
    sureness: i === 7 ? 0.9 : 1,
  }));
  expect(formatScanCode({ style: 'dots', digits, lines: [], box: null })).toBe('003 1250 ?0 1');
});
