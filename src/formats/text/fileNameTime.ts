import { plainText } from './number';
import { timeReadings, type TimeReading } from './time';

/** Two digits are a year only from 57 on: lower ones may be a day, or the start of a counter. */
const YEAR = '(?<year>(?:19)?(?:5[7-9]|[6-9]\\d)|20[0-4]\\d)';
const MONTH_NAME =
  '(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const MARK = '[-._ ]';
const UT = `${MARK}?(?:utc?|gmt)`;

const DATES = [
  `${YEAR}(?<mark>${MARK})(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)`,
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)`,
  `${YEAR}${MARK}?${MONTH_NAME}${MARK}?(?<day>\\d\\d?)`,
  `${YEAR}${MARK}?(?:d|doy|day)?(?<ordinal>\\d{3})`,
  `(?<first>\\d\\d?)(?<mark>${MARK})(?<second>\\d\\d?)\\k<mark>${YEAR}`,
  `(?<first>\\d\\d)(?<second>\\d\\d)${YEAR}`,
  `(?<day>\\d\\d?)${MARK}?${MONTH_NAME}${MARK}?${YEAR}`,
];

const GAP = `(?:t|[-._, ]+(?:(?:at|t|(?:orbit|orb|rev|frame)${MARK}?\\d+(?=\\D))${MARK}*)?)`;
const FRACTION = '(?<fraction>\\.\\d{1,3}(?!\\d))?';
const PACKED_MINUTES = '(?<h>\\d\\d)(?<m>\\d\\d)';
const PACKED_SECONDS = `${PACKED_MINUTES}(?<s>\\d\\d)${FRACTION}`;

/** Four bare digits after a date may be a frame number, so they need a T or a zone. */
const CLOCKS = [
  `${GAP}${PACKED_SECONDS}`,
  `${GAP}(?<h>\\d\\d?)(?<tick>[-_: ])(?<m>\\d\\d)\\k<tick>(?<s>\\d\\d)${FRACTION}`,
  `${GAP}(?<h>\\d\\d?)\\.(?<m>\\d\\d)\\.(?<s>\\d\\d)`,
  `${GAP}(?<h>\\d\\d?)h(?<m>\\d\\d)m(?<s>\\d\\d)s?`,
  `${GAP}(?<h>\\d\\d?)[-.:h](?<m>\\d\\d)(?![-._: m]\\d)`,
  `t${PACKED_MINUTES}(?!${MARK}\\d\\d(?!\\d))`,
  `${GAP}${PACKED_MINUTES}(?=z(?![a-z])|${UT}(?![a-z]))`,
];

const PACKED_DAY = '(?:(?<month>\\d\\d)(?<day>\\d\\d)|(?<ordinal>\\d{3}))';

const STAMPS = [
  ...DATES.flatMap((date) => CLOCKS.map((clock) => date + clock)),
  `${YEAR}${PACKED_DAY}${PACKED_SECONDS}`,
  `(?=\\d{12})${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)${PACKED_MINUTES}`,
  // A lookahead consumes nothing, so stamps that overlap are all found.
].map((stamp) => new RegExp(`(?<!\\d)(?=${stamp}(?!\\d)(?<rest>.*))`, 'g'));

/**
 * What may follow the clock. A lone Z may name the trace, and a minus may lead a frame number, so
 * neither is taken for a zone.
 */
const SUFFIX = new RegExp(
  `^(?:${MARK}?(?<half>[ap]m)(?![a-z]))?` +
    `(?:(?<universal>z|${UT})(?![a-z]|[+-]\\d)|(?:${UT})?(?<east>\\+(?:\\d\\d:?\\d\\d|\\d\\d?))(?![-.:]?\\d))?`,
);

/** Cameras and screen captures stamp a file with the time of the picture, not of the sounding. */
const PICTURE_STAMP = /^(?:img|pxl|dsc|photo|screen ?shot|whatsapp image)[-_ ]*20\d\d/;

function readStamp(parts: Partial<Record<string, string>>): TimeReading[] {
  const { year = '', month, day, ordinal, first, second, h, m, s = '00', fraction = '' } = parts;
  const fullYear = year.padStart(4, '19');
  const date = first
    ? [first, second, fullYear]
    : ordinal
      ? [fullYear, ordinal]
      : [fullYear, month, day];
  const {
    half = '',
    universal,
    east = '',
  }: typeof parts = SUFFIX.exec(parts.rest ?? '')?.groups ?? {};
  const zone = universal ? 'z' : east;
  const read = timeReadings(`${date.join('-')} ${[h, m, s].join(':')}${fraction}${half}${zone}`);
  return read.ok ? read.value : [];
}

/**
 * The date and time in a file's name: two readings if day and month could be swapped, and none if
 * the name holds no time, or several. The zone is set only where the name states it.
 */
export function timeFromFileName(name: string): TimeReading[] {
  const plain = plainText(name)
    .toLowerCase()
    .replace(/^.*[/\\]/, '');
  if (PICTURE_STAMP.test(plain)) return [];
  const found = STAMPS.flatMap((stamp) => [...plain.matchAll(stamp)])
    .map((match) => readStamp(match.groups ?? {}))
    .filter((readings) => readings.length > 0);
  return new Set(found.map((readings) => JSON.stringify(readings))).size === 1 ? found[0] : [];
}
