import { trimmed } from '../../core/language/numbers';
import { language, t } from '../../core/language/translate';
import type { Quantity } from '../../core/limits';
import { fail, ok } from '../../core/result';
import { parseAngle } from '../../formats/text/angle';
import { describeValueProblem } from '../../formats/text/messages';
import { parseNumber } from '../../formats/text/number';
import { instantMs, timeReadings } from '../../formats/text/time';
import { isoDateTime, longDate } from './dates';
import { Field, type FieldProps } from './Field';

type Common<T> = Omit<FieldProps<T>, 'text' | 'read'>;

interface NumberProps extends Common<number> {
  value: number | null;
  decimals?: number;
  /** Physical limits, or else a plain range. */
  limits?: Quantity | { low: number; high: number };
}

export function NumberField({ value, decimals, limits, ...field }: NumberProps) {
  const read: FieldProps<number>['read'] = (text) => {
    const quantity = typeof limits === 'string' ? limits : undefined;
    // The field shows a decimal comma in Russian, so there a comma is read as one.
    const mark = language() === 'ru' && !text.includes('.') ? ',' : undefined;
    const parsed =
      quantity === 'latDeg' || quantity === 'lonDeg'
        ? parseAngle(text, quantity)
        : parseNumber(text, quantity, mark);
    let values;
    if (parsed.ok) values = [parsed.value];
    else if (parsed.problem.code === 'ambiguous_number') values = parsed.problem.readings;
    else return fail(describeValueProblem(parsed.problem));

    if (typeof limits === 'object') {
      values = values.filter((each) => each >= limits.low && each <= limits.high);
      if (values.length === 0) {
        return fail(
          t('{field} must be from {low} to {high}.', {
            field: field.label,
            low: trimmed(limits.low, 3),
            high: trimmed(limits.high, 3),
          }),
        );
      }
    }
    return ok(
      values.map((each) => ({ value: each, label: `${trimmed(each)} ${field.unit ?? ''}`.trim() })),
    );
  };
  return <Field {...field} text={value === null ? '' : trimmed(value, decimals)} read={read} />;
}

/**
 * Shows and reads times on a clock `zoneOffsetMin` east of UT, unless the text names a zone. With
 * null it takes the clock's bare reading, for a form that asks for the zone by itself.
 */
export function TimeField(
  props: Common<number> & { timeMs: number | null; zoneOffsetMin: number | null },
) {
  const { timeMs, zoneOffsetMin, ...field } = props;
  const read: FieldProps<number>['read'] = (text) => {
    const readings = timeReadings(text);
    if (!readings.ok) return fail(describeValueProblem(readings.problem));
    return ok(
      readings.value.map((reading) => ({
        value: zoneOffsetMin === null ? reading.clockMs : instantMs(reading, zoneOffsetMin),
        label: longDate(reading.clockMs),
      })),
    );
  };
  return (
    <Field
      {...field}
      text={timeMs === null ? '' : isoDateTime(timeMs, zoneOffsetMin ?? 0)}
      read={read}
    />
  );
}

export function TextField({ value, ...field }: Common<string> & { value: string }) {
  const read: FieldProps<string>['read'] = (text) =>
    text.trim() === ''
      ? fail(t('{field} cannot be empty.', { field: field.label }))
      : ok([{ value: text.trim(), label: text }]);
  return <Field {...field} text={value} read={read} />;
}
