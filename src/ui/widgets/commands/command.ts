import type { LucideIcon } from 'lucide-react';

/** Something the user can do. Its button, menu item, shortcut and help line all come from this. */
export interface Command {
  /** A `phrase`: whatever shows it translates it. */
  label: string;
  /** Physical keys, as in `KeyX`, `Shift+KeyX` or `Mod+KeyZ`. Mod is Ctrl, or ⌘ on a Mac. */
  keys?: readonly string[];
  /** How help writes the keys, where listing them would be long. */
  keysLabel?: string;
  icon?: LucideIcon;
  enabled?: () => boolean;
  /** `key` is the one of `keys` that was pressed, if a key was. */
  run: (key?: string) => void;
}

export interface CommandGroup {
  title: string;
  commands: Command[];
}

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

// not-translated: as printed on the keys
const KEY_NAMES: Partial<Record<string, string>> = {
  Mod: /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl',
  Equal: '+',
  Minus: '−',
  BracketLeft: '[',
  BracketRight: ']',
  ArrowLeft: '←',
  ArrowRight: '→',
  Delete: 'Del',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

export const keyName = (key: string): string =>
  key
    .split('+')
    .map((part) => KEY_NAMES[part] ?? part.replace(/^(Key|Digit)/, ''))
    .join('+');

export const shortcutOf = ({ keys, keysLabel }: Command): string =>
  keysLabel ?? (keys ? keyName(keys[0]) : '');
