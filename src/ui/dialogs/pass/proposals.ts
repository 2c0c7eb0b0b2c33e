import { timeFromFileName } from '../../../formats/text/fileNameTime';
import type { DateOrder, TimeReading } from '../../../formats/text/time';
import type { Frame } from '../../../project/schema';

export const readingsOf = ({ image, name }: Frame): TimeReading[] =>
  timeFromFileName(image?.fileName ?? name);

/** Day-first or month-first, if some name allows only one of them and none only the other. */
export function evidentOrder(readings: readonly TimeReading[][]): DateOrder | null {
  const orders = new Set(
    readings.flatMap((each) => (each.length === 1 ? (each[0].order ?? []) : [])),
  );
  return orders.size === 1 ? [...orders][0] : null;
}

export const chosenReading = (
  readings: readonly TimeReading[],
  order: DateOrder | null,
): TimeReading | null =>
  readings.find((reading) => readings.length === 1 || reading.order === order) ?? null;
