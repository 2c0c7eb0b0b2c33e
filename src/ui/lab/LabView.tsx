import { create } from 'zustand';
import { Boundary } from '../shared/Boundary';
import { Segments } from '../shared/controls';
import './chart/chart.css';
import { Exercises } from './exercise/Exercises';
import { IonogramLab } from './ionogram/IonogramLab';
import './lab.css';
import { WaveLab } from './wave/WaveLab';

const PARTS = { ionogram: IonogramLab, wave: WaveLab, exercises: Exercises };

const TITLES = [
  ['ionogram', 'One ionogram'],
  ['wave', 'A wave along a pass'],
  ['exercises', 'Exercises'],
] as const;

const usePart = create<{ part: keyof typeof PARTS }>(() => ({ part: 'ionogram' }));

export default function LabView() {
  const { part } = usePart();
  const Part = PARTS[part];
  return (
    <div className="lab">
      <div className="toolbar">
        <Segments
          label="Part of the Lab"
          value={part}
          options={TITLES}
          onChange={(to) => usePart.setState({ part: to })}
        />
        <p className="push muted">
          Everything here is simulated, and leaves your project as it is.
        </p>
      </div>
      <Boundary key={part} part="Lab">
        <Part />
      </Boundary>
    </div>
  );
}
