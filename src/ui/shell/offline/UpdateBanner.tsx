import { t } from '../../../core/language/translate';
import { Note } from '../../widgets/Note';
import { attempt } from '../../state/notices';
import { applyUpdate, useOffline } from './updates';

export function UpdateBanner() {
  const update = useOffline((state) => state.update);
  if (!update) return null;
  return (
    <Note level="info">
      {update === 'waiting'
        ? t('A new version of Ionowave is ready. Your project is kept; its undo history is not.')
        : t(
            'Another tab has updated Ionowave. Views that this tab has not opened yet need the update.',
          )}
      <button onClick={() => attempt(t('The update could not be applied.'), applyUpdate)}>
        {t('Update now')}
      </button>
      <button onClick={() => useOffline.setState({ update: null })}>{t('Later')}</button>
    </Note>
  );
}
