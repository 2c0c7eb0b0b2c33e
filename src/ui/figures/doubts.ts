import { flagLabel, isDoubt } from '../../core/inversion/flags';
import { t } from '../../core/language/translate';

/** More would not fit in one column of a journal. The report gives them all. */
const MOST_NAMED = 3;

/** What a figure says of a doubtful result, in short lines. None for a good one. */
export function doubtLines(flags: readonly string[] = []): string[] {
  const labels = flags.filter(isDoubt).map(flagLabel);
  if (labels.length === 0) return [];
  const named = labels.slice(0, MOST_NAMED);
  const more = labels.length > named.length ? ', …' : '';
  return [
    t('Doubtful result:'),
    ...named.map((label, i) => label + (i < named.length - 1 ? ',' : more)),
  ];
}
