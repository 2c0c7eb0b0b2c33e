import { useState, type ReactNode } from 'react';
import { describeOpenProblem } from '../../../project/opening/messages';
import { baseName, type Opened } from '../../../project/opening/opened';
import { Checkbox, Select } from '../../shared/controls';
import { Dialog } from '../../shared/Dialog';
import { counted } from '../../shared/format';
import { Note } from '../../shared/Note';
import { causeOf } from '../../state/notices';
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
    <Dialog wide title={`What is in ${baseName(files[0].path)}?`} onClose={skip}>
      {children}
      <div role="alert">{failure !== null && <Note level="error">{failure}</Note>}</div>
      <div className="row">
        {files.length > 1 && (
          <Checkbox
            label={`The same for ${counted(files.length - 1, 'more file')} like it`}
            checked={forAll}
            onChange={setForAll}
          />
        )}
        <button className="push" onClick={skip}>
          Skip
        </button>
        <button
          className="primary"
          disabled={!read}
          onClick={() => void open().catch((error: unknown) => setFailure(causeOf(error)))}
        >
          Open
        </button>
      </div>
    </Dialog>
  );
}

interface SourceProps<T> {
  label: string;
  /** What choosing no source means; a required field has no such choice. */
  none?: string;
  sources: readonly { value: T; name: string; preview: string }[];
  value: T | undefined;
  onChange: (value: T | undefined) => void;
}

/** Chooses a field's column or variable, and shows its first values. */
export function Source<T extends string | number>({
  label,
  none = 'Choose…',
  sources,
  value,
  onChange,
}: SourceProps<T>) {
  const options = [
    [null, none] as const,
    ...sources.map((source) => [source.value, source.name] as const),
  ];
  return (
    <div>
      <Select<T | null>
        label={label}
        value={value ?? null}
        options={options}
        onChange={(to) => onChange(to ?? undefined)}
      />
      <div className="mapping-preview">
        {sources.find((source) => source.value === value)?.preview}
      </div>
    </div>
  );
}

export const UNIT_OPTIONS = (['MHz', 'kHz', 'Hz'] as const).map((unit) => [unit, unit] as const);

export const MODE_OPTIONS = [
  [null, 'Choose…'],
  ['X', 'X'],
  ['O', 'O'],
  ['Z', 'Z'],
] as const;
