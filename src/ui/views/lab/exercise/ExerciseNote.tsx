import { lazy, useEffect, useMemo, useRef, useState } from 'react';
import type { Exercise } from '../../../../core/lab/exercise/exercise';
import { phrase, t } from '../../../../core/language/translate';
import { readCode } from '../../../../project/exercise/code';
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

function taskOf(frames: number, settings: Exercise | null): string {
  if (frames > 1)
    return t(
      'On every frame, mark the X [cut-off] and click along the X trace to the end of its [cusp]. Then find the wave in Waves.',
    );
  return settings?.likeFilm
    ? t(
        'Mark the X [cut-off], then the upper edge of the X trace until its [cusp] fades. Then choose Frame → Ground echo points, and mark the X ground echo: the one further right.',
      )
    : t(
        'Mark the X [cut-off], where the trace meets the top. Then click a dozen points on its upper edge, to the end of its [cusp].',
      );
}

/** The task and the way to its results, beside a frame that belongs to an exercise. */
export function ExerciseNote() {
  const exercise = useProject((state) => state.project.exercise);
  const frameId = useProject((state) => state.current?.frame.id ?? '');
  const projectId = useProject((state) => state.id);
  const [openIn, setOpenIn] = useState<string | null>(null);
  const code = exercise?.code;
  const settings = useMemo(() => {
    const read = code === undefined ? null : readCode(code);
    return read?.ok ? read.value : null;
  }, [code]);
  // The results may open from a question that is gone when they close, and cannot take the focus.
  const opener = useRef<HTMLButtonElement>(null);
  const wasOpen = useRef(false);
  useEffect(() => {
    if (wasOpen.current && openIn === null) opener.current?.focus();
    wasOpen.current = openIn !== null;
  }, [openIn]);
  if (!exercise?.frameIds.includes(frameId)) return null;

  const show = async (): Promise<void> => {
    if (exercise.revealed || (await reveal())) setOpenIn(projectId);
  };
  return (
    <>
      <Note level="info">
        <Prose terms={['cutoff', 'cusp']} text={taskOf(exercise.frameIds.length, settings)} />{' '}
        {settings?.byHand && `${t('Automatic scaling is off in this exercise.')} `}
        <button ref={opener} className="link" onClick={() => void show()}>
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
