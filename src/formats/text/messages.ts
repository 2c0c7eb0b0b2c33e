import { limitMessages } from '../../core/limits';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';

interface Typed {
  text: string;
}

/** What can be wrong with one typed value, in a field or in a table's cell. */
const valueMessages = {
  ...limitMessages,
  empty: () => 'The value is missing.',
  not_a_number: ({ text }: Typed) => `“${text}” is not a number.`,
  ambiguous_number: (p: Typed & { readings: number[] }) =>
    `“${p.text}” could be ${p.readings.join(' or ')}. Write it with a decimal point and no digit groups.`,
  not_an_angle: ({ text }: Typed) =>
    `“${text}” is not an angle. Write degrees, as in −76.89, 76.89 W or 38°30′E.`,
  wrong_hemisphere: (p: Typed & { allowed: string }) =>
    `“${p.text}” has a direction that does not fit. Use a sign or ${p.allowed}, but not both.`,
  not_a_time: ({ text }: Typed) =>
    `“${text}” is not a date with a time. Write it as 1988-05-31 17:06:30, 1988 152 17:06:30 or 31.05.1988 17.06.30.`,
  no_time_of_day: ({ text }: Typed) => `“${text}” has no time of day.`,
  impossible_time: ({ text }: Typed) => `There is no such date or time as “${text}”.`,
  ambiguous_date: ({ text }: Typed) =>
    `In “${text}” the day and the month could be either way round. Write it as YYYY-MM-DD.`,
  not_one_of: (p: Typed & { allowed: readonly string[] }) =>
    `“${p.text}” is not one of ${p.allowed.join(', ')}.`,
} satisfies Catalogue;

export type ValueProblem = ProblemOf<typeof valueMessages>;

export const describeValueProblem = (problem: ValueProblem): string =>
  describeWith(valueMessages, problem);
