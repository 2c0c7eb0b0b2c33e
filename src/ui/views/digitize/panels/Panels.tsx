import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ComponentType } from 'react';
import { phrase, t } from '../../../../core/language/translate';
import type { PassEntry } from '../../../../project/derived/pass';
import { showPanel, useEditor, type Panel } from '../editor';
import { CalibrationPanel } from './CalibrationPanel';
import { ImagePanel } from './ImagePanel';
import { MethodPanel } from './MethodPanel';
import { PointsPanel } from './PointsPanel';
import { SoundingPanel } from './SoundingPanel';
import './panels.css';

const PANELS: Record<Panel, { title: string; Content: ComponentType<{ entry: PassEntry }> }> = {
  sounding: { title: phrase('Time and place'), Content: SoundingPanel },
  calibration: { title: phrase('Calibration'), Content: CalibrationPanel },
  points: { title: phrase('Points'), Content: PointsPanel },
  image: { title: phrase('Image'), Content: ImagePanel },
  method: { title: phrase('Method'), Content: MethodPanel },
};

/** The forms under the ionogram. They fold away to give it the room. */
export function Panels({ entry }: { entry: PassEntry }) {
  const open = useEditor((state) => state.panel);
  const shown = open && PANELS[open];
  return (
    <div className="panels">
      <div className="tabs">
        {(Object.keys(PANELS) as Panel[]).map((panel) => (
          <button key={panel} aria-pressed={panel === open} onClick={() => showPanel(panel)}>
            {t(PANELS[panel].title)}
          </button>
        ))}
        <button
          className="quiet icon push"
          aria-label={open ? t('Hide the panel') : t('Show the panel')}
          onClick={() => showPanel(open ? null : 'sounding')}
        >
          {open ? <ChevronDown /> : <ChevronUp />}
        </button>
      </div>
      {shown && (
        <section className="panel" aria-label={t(shown.title)}>
          <shown.Content key={entry.frame.id} entry={entry} />
        </section>
      )}
    </div>
  );
}
