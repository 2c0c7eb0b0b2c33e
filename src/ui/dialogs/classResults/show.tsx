import { t } from '../../../core/language/translate';
import type { Bundle } from '../../../project/document';
import type { ClassRow } from '../../../project/exercise/classResults';
import { openAsNewProject } from '../../state/library';
import { prompt } from '../../state/shell';
import { runTask } from '../../state/tasks';
import { labWorker } from '../../state/workers';
import { ClassDialog } from './ClassDialog';

/** Marks the students' projects and shows their table. Only one that is opened from it is stored. */
export async function showClass(files: readonly { path: string; bundle: Bundle }[]): Promise<void> {
  const rows = await runTask(t('Marking the class’s work'), labWorker.stop, async (progress) => {
    const marked: ClassRow[] = [];
    for (const { path, bundle } of files) {
      progress(marked.length, files.length);
      const result = await labWorker.call(async (worker) => worker.markProject(bundle.project));
      marked.push({ file: path, result });
    }
    return marked;
  });
  if (!rows) return;
  const chosen = await prompt<number | null>((done) => <ClassDialog rows={rows} onDone={done} />);
  if (chosen !== null) await openAsNewProject(files[chosen].bundle);
}
