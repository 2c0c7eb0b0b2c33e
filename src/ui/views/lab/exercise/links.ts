import { t } from '../../../../core/language/translate';
import { codeIn } from '../../../../project/exercise/fragment';
import { attempt } from '../../../state/notices';

/** The code whose exercise is being made, so that one click too many makes no second project. */
let opening: string | null = null;

export const openExercise = (code: string): void =>
  attempt(t('The exercise could not be opened.'), async () => {
    if (opening === code) return;
    opening = code;
    try {
      await (await import('./open')).openCode(code);
    } finally {
      opening = null;
    }
    // Left in the address, the link would start the exercise afresh on every reload.
    if (codeIn(location.hash) === code) {
      history.replaceState(null, '', location.pathname + location.search);
    }
  });

/** Opens the exercise in the page's address, now and whenever another link is followed. */
export function followExerciseLinks(): void {
  const follow = (): void => {
    const code = codeIn(location.hash);
    if (code !== null) openExercise(code);
  };
  addEventListener('hashchange', follow);
  follow();
}
