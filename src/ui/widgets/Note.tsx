import { phrase, t } from '../../core/language/translate';

import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
const NAMES = { info: phrase('information'), warning: phrase('warning'), error: phrase('error') };

export function Note({ level, children }: { level: keyof typeof ICONS; children: ReactNode }) {
  const Icon = ICONS[level];
  return (
    <div className={`note ${level}`}>
      <Icon role="img" aria-hidden={false} aria-label={t(NAMES[level])} />
      <div>{children}</div>
    </div>
  );
}
