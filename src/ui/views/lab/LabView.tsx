import { create } from 'zustand';
import { t } from '../../../core/language/translate';
import { Boundary } from '../../widgets/Boundary';
import { Segments } from '../../widgets/controls';
import './chart/chart.css';
import { Exercises } from './exercise/Exercises';
import { IonogramLab } from './ionogram/IonogramLab';
import './lab.css';
import { WaveLab } from './wave/WaveLab';

const PARTS = { ionogram: IonogramLab, wave: WaveLab, exercises: Exercises };

const usePart = create<{ part: keyof typeof PARTS }>(() => ({ part: 'ionogram' }));

export default function LabView() {
  const { part } = usePart();
  const Part = PARTS[part];
  return (
    <div className="lab">
      <h1 className="hidden">{t('Lab')}</h1>
      <div className="toolbar">
        <Segments<keyof typeof PARTS>
          label={t('Part of the Lab')}
          value={part}
          options={[
            ['ionogram', t('One ionogram')],
            ['wave', t('A wave along a pass')],
            ['exercises', t('Exercises')],
          ]}
          onChange={(to) => usePart.setState({ part: to })}
        />
        <p className="push muted">
          {t('Everything here is simulated, and leaves your project as it is.')}
        </p>
      </div>
      <Boundary key={part} part={part}>
        <Part />
      </Boundary>
    </div>
  );
}
