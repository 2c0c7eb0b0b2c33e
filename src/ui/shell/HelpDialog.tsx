import { phrase, t } from '../../core/language/translate';
import { VERSION } from '../../core/version';
import { keyName, type Command } from '../widgets/commands/command';
import { CommandButton } from '../widgets/commands/CommandButton';
import { setCharacterKeys, useCharacterKeys } from '../widgets/commands/keyboard';
import { START_GUIDE } from './guide/store';
import { Checkbox } from '../widgets/controls';
import { Dialog } from '../widgets/Dialog';
import { closeDialog } from '../state/shell';
import { ALL_COMMANDS } from './commands';

const GESTURES = [
  [phrase('Add a point, or select one'), phrase('Click')],
  [phrase('Move a point, or pan'), phrase('Drag')],
  [phrase('Select many'), phrase('Shift+drag')],
  [phrase('Delete a point'), phrase('Right-click')],
  [phrase('Zoom'), phrase('Wheel or pinch')],
  [phrase('Pan on a trackpad or screen'), phrase('Two fingers')],
];

const keysOf = ({ keys = [], keysLabel }: Command): string[] =>
  keysLabel
    ? [keysLabel]
    : keys.filter((key) => !/Numpad|Backspace|Shift\+Equal/.test(key)).map(keyName);

function Group({ title, lines }: { title: string; lines: string[][] }) {
  return (
    <section>
      <h3>{t(title)}</h3>
      <dl>
        {lines.map(([label, ...keys]) => (
          <div key={label}>
            <dt>{t(label)}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{t(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function HelpDialog() {
  const characterKeys = useCharacterKeys((state) => state.on);
  return (
    <Dialog wide title={t('Keys and gestures')} onClose={closeDialog}>
      <div className="row">
        <Checkbox
          label={t('Letters, digits and signs work as shortcuts')}
          checked={characterKeys}
          onChange={setCharacterKeys}
        />
        {/* Not first: the dialog would open with the focus on it, and Enter would leave the work. */}
        <CommandButton command={START_GUIDE} />
      </div>
      <div className="help" tabIndex={0}>
        {ALL_COMMANDS.map(({ title, commands }) => (
          <Group
            key={title}
            title={title}
            lines={commands.filter((c) => c.keys).map((c) => [c.label, ...keysOf(c)])}
          />
        ))}
        <Group title={t('On the ionogram')} lines={GESTURES} />
      </div>
      <p className="muted">
        {t('Keys go by their place on a US keyboard, so they work in any layout.')} Ionowave{' '}
        {VERSION}.
      </p>
    </Dialog>
  );
}
