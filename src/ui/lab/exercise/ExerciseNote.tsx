import { lazy, useState } from 'react';
import { Boundary } from '../../shared/Boundary';
import { Note } from '../../shared/Note';
import { edit, useProject } from '../../state/project';
import { ask } from '../../state/shell';

const ResultsDialog = lazy(() => import('./ResultsDialog'));

async function reveal(): Promise<boolean> {
  const choice = await ask({
    title: 'Reveal the truth?',
    text: 'Finish digitizing first: once you have seen the true values, you cannot unsee them.',
    choices: [{ label: 'Reveal' }],
  });
  if (choice === null) return false;
  edit({ label: 'reveal the truth' }, ({ exercise }) => {
    if (exercise) exercise.revealed = true;
  });
  return true;
}

/** The task and the way to its results, beside a frame that belongs to an exercise. */
export function ExerciseNote({ frameId }: { frameId: string }) {
  const exercise = useProject((state) => state.project.exercise);
  const projectId = useProject((state) => state.id);
  const [openIn, setOpenIn] = useState<string | null>(null);
  if (!exercise?.frameIds.includes(frameId)) return null;

  const show = async (): Promise<void> => {
    if (exercise.revealed || (await reveal())) setOpenIn(projectId);
  };
  return (
    <>
      <Note level="info">
        {exercise.frameIds.length > 1
          ? 'On every frame, mark the X cut-off and click along the X trace to its very end. Then find the wave in Waves.'
          : 'Mark the X cut-off, then click a dozen points on the upper edge of the X trace, to its very end.'}{' '}
        <button className="link" onClick={() => void show()}>
          {exercise.revealed ? 'See your results' : 'Reveal the truth'}
        </button>
      </Note>
      {openIn === projectId && exercise.revealed && (
        <Boundary part="result sheet">
          <ResultsDialog work={exercise} onClose={() => setOpenIn(null)} />
        </Boundary>
      )}
    </>
  );
}
