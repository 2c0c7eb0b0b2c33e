// Finished work is announced, with the way to it. It never takes the user there by itself.
import { t } from '../../core/language/translate';
import type { Bundle } from '../../project/document';
import { heldProject, holdProject, openKey } from './held';
import { openAsNewProject, openHeld } from './library';
import { attempt, notify, type Notice } from './notices';

/** Tells of work done in a project, by name if another is open. `action` runs with it open. */
export function notifyOf(
  key: string,
  level: Notice['level'],
  text: string,
  details: string[] = [],
  action?: Notice['action'],
): void {
  const held = heldProject(key);
  if (!held) return;
  const isOpen = key === openKey();
  const run = (): void =>
    attempt(t('The project could not be opened.'), async () => {
      if (key === openKey() || (await openHeld(key))) action?.run();
    });
  const label = action?.label ?? (isOpen ? null : t('Open it'));
  const named = isOpen ? text : t('In “{name}”: {text}', { name: held.project.name, text });
  notify(level, named, details, label === null ? undefined : { label, run });
}

/** Opens a project that took a while to make, unless the user has gone on to something else. */
export async function offerProject(bundle: Bundle, isAwaited: boolean): Promise<string | null> {
  if (isAwaited) return (await openAsNewProject(bundle)) ? openKey() : null;
  const key = holdProject(bundle);
  notifyOf(key, 'info', t('The project is ready.'));
  return key;
}
