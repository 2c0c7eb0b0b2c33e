import { GRADED_EXERCISES } from '../../../core/lab/exercise/graded';
import { ExerciseForm } from './ExerciseForm';
import { ShareLink } from './ShareLink';

type Name = keyof typeof GRADED_EXERCISES;

const TASKS: Record<Name, string> = {
  cleanTrace: 'One ionogram with the X trace alone. Click along it, and find the layer’s peak.',
  threeTraces: 'One noisy ionogram. Tell X from O, Z and the resonance spikes.',
  clearWave: 'Eleven ionograms with a strong wave in foF2. Find its amplitude and wavelength.',
  waveInNoise: 'Fifteen noisy ionograms with a weak wave in an uneven layer. Is the wave real?',
};

export function Exercises() {
  return (
    <div className="lab-exercises">
      <section className="stack" aria-labelledby="ready-exercises">
        <h2 id="ready-exercises">Four exercises, the easiest first</h2>
        <p className="muted">
          Digitize simulated ionograms, then reveal the truth and see your errors. Each start makes
          a new project, and your other projects stay as they are.
        </p>
        {(Object.keys(TASKS) as Name[]).map((name, i) => {
          const exercise = GRADED_EXERCISES[name];
          return (
            <section key={name} className="exercise-card stack" aria-label={exercise.title}>
              <h3>
                {i + 1}. {exercise.title}
              </h3>
              <p>{TASKS[name]}</p>
              <ShareLink exercise={exercise} />
            </section>
          );
        })}
      </section>
      <ExerciseForm />
    </div>
  );
}
