import { t } from '../../core/language/translate';
import type { Result } from '../../core/result';
import { describeExportProblem, type ExportProblem } from '../../project/export/messages';
import type { Settings } from '../../project/schema';
import { download } from './download';
import { causeOf, notify, type Notice } from './notices';
import { runTask } from './tasks';
import { exportWorker } from './workers/export';

const LONGEST_STEM = 60;

export interface Made {
  blob: Blob;
  fileName: string;
  notes: ExportProblem[];
}

export type Maker = (signal: AbortSignal) => Promise<Result<Made, ExportProblem>>;

export type Outcome = Omit<Notice, 'id'>;

/** `orbit 7329-traces.csv`, short enough for any file system. */
export const fileNameOf = (owner: string, ending: string): string =>
  `${Array.from(owner.trim()).slice(0, LONGEST_STEM).join('') || 'Ionowave'}-${ending}`;

/** Begins the ending of a wave export's name, so that one quantity's files spare another's. */
export const quantityTag = ({ quantity, heightKm }: Settings['waves']): string =>
  quantity === 'fn' || quantity === 'ne' ? `${quantity}-${heightKm}km-` : `${quantity}-`;

export const figureNameOf = (owner: string, label: string, extension: string, tag = ''): string =>
  fileNameOf(owner, `${tag}${label.toLowerCase().replace(/[^\p{L}\d]+/gu, '-')}.${extension}`);

/** Makes a file under the progress bar and downloads it. Null means that the user cancelled. */
export async function runExport(make: Maker): Promise<Outcome | null> {
  const control = new AbortController();
  const cancel = (): void => {
    control.abort();
    exportWorker.stop();
  };
  try {
    const made = await runTask(t('Exporting'), cancel, () => make(control.signal));
    if (!made || control.signal.aborted) return null;
    if (!made.ok) {
      const details = [describeExportProblem(made.problem)];
      return { level: 'warning', text: t('There is nothing to export.'), details };
    }
    const { blob, fileName, notes } = made.value;
    download(blob, fileName);
    const details = notes.map(describeExportProblem);
    return {
      level: notes.length > 0 ? 'warning' : 'info',
      text: t('Exported “{name}”.', { name: fileName }),
      details,
    };
  } catch (error) {
    return { level: 'error', text: t('The export failed.'), details: [causeOf(error)] };
  }
}

export function announce(outcome: Outcome | null): void {
  if (outcome) notify(outcome.level, outcome.text, outcome.details);
}
