import type { ReactNode } from 'react';
import { t } from '../../core/language/translate';
import type { Frame } from '../../project/schema';
import { openFrame, selectFrame, useProject } from '../state/project';
import { Select } from './controls';
import { clockTime } from './dates';

interface Props {
  /** What tells each sounding from the rest on the plot, by its frame's name. */
  details: ReadonlyMap<string, string>;
  /** More to do with the chosen one. */
  children?: (frame: Frame) => ReactNode;
}

/** The keyboard's way to what a click on a plot of the pass does. */
export function SoundingPicker({ details, children }: Props) {
  const pass = useProject((state) => state.pass);
  const current = useProject((state) => state.current);
  const options = pass.flatMap(({ frame, place }) => {
    if (!place) return [];
    const parts = [clockTime(place.timeMs), details.get(frame.name) ?? []].flat();
    return [[frame.id, parts.join(' · ')] as const];
  });
  const frame = (current?.place ? current : pass.find(({ place }) => place))?.frame;
  if (!frame) return null;
  return (
    <div className="stack">
      <Select label={t('Sounding')} value={frame.id} options={options} onChange={selectFrame} />
      {children?.(frame)}
      <button onClick={() => openFrame(frame.id)}>{t('Open its ionogram')}</button>
    </div>
  );
}
