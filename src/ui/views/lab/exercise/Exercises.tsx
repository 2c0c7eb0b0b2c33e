import { GRADED_EXERCISES, shownTitle } from '../../../../core/lab/exercise/graded';
import { phrase, t } from '../../../../core/language/translate';
import { ExerciseForm } from './ExerciseForm';
import { ForTheClass } from './ForTheClass';
import { ShareLink } from './ShareLink';

type Name = keyof typeof GRADED_EXERCISES;

const TASKS: Record<Name, string> = {
  cleanTrace: phrase(
    'One ionogram with the X trace alone. Click along it, and find the layer’s peak.',
  ),
  threeTraces: phrase('One noisy ionogram. Tell X from O, Z and the resonance spikes.'),
  likeFilm: phrase(
    'One ionogram with thick, fading echoes. The ground echo helps to find the peak.',
  ),
  clearWave: phrase(
    'Eleven ionograms with a strong wave in foF2. Find its amplitude and wavelength.',
  ),
  waveInNoise: phrase(
    'Fifteen noisy ionograms with a weak wave in an uneven layer. Is the wave real?',
  ),
};

export function Exercises() {
  return (
    <div className="lab-exercises">
      <section className="stack" aria-labelledby="ready-exercises">
        <h2 id="ready-exercises">{t('Five exercises, the easiest first')}</h2>
        <p className="muted">
          {t(
            'Digitize simulated ionograms, then reveal the truth and see your errors. Each start makes a new project, and your other projects stay as they are.',
          )}
        </p>
        {(Object.keys(TASKS) as Name[]).map((name, i) => {
          const exercise = GRADED_EXERCISES[name];
          return (
            <section key={name} className="exercise-card stack" aria-label={shownTitle(exercise)}>
              <h3>
                {i + 1}. {shownTitle(exercise)}
              </h3>
              <p>{t(TASKS[name])}</p>
              <ShareLink exercise={exercise} />
            </section>
          );
        })}
      </section>
      <div className="stack">
        <ExerciseForm />
        <ForTheClass />
      </div>
    </div>
  );
}
