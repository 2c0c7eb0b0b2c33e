import { proxy } from 'comlink';
import { shownTitle } from '../../../../core/lab/exercise/graded';
import { t } from '../../../../core/language/translate';
import { freeName } from '../../../../project/document';
import { readCode } from '../../../../project/exercise/code';
import { describeLinkProblem } from '../../../../project/exercise/messages';
import { exerciseBundle } from '../../../../project/exercise/project';
import { listProjects } from '../../../../project/storage/projects';
import { offerProject } from '../../../state/finished';
import { notify } from '../../../state/notices';
import { awaitingUser, useProject } from '../../../state/project';
import { save } from '../../../state/saving';
import { closeDialog } from '../../../state/shell';
import { runTask } from '../../../state/tasks';
import { labWorker } from '../../../state/workers';

/** Every opening is a new project, so that the next student at a computer starts afresh. */
export async function openCode(code: string): Promise<void> {
  const read = readCode(code);
  if (!read.ok) {
    notify('error', describeLinkProblem(read.problem));
    return;
  }
  closeDialog();
  const isAwaited = awaitingUser();
  const frames = await runTask(t('Drawing the exercise'), labWorker.stop, (progress) =>
    labWorker.call((worker) => worker.exerciseFrames(read.value, proxy(progress))),
  );
  if (!frames) return;

  // With no storage there are no other projects, and a banner already says so.
  const stored = await listProjects().catch(() => []);
  const name = freeName(
    t('Exercise: {title}', { title: shownTitle(read.value) }),
    new Set(stored.map((p) => p.name)),
  );
  const left = useProject.getState();
  const opensNow = isAwaited();
  if (!(await offerProject(exerciseBundle(name, code, frames), opensNow)) || !opensNow) return;
  await save();
  if (left.current && stored.some(({ id }) => id === left.id)) {
    notify(
      'info',
      t('The exercise is a new project. “{name}” is kept in the list of projects.', {
        name: left.project.name,
      }),
    );
  }
}
