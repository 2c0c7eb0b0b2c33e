import { t } from '../../../../../core/language/translate';
import { countPoints } from '../../../../../project/exercise/project';
import { useProject } from '../../../../state/project';

/** How much of the open exercise is the program's work. */
export function Origins() {
  const { automatic, corrected, total } = countPoints(useProject((state) => state.project));
  return (
    <p>
      {t('Points found by the program: {automatic} of {total}.', { automatic, total })}{' '}
      {corrected > 0 && t('Of those, moved or changed by hand: {corrected}.', { corrected })}
    </p>
  );
}
