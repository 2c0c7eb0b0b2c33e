import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function Note({ level, children }: { level: keyof typeof ICONS; children: ReactNode }) {
  const Icon = ICONS[level];
  return (
    <div className={`note ${level}`}>
      <Icon role="img" aria-hidden={false} aria-label={level} />
      <div>{children}</div>
    </div>
  );
}
