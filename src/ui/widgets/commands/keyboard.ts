import { create } from 'zustand';
import { recall, remember } from '../../state/preferences';
import { isEnabled, type Command } from './command';

/** Keys that a focused control needs for itself. not-translated: selectors */
const CONTROL_KEYS: [selector: string, keys: RegExp][] = [
  ['[role=dialog], [role=menu]', /./],
  ['textarea, input:not([type=checkbox], [type=radio], [type=range])', /^(?!Mod\+Key[SO]$)/],
  ['select, input', /Arrow|Page|Home|End|Space|Enter/],
  ['button, summary, a', /^(Space|Enter)$/],
  ['[role=group][tabindex]', /^(Space|ArrowUp|ArrowDown)$/],
];

const UNDO_KEYS = /^Mod\+(Shift\+)?Key[ZY]$/;

/** Speech input types letters by accident, so shortcuts that are a bare character can be off. */
export const useCharacterKeys = create<{ on: boolean }>(() => ({
  on: recall('characterKeys') !== 'false',
}));

export function setCharacterKeys(on: boolean): void {
  remember('characterKeys', String(on));
  useCharacterKeys.setState({ on });
}

const isCharacter = (key: string): boolean =>
  /^(Shift\+)?(Key|Digit|Bracket|Slash|Minus|Equal|Numpad(?!Enter))/.test(key);

/**
 * Keys go by their place on the keyboard, so they work on any layout. With Ctrl a Latin letter
 * goes by its name instead, so that Ctrl+Z is undo on German and French keyboards too.
 */
function keyOf(event: KeyboardEvent): string {
  const mod = event.ctrlKey || event.metaKey;
  if (event.key === '?' && !mod) return 'Shift+Slash';
  const code = mod && /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
  return `${mod ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${event.shiftKey ? 'Shift+' : ''}${code}`;
}

export function listenForKeys(activeCommands: () => Command[]): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented) return;
    const key = keyOf(event);
    if (isCharacter(key) && !useCharacterKeys.getState().on) return;
    const target = event.target instanceof Element ? event.target : document.body;
    // Once a field's text is entered, undo is the project's. The browser's would change only the text.
    const undoesEntry = target.matches('[data-entered]') && UNDO_KEYS.test(key);
    if (undoesEntry) event.preventDefault();
    if (undoesEntry && target.closest('[role=dialog]:not(:has([data-undoable]))')) return;
    if (
      !undoesEntry &&
      CONTROL_KEYS.some(([selector, keys]) => target.closest(selector) && keys.test(key))
    )
      return;
    const bound = activeCommands().filter((command) => command.keys?.includes(key));
    if (bound.length > 0) event.preventDefault();
    bound.find(isEnabled)?.run(key);
  });
}
