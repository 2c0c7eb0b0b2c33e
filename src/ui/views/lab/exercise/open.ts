import { proxy } from 'comlink';
import { t } from '../../../../core/language/translate';
import { freeName } from '../../../../project/document';
import { readCode } from '../../../../project/exercise/code';
import { earlierWork } from '../../../../project/exercise/earlier';
import { describeLinkProblem } from '../../../../project/exercise/messages';
import { exerciseBundle } from '../../../../project/exercise/project';
import { listProjects } from '../../../../project/storage/projects';
import { shownName } from '../../../dialogs/opening/demoName';
import { dateTime } from '../../../widgets/dates';
import { offerProject } from '../../../state/finished';
import { openStoredProject } from '../../../state/library';
import { notify } from '../../../state/notices';
import { awaitingUser, useProject } from '../../../state/project';
import { save } from '../../../state/saving';
import { ask, closeDialog, showView } from '../../../state/shell';
import { runTask } from '../../../state/tasks';
import { labWorker } from '../../../state/workers';

/** Earlier work may be another student's, so it is offered and never opened unasked. */
async function startsAfresh(code: string): Promise<boolean> {
  await save();
  const earlier = await earlierWork(code).catch(() => null);
  if (!earlier) return true;
  const choice = await ask({
    title: t('Continue the earlier work?'),
    text: t(
      'This browser holds work on this exercise: “{name}”, saved on {time} UT. It is kept either way.',
      {
        name: [shownName(earlier.name), earlier.student.trim()].filter(Boolean).join(', '),
        time: dateTime(earlier.savedMs).slice(0, 16),
      },
    ),
    choices: [{ label: t('Start afresh') }, { label: t('Continue that work') }],
  });
  if (choice === 1) {
    if (useProject.getState().id !== earlier.id) await openStoredProject(earlier.id);
    showView('digitize');
  }
  return choice === 0;
}

export async function openCode(code: string): Promise<void> {
  const read = readCode(code);
  if (!read.ok) {
    notify('error', describeLinkProblem(read.problem));
    return;
  }
  closeDialog();
  if (!(await startsAfresh(code))) return;
  const isAwaited = awaitingUser();
  const frames = await runTask(t('Drawing the exercise'), labWorker.stop, (progress) =>
    labWorker.call((worker) => worker.exerciseFrames(read.value, proxy(progress))),
  );
  if (!frames) return;

  // With no storage there are no other projects, and a banner already says so.
  const stored = await listProjects().catch(() => []);
  // The title is stored untranslated, so that it can follow the language.
  const name = freeName(read.value.title, new Set(stored.map((p) => p.name)));
  const left = useProject.getState();
  const opensNow = isAwaited();
  if (!(await offerProject(exerciseBundle(name, code, frames), opensNow)) || !opensNow) return;
  await save();
  if (left.current && stored.some(({ id }) => id === left.id)) {
    notify(
      'info',
      t('The exercise is a new project. “{name}” is kept in the list of projects.', {
        name: shownName(left.project.name),
      }),
    );
  }
}
