import { isGradedTitle } from '../../../core/lab/exercise/graded';
import { phrase, t } from '../../../core/language/translate';

export const DEMO_NAME = phrase('Demo pass');

/** A user's own name for a project is never translated. */
export function shownName(name: string): string {
  const stem = name.replace(/ \(\d+\)$/, '');
  return stem === DEMO_NAME || isGradedTitle(stem) ? t(stem) + name.slice(stem.length) : name;
}
