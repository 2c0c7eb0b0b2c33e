import { t } from '../../core/language/translate';
import type { ProjectPass } from '../../project/derived/passes';
import { choosePass, passTitle } from '../state/passes';
import { useProject } from '../state/project';
import { Select } from './controls';
import { clockTime, dateOf } from './dates';

function optionText(pass: ProjectPass): string {
  const { timeMs } = pass.entries[0].frame.attributes;
  if (timeMs === null) return passTitle(pass);
  return `${pass.number} · ${pass.name || `${dateOf(timeMs)} ${clockTime(timeMs).slice(0, 5)}`}`;
}

/** Nothing in a project with one pass. */
export function PassPicker({ bare }: { bare?: boolean }) {
  const passes = useProject((state) => state.passes);
  const chosen = useProject((state) => state.chosen);
  if (!chosen || passes.length < 2) return null;
  return (
    <div className="pass-picker">
      <Select
        label={t('Pass')}
        bare={bare}
        value={chosen.id}
        options={passes.map((pass) => [pass.id, optionText(pass)])}
        onChange={(id) => choosePass({ id })}
      />
    </div>
  );
}
