import { plural, t } from '../../../core/language/translate';
import { TRENDS } from '../../../core/waves/types';
import { TREND_NAMES } from '../../figures/waves/labels';
import { JOIN_PASS, openPass, passTitle, renamePass } from '../../state/passes';
import { useProject } from '../../state/project';
import { changeWaves } from '../../state/waveEdits';
import { CommandButton } from '../../widgets/commands/CommandButton';
import { Segments } from '../../widgets/controls';
import { TextField } from '../../widgets/fields';
import { Note } from '../../widgets/Note';
import { translated } from '../../widgets/options';
import { QuantityChoice } from '../../widgets/QuantityChoice';

const TREND_CHOICES = TRENDS.map((trend) => [trend, TREND_NAMES[trend]] as const);

export function PassControls() {
  const { trend, quantity } = useProject((state) => state.project.settings.waves);
  const chosen = useProject((state) => state.chosen);
  const untimed = useProject((state) => state.passes.find(({ number }) => number === null));
  return (
    <aside className="stack" aria-label={t('Wave settings')}>
      <QuantityChoice />
      {quantity !== 'column' && (
        <Segments
          titled
          label={t('Trend')}
          value={trend}
          term="trend"
          options={translated(TREND_CHOICES)}
          onChange={(to) => changeWaves({ trend: to })}
        />
      )}
      <p className="muted">{t('Every pass is fitted as in Waves, over its own range.')}</p>
      {chosen && chosen !== untimed && (
        <section className="stack" key={chosen.id}>
          <h2>{passTitle({ ...chosen, name: '' })}</h2>
          <TextField
            label={t('Name of the pass')}
            value={chosen.name}
            onCommit={(name) => renamePass(chosen, name)}
            onClear={() => renamePass(chosen, '')}
          />
          <button onClick={() => openPass(chosen, 'waves')}>{t('Open its waves')}</button>
          <button onClick={() => openPass(chosen, 'section')}>{t('Open its section')}</button>
          <CommandButton command={JOIN_PASS} />
          <p className="muted">{t('To split a pass, choose a frame and use the Project menu.')}</p>
        </section>
      )}
      {untimed && (
        <Note level="warning">
          {plural(
            untimed.entries.length,
            '{count} frame has no time, and is in no pass.',
            '{count} frames have no time, and are in no pass.',
          )}{' '}
          <button className="link" onClick={() => openPass(untimed, 'digitize')}>
            {t('Show them')}
          </button>
        </Note>
      )}
    </aside>
  );
}
