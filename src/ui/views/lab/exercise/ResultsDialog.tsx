import { useMemo, useState } from 'react';
import type { Exercise } from '../../../../core/lab/exercise/exercise';
import { phrase, t } from '../../../../core/language/translate';
import { waveSettings } from '../../../../project/derived/series';
import { readCode } from '../../../../project/exercise/code';
import { describeLinkProblem } from '../../../../project/exercise/messages';
import { attemptsOf } from '../../../../project/exercise/project';
import type { ExerciseWork } from '../../../../project/schema';
import { Select } from '../../../widgets/controls';
import { Dialog } from '../../../widgets/Dialog';
import { Note } from '../../../widgets/Note';
import { useHeld } from '../../../state/heldWavelengths';
import { edit, useProject } from '../../../state/project';
import { useInvertedPass, useJob } from '../../../state/usePassResult';
import { labWorker } from '../../../state/workers';
import '../chart/chart.css';
import { FrameReport } from './report/FrameReport';
import { Origins } from './report/Origins';
import './report/report.css';
import { downloadSheet } from './report/sheet';
import { Summary } from './report/Summary';

const LONGEST_NAME = 100;

const setStudent = (student: string): void =>
  edit({ label: phrase('enter your name'), gesture: 'student' }, ({ exercise }) => {
    if (exercise) exercise.student = student;
  });

function Results({ work, exercise }: { work: ExerciseWork; exercise: Exercise }) {
  const pass = useInvertedPass();
  const settings = useProject((state) => state.project.settings);
  const { held } = useHeld();
  const currentId = useProject((state) => state.current?.frame.id);
  const [shown, setShown] = useState(Math.max(0, work.frameIds.indexOf(currentId ?? '')));
  // Typing a name is an edit too, so the marking is of the pass as the dialog first saw it.
  const [marked, setMarked] = useState(pass);
  if (pass && !marked) setMarked(pass);
  const { result: marking, busy } = useJob(
    useMemo(() => {
      if (!marked) return null;
      const attempts = attemptsOf(work.frameIds, marked, settings);
      const choices = {
        ...waveSettings(settings),
        heldWavelengths: held.slice(0, settings.waves.harmonics),
      };
      return () => labWorker.call((worker) => worker.markExercise(exercise, attempts, choices));
    }, [marked, work.frameIds, exercise, settings, held]),
  );
  if (!marking || busy)
    return (
      <p role="status" aria-busy>
        {t('Comparing your work with the truth…')}
      </p>
    );

  const numbers = marking.frames.map((_, i) => [i, String(i + 1)] as const);
  return (
    <>
      <div className="row">
        <label className="field grow">
          {t('Your name, for the sheet')}
          <input
            value={work.student}
            maxLength={LONGEST_NAME}
            autoComplete="off"
            onChange={(event) => setStudent(event.target.value)}
          />
        </label>
        <button className="primary" onClick={() => downloadSheet(exercise, work, marking)}>
          {t('Download the result sheet')}
        </button>
      </div>
      <div className="report" tabIndex={0} role="group" aria-label={t('Your errors')}>
        <Origins />
        <Summary marking={marking} method={settings.inversion.method} />
        {numbers.length > 1 && (
          <div className="row">
            <Select label={t('Ionogram')} value={shown} options={numbers} onChange={setShown} />
          </div>
        )}
        <FrameReport frame={marking.frames[Math.min(shown, numbers.length - 1)]} />
      </div>
    </>
  );
}

export default function ResultsDialog(props: { work: ExerciseWork; onClose: () => void }) {
  const { work, onClose } = props;
  const read = useMemo(() => readCode(work.code), [work.code]);
  return (
    <Dialog wide title={t('Your results against the truth')} onClose={onClose}>
      {read.ok ? (
        <Results work={work} exercise={read.value} />
      ) : (
        <Note level="error">{describeLinkProblem(read.problem)}</Note>
      )}
    </Dialog>
  );
}
