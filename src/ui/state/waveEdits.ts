import { t } from '../../core/language/translate';
import type { Settings } from '../../project/schema';
import { editSettings } from './project';

export const changeWaves = (part: Partial<Settings['waves']>, gesture?: string): void =>
  editSettings(
    t('change the wave fit'),
    (settings) => Object.assign(settings.waves, part),
    gesture,
  );
