import { useState } from 'react';
import type { Mode } from '../../../../core/physics/plasma';
import { OPTIONAL_FIELDS, type Mapping } from '../../../../formats/mat/mapping';
import { describeMatWarning } from '../../../../formats/mat/messages';
import type { Opened } from '../../../../project/opening/opened';
import { Note } from '../../../widgets/Note';
import { filesWorker } from '../../../state/workers';
import { FIELDS, ModeSelect, Source, UnitSelect } from './fields';
import { MappingDialog, type MappingProps } from './MappingDialog';

type ForeignMat = Extract<Opened, { kind: 'foreignMat' }>;

const MAPPED = ['frequency', 'depth', 'mode', ...OPTIONAL_FIELDS] as const;
type Field = (typeof MAPPED)[number];

const WARNINGS_SHOWN = 3;

export function MatMapping({ files, done }: MappingProps<ForeignMat>) {
  const [{ candidates, suggestion, warnings }] = files;
  const { mode: suggestedMode, unit: suggestedUnit = 'MHz', ...suggested } = suggestion;
  const [paths, setPaths] = useState<Partial<Record<Field, string>>>({
    ...suggested,
    mode: suggestedMode && 'variable' in suggestedMode ? suggestedMode.variable : undefined,
  });
  const [fixed, setFixed] = useState<Mode | null>(
    suggestedMode && 'fixed' in suggestedMode ? suggestedMode.fixed : null,
  );
  const [unit, setUnit] = useState(suggestedUnit);

  const sources = candidates.map(({ path, size, preview }) => ({
    value: path,
    name: `${path} (${size})`,
    preview,
  }));
  const { frequency, depth } = paths;
  const mode = paths.mode === undefined ? fixed && { fixed } : { variable: paths.mode };
  const mapping: Mapping | null =
    frequency && depth && mode ? { ...paths, frequency, depth, mode, unit } : null;

  return (
    <MappingDialog<ForeignMat>
      {...{ files, done }}
      read={
        mapping &&
        ((file) =>
          filesWorker.call(async (worker) => worker.mapMat(file.path, file.candidates, mapping)))
      }
    >
      <div className="mapping">
        {MAPPED.map((field) => (
          <Source
            key={field}
            field={FIELDS[field]}
            sources={sources}
            value={paths[field]}
            onChange={(path) => setPaths({ ...paths, [field]: path })}
          />
        ))}
        <UnitSelect value={unit} onChange={setUnit} />
        {paths.mode === undefined && <ModeSelect value={fixed} onChange={setFixed} />}
      </div>
      {warnings
        .slice(0, WARNINGS_SHOWN)
        .map(describeMatWarning)
        .map((text) => (
          <Note key={text} level="warning">
            {text}
          </Note>
        ))}
    </MappingDialog>
  );
}
