import * as Primitive from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import { t } from '../../core/language/translate';
import { isEnabled, shortcutOf, type Command } from './commands/command';
import { popupContainer } from './popups';

type Groups = Command[][] | (() => Command[][]);

/** Rendered only while the menu is open, so that each command's state is read as it opens. */
function Items({ groups }: { groups: Groups }) {
  return (typeof groups === 'function' ? groups() : groups).map((commands, group) => (
    <Primitive.Group key={group} className="menu-group">
      {commands.map((command, i) => (
        <Primitive.Item
          key={i}
          className="menu-item"
          disabled={!isEnabled(command)}
          onSelect={() => command.run()}
        >
          {t(command.label)}
          {command.keys && <kbd aria-hidden>{shortcutOf(command)}</kbd>}
        </Primitive.Item>
      ))}
    </Primitive.Group>
  ));
}

export function Menu({ label, groups }: { label: string; groups: Groups }) {
  return (
    <Primitive.Root modal={false}>
      <Primitive.Trigger className="quiet">
        {label}
        <ChevronDown />
      </Primitive.Trigger>
      <Primitive.Portal container={popupContainer()}>
        <Primitive.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          <Items groups={groups} />
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
