import type { ReactNode } from 'react';
import { t } from '../../../core/language/translate';
import { isEnabled, shortcutOf, type Command } from './command';
import { useProject } from '../../state/project';

interface Props {
  command: Command;
  pressed?: boolean;
  className?: string;
  /** Shown in place of the icon or the label. */
  children?: ReactNode;
}

export function CommandButton({ command, pressed, className, children }: Props) {
  const enabled = useProject(() => isEnabled(command));
  const Icon = command.icon;
  const label = t(command.label);
  const shortcut = shortcutOf(command);
  const iconOnly = Icon && children === undefined;
  return (
    <button
      className={className ?? (iconOnly ? 'quiet icon' : undefined)}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-label={iconOnly ? label : undefined}
      aria-pressed={pressed}
      disabled={!enabled}
      onClick={() => command.run()}
    >
      {iconOnly ? <Icon /> : (children ?? label)}
    </button>
  );
}
