import { language } from '../../core/language/translate';
import { isoTime } from '../../core/place';

/** `1988-05-31 17:06:30` on a clock so many minutes east of UT: no reader can mistake its order. */
export const isoDateTime = (timeMs: number, zoneOffsetMin = 0): string =>
  isoTime(timeMs + zoneOffsetMin * 60_000)
    .replace('T', ' ')
    .replace('Z', '');

/** The same, with the date in the language's own order. */
export function dateTime(timeMs: number, zoneOffsetMin = 0): string {
  const iso = isoDateTime(timeMs, zoneOffsetMin);
  return language() === 'ru' ? iso.replace(/^(\d{4})-(\d\d)-(\d\d)/, '$3.$2.$1') : iso;
}

/** For `Intl`. */
export const locale = (): string => (language() === 'ru' ? 'ru-RU' : 'en-GB');

export const clockTime = (timeMs: number): string => new Date(timeMs).toISOString().slice(-13, -5);

export const dateOf = (timeMs: number): string => dateTime(timeMs).split(' ')[0];

export const longDate = (clockMs: number): string =>
  new Date(clockMs).toLocaleDateString(locale(), { dateStyle: 'long', timeZone: 'UTC' });

/** Hours of a day as `16:49`. */
export const hoursText = (hours: number): string =>
  clockTime(Math.round(60 * hours) * 60_000).slice(0, 5);
