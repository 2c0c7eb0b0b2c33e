import { lazy, useState } from 'react';
import { phrase, t } from '../../../../core/language/translate';
import { Boundary } from '../../../widgets/Boundary';
import { Note } from '../../../widgets/Note';
import { edit, useProject } from '../../../state/project';
import { ask } from '../../../state/shell';
import { Prose } from '../Prose';

const ResultsDialog = lazy(() => import('./ResultsDialog'));

async function reveal(): Promise<boolean> {
  const choice = await ask({
    title: t('Reveal the truth?'),
    text: t('Finish digitizing first: once you have seen the true values, you cannot unsee them.'),
    choices: [{ label: t('Reveal') }],
  });
  if (choice === null) return false;
  edit({ label: phrase('reveal the truth') }, ({ exercise }) => {
    if (exercise) exercise.revealed = true;
  });
  return true;
}

/** The task and the way to its results, beside a frame that belongs to an exercise. */
export function ExerciseNote() {
  const exercise = useProject((state) => state.project.exercise);
  const frameId = useProject((state) => state.current?.frame.id ?? '');
  const projectId = useProject((state) => state.id);
  const [openIn, setOpenIn] = useState<string | null>(null);
  if (!exercise?.frameIds.includes(frameId)) return null;

  const show = async (): Promise<void> => {
    if (exercise.revealed || (await reveal())) setOpenIn(projectId);
  };
  return (
    <>
      <Note level="info">
        <Prose
          terms={['cutoff', 'cusp']}
          text={
            exercise.frameIds.length > 1
              ? t(
                  'On every frame, mark the X [cut-off] and click along the X trace to the end of its [cusp]. Then find the wave in Waves.',
                )
              : t(
                  'Mark the X [cut-off], where the trace meets the top. Then click a dozen points on its upper edge, to the end of its [cusp].',
                )
          }
        />{' '}
        <button className="link" onClick={() => void show()}>
          {exercise.revealed ? t('See your results') : t('Reveal the truth')}
        </button>
      </Note>
      {openIn === projectId && exercise.revealed && (
        <Boundary part="results">
          <ResultsDialog work={exercise} onClose={() => setOpenIn(null)} />
        </Boundary>
      )}
    </>
  );
}
