const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;

/** The UT date as IRI counts it. */
export interface Calendar {
  year: number;
  dayOfYear: number;
  utHours: number;
  /** The two months whose middles enclose the date, from January = 0. They run from −1 to 12. */
  months: [number, number];
  /** The weight of the later month, by whole days. */
  laterShare: number;
}

const midMonthMs = (year: number, month: number) => Date.UTC(year, month, month === 1 ? 14 : 15);

export function calendarAt(timeMs: number): Calendar {
  const date = new Date(timeMs);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth();
  const midnightMs = Math.floor(timeMs / DAY_MS) * DAY_MS;
  const earlier = midnightMs < midMonthMs(year, month) ? month - 1 : month;
  const earlierMs = midMonthMs(year, earlier);
  return {
    year,
    dayOfYear: (midnightMs - Date.UTC(year, 0)) / DAY_MS + 1,
    utHours: (timeMs - midnightMs) / HOUR_MS,
    months: [earlier, earlier + 1],
    laterShare: (midnightMs - earlierMs) / (midMonthMs(year, earlier + 1) - earlierMs),
  };
}
