import { phrase, plural, t } from '../../../core/language/translate';
import { indicesAt, type IndexTable } from '../../../core/models/iri/indexFile';
import { notifyOf } from '../../state/finished';
import { editHeld } from '../../state/held';

/** Gives the frames the solar indices of a user's own table, where that is better than the built-in one. */
export function takeIndices(key: string, table: IndexTable): void {
  let [count, forecasts] = [0, 0];
  editHeld(key, { label: phrase('set the solar indices') }, ({ frames }) => {
    for (const { attributes } of frames) {
      const found = attributes.timeMs === null ? null : indicesAt(table, attributes.timeMs);
      if (!found) continue;
      Object.assign(attributes, { rz12: found.rz12, ig12: found.ig12 });
      count++;
      if (found.firstForecastMonth !== undefined) forecasts++;
    }
  });
  if (count === 0) {
    notifyOf(
      key,
      'warning',
      t(
        'The solar indices cover no frame of this project. Open the frames first, then the indices.',
      ),
    );
    return;
  }
  const text = plural(
    count,
    'Solar indices were set for {count} frame.',
    'Solar indices were set for {count} frames.',
  );
  if (forecasts === 0) notifyOf(key, 'info', text);
  else
    notifyOf(key, 'warning', text, [
      t('Those that are only a forecast: {count}.', { count: forecasts }),
    ]);
}
