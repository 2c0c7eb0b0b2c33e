import { t } from '../../../core/language/translate';
import { timeReadings, type DateOrder } from '../../../formats/text/time';
import { longDate } from '../../widgets/dates';
import { ask } from '../../state/shell';

/** Asks which of its two readings a date has. Undefined if the user will not say. */
export async function askDateOrder(text: string): Promise<DateOrder | undefined> {
  const readings = timeReadings(text);
  if (!readings.ok) return undefined;
  const choice = await ask({
    title: t('Which comes first, the day or the month?'),
    text: t(
      'Nothing in the table settles the date of “{text}”. The answer holds for all that you are opening.',
      { text },
    ),
    choices: readings.value.map(({ clockMs }) => ({ label: longDate(clockMs) })),
  });
  return choice === null ? undefined : (readings.value[choice].order ?? undefined);
}
