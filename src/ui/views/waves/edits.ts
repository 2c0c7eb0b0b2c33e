import { t } from '../../../core/language/translate';
import type { Frame, Settings } from '../../../project/schema';
import { edit, editSettings } from '../../state/project';

export const changeWaves = (part: Partial<Settings['waves']>, gesture?: string): void =>
  editSettings(
    t('change the wave fit'),
    (settings) => Object.assign(settings.waves, part),
    gesture,
  );

export function toggleLeftOut({ id, name, leftOutOfWaves }: Frame): void {
  const label = leftOutOfWaves ? t('put back {name}', { name }) : t('leave out {name}', { name });
  edit({ label }, ({ frames }) => {
    for (const each of frames) if (each.id === id) each.leftOutOfWaves = !leftOutOfWaves;
  });
}

export const putAllBack = (): void =>
  edit({ label: t('put the points back') }, ({ frames }) => {
    for (const frame of frames) frame.leftOutOfWaves = false;
  });
