import { useState } from 'react';
import type { Mode } from '../../../core/physics/plasma';
import type { Mapping, OptionalField } from '../../../formats/mat/mapping';
import type { Opened } from '../../../project/opening/opened';
import { Select } from '../../shared/controls';
import { filesWorker } from '../../workers';
import {
  MappingDialog,
  MODE_OPTIONS,
  Source,
  UNIT_OPTIONS,
  type MappingProps,
} from './MappingDialog';

type ForeignMat = Extract<Opened, { kind: 'foreignMat' }>;
type Field = 'frequency' | 'depth' | 'mode' | OptionalField;

const FIELDS: [field: Field, label: string, none?: string][] = [
  ['frequency', 'Frequency'],
  ['depth', 'Virtual depth, km'],
  ['mode', 'Mode', 'One mode for all'],
  ['name', 'Frame’s name', 'None'],
  ['time', 'Time, UT', 'None'],
  ['lat', 'Latitude, °', 'None'],
  ['lon', 'Longitude, °', 'None'],
  ['height', 'Satellite’s height, km', 'None'],
  ['fn', 'fN at the satellite, MHz', 'None'],
  ['fh', 'fH at the satellite, MHz', 'None'],
  ['dip', 'Dip, °', 'None'],
];

export function MatMapping({ files, done }: MappingProps<ForeignMat>) {
  const [{ candidates, suggestion }] = files;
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
        {FIELDS.map(([field, label, none]) => (
          <Source
            key={field}
            {...{ label, none, sources }}
            value={paths[field]}
            onChange={(path) => setPaths({ ...paths, [field]: path })}
          />
        ))}
        <Select label="Unit of frequency" value={unit} options={UNIT_OPTIONS} onChange={setUnit} />
        {paths.mode === undefined && (
          <Select label="The trace is" value={fixed} options={MODE_OPTIONS} onChange={setFixed} />
        )}
      </div>
    </MappingDialog>
  );
}
