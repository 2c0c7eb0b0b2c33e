import { t } from '../../../core/language/translate';
import type { Frame } from '../../../project/schema';
import { edit, useProject } from '../../state/project';

export function toggleLeftOut({ id, name, leftOutOfWaves }: Frame): void {
  const label = leftOutOfWaves ? t('put back {name}', { name }) : t('leave out {name}', { name });
  edit({ label, passId: id }, ({ frames }) => {
    for (const each of frames) if (each.id === id) each.leftOutOfWaves = !leftOutOfWaves;
  });
}

/** Of the chosen pass. */
export function putAllBack(): void {
  const { pass, chosen } = useProject.getState();
  const ids = new Set(pass.map(({ frame }) => frame.id));
  edit({ label: t('put the points back'), passId: chosen?.id }, ({ frames }) => {
    for (const frame of frames) if (ids.has(frame.id)) frame.leftOutOfWaves = false;
  });
}
