import { VERSION } from '../../core/version';
import { keyName, type Command } from '../commands/command';
import { Dialog } from '../shared/Dialog';
import { closeDialog } from '../state/shell';
import { ALL_COMMANDS } from './commands';

const GESTURES = [
  ['Add a point, or select one', 'Click'],
  ['Move a point, or pan', 'Drag'],
  ['Select many', 'Shift+drag'],
  ['Delete a point', 'Right-click'],
  ['Zoom', 'Wheel or pinch'],
  ['Pan on a trackpad or screen', 'Two fingers'],
];

const keysOf = ({ keys = [], keysLabel }: Command): string[] =>
  keysLabel
    ? [keysLabel]
    : keys.filter((key) => !/Numpad|Backspace|Shift\+Equal/.test(key)).map(keyName);

function Group({ title, lines }: { title: string; lines: string[][] }) {
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {lines.map(([label, ...keys]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpDialog() {
  return (
    <Dialog wide title="Keys and gestures" onClose={closeDialog}>
      <div className="help" tabIndex={0}>
        {ALL_COMMANDS.map(({ title, commands }) => (
          <Group
            key={title}
            title={title}
            lines={commands.filter((c) => c.keys).map((c) => [c.label, ...keysOf(c)])}
          />
        ))}
        <Group title="On the ionogram" lines={GESTURES} />
      </div>
      <p className="muted">
        Keys go by their place on a US keyboard, so they work in any layout. Ionowave {VERSION}.
      </p>
    </Dialog>
  );
}
