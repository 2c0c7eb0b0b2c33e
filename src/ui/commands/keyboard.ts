import { isEnabled, type Command } from './command';

/** Keys that a focused control needs for itself. not-translated: selectors */
const CONTROL_KEYS: [selector: string, keys: RegExp][] = [
  ['[role=dialog], [role=menu]', /./],
  ['textarea, input:not([type=checkbox], [type=radio], [type=range])', /^(?!Mod\+Key[SO]$)/],
  ['select, input', /Arrow|Page|Home|End|Space|Enter/],
  ['button, summary, a', /^(Space|Enter)$/],
];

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
    const target = event.target instanceof Element ? event.target : document.body;
    if (CONTROL_KEYS.some(([selector, keys]) => target.closest(selector) && keys.test(key))) return;
    const bound = activeCommands().filter((command) => command.keys?.includes(key));
    if (bound.length > 0) event.preventDefault();
    bound.find(isEnabled)?.run(key);
  });
}
