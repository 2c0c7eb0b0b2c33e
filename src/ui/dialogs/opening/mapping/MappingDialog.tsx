import { useState, type ReactNode } from 'react';
import { plural, t } from '../../../../core/language/translate';
import { describeOpenProblem } from '../../../../project/opening/messages';
import { baseName, type Opened } from '../../../../project/opening/opened';
import { Checkbox } from '../../../widgets/controls';
import { Dialog } from '../../../widgets/Dialog';
import { Note } from '../../../widgets/Note';
import { causeOf } from '../../../state/notices';
import './mapping.css';

export interface MappingProps<File> {
  /** The file to map, then any others laid out like it. */
  files: File[];
  /** Takes what was read of the first file, or of all. Skipped files give nothing. */
  done: (answer: { opened: Opened[]; count: number }) => void;
}

interface Props<File> extends MappingProps<File> {
  /** Null until the mapping is complete. */
  read: ((file: File) => Promise<Opened>) | null;
  children: ReactNode;
}

/** The frame of a mapping step. A mapping that reads nothing keeps it open, with the cause. */
export function MappingDialog<File extends { path: string }>({
  files,
  done,
  read,
  children,
}: Props<File>) {
  const [forAll, setForAll] = useState(true);
  const [failure, setFailure] = useState<string | null>(null);
  const chosen = forAll ? files : files.slice(0, 1);
  const skip = (): void => done({ opened: [], count: chosen.length });

  async function open(): Promise<void> {
    if (!read) return;
    const opened = await Promise.all(chosen.map(read));
    const [first] = opened;
    if (first.kind === 'refused') setFailure(describeOpenProblem(first.path, first.problem));
    else done({ opened, count: chosen.length });
  }

  return (
    <Dialog wide title={t('What is in {file}?', { file: baseName(files[0].path) })} onClose={skip}>
      {children}
      <div role="alert">{failure !== null && <Note level="error">{failure}</Note>}</div>
      <div className="row">
        {files.length > 1 && (
          <Checkbox
            label={plural(
              files.length - 1,
              'The same for {count} more file like it',
              'The same for {count} more files like it',
            )}
            checked={forAll}
            onChange={setForAll}
          />
        )}
        <span className="push muted" role="status">
          {!read && t('Some fields still need a choice.')}
        </span>
        <button onClick={skip}>{t('Skip')}</button>
        <button
          className="primary"
          disabled={!read}
          onClick={() => void open().catch((error: unknown) => setFailure(causeOf(error)))}
        >
          {t('Open')}
        </button>
      </div>
    </Dialog>
  );
}
