import { describe, expect, it } from 'vitest';
import { parseAngle } from './angle';
import { decodeText } from './decode';
import { parseNumber } from './number';
import { instantMs, timeReadings } from './time';

const outcome = (result) => (result.ok ? result.value : result.problem.code);

describe('numbers', () => {
  it.each([
    ['0,2', undefined, 0.2],
    ['0.2', undefined, 0.2],
    [' −1,5e2 ', undefined, -150],
    ['1\u00a0400,5', undefined, 1400.5],
    ['1,400.5', undefined, 1400.5],
    ['1,500', 'depthKm', 'ambiguous_number'],
    ['1,500', 'altKm', 1500],
    ['1,500', 'foF2Mhz', 1.5],
    ['960 km', 'altKm', 960],
    ['6,4 МГц', 'foF2Mhz', 6.4],
    ['640 kHz', 'frequencyMhz', 'not_a_number'],
    ['6 km', 'foF2Mhz', 'not_a_number'],
    ['960000', 'altKm', 'out_of_range'],
    ['0x10', undefined, 'not_a_number'],
    ['1e999', undefined, 'not_a_number'],
    [' ', undefined, 'empty'],
  ])('reads “%s” as %s: %s', (text, quantity, expected) => {
    expect(outcome(parseNumber(text, quantity))).toBe(expected);
  });

  it('lets a known decimal mark settle an ambiguity', () => {
    expect(parseNumber('1,500', 'depthKm', ',').value).toBe(1.5);
    expect(parseNumber('1,500', 'depthKm', '.').value).toBe(1500);
  });
});

it.each([
  ['38°30′E', 'lonDeg', 38.5],
  ['76.89 W', 'lonDeg', -76.89],
  ['−76,89', 'lonDeg', -76.89],
  ['S 38 30 00', 'latDeg', -38.5],
  ['-0°30′', 'latDeg', -0.5],
  ['42,5° ю. ш.', 'latDeg', -42.5],
  ['38 E', 'latDeg', 'wrong_hemisphere'],
  ['-38 W', 'lonDeg', 'wrong_hemisphere'],
  ['38°75′', 'latDeg', 'not_an_angle'],
  ['91', 'latDeg', 'out_of_range'],
])('reads the angle “%s” as %s: %s', (text, quantity, expected) => {
  expect(outcome(parseAngle(text, quantity))).toBe(expected);
});

describe('times, in the zone UT+3', () => {
  const instants = (text) => timeReadings(text).value.map((reading) => instantMs(reading, 180));

  it.each([
    '1988-05-31T17:06:30Z',
    '1988-05-31 21:06:30+04:00',
    '1988-05-31 20:06:30',
    '1988 152 20:06:30',
    '1988152200630',
    '31.05.1988 20.06.30',
    '5/31/88 8:06:30 PM',
    '31 мая 1988 г. 20:06:30',
    'May 31, 1988 17:06:30 UTC',
  ])('reads “%s”', (text) => {
    expect(instants(text)).toEqual([Date.parse('1988-05-31T17:06:30Z')]);
  });

  it('gives both readings where day and month could be swapped', () => {
    expect(instants('03.11.1988 12:00')).toEqual(
      ['1988-11-03T09:00Z', '1988-03-11T09:00Z'].map(Date.parse),
    );
  });

  it.each([
    ['1988-02-30 12:00', 'impossible_time'],
    ['1987 366 12:00', 'impossible_time'],
    ['1988-05-31 24:10', 'impossible_time'],
    ['1988-05-31', 'no_time_of_day'],
    ['noon', 'not_a_time'],
  ])('refuses “%s”', (text, code) => {
    expect(outcome(timeReadings(text))).toBe(code);
  });
});

it.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFFid,Виток'), 'id,Виток'],
  ['UTF-16LE', Buffer.from('\uFEFFid,Виток', 'utf16le'), 'id,Виток'],
  ['UTF-16BE with no mark', Buffer.from('id,Виток', 'utf16le').swap16(), 'id,Виток'],
  ['Windows-1251', Buffer.from('id,\xc2\xe8\xf2\xee\xea 38\xb0\xc2', 'latin1'), 'id,Виток 38°В'],
  ['Windows-1252', Buffer.from('id,Troms\xf8', 'latin1'), 'id,Tromsø'],
  ['UTF-8 with a stray byte', Buffer.from([...Buffer.from('Виток'), 0xff]), 'Виток\uFFFD'],
  ['no text', Buffer.from([137, 80, 0, 0, 0, 13]), null],
])('decodes %s', (_, bytes, text) => {
  expect(decodeText(bytes)).toBe(text);
});
