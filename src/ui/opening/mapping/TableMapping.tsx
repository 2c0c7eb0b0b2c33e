import { useState } from 'react';
import type { Mode } from '../../../core/physics/plasma';
import {
  MAPPED_FIELDS,
  suggestColumns,
  type MappedField,
  type TableKind,
  type TableMapping as Mapping,
} from '../../../formats/table/mapping';
import { stemOf, type Opened } from '../../../project/opening/opened';
import { Segments, Select } from '../../shared/controls';
import { zoneQuestion } from '../../shared/zones';
import { frameNamed, useProject } from '../../state/project';
import { filesWorker } from '../../workers';
import {
  MappingDialog,
  MODE_OPTIONS,
  Source,
  UNIT_OPTIONS,
  type MappingProps,
} from './MappingDialog';

type ForeignTable = Extract<Opened, { kind: 'foreignTable' }>;

const KINDS = [
  ['traces', 'Trace points'],
  ['soundings', 'Soundings, or a series'],
] as const;

/** Each field's label, and what it means to give it no column if it may have none. */
const FIELDS: Record<MappedField, [label: string, none?: string]> = {
  f_mhz: ['Frequency'],
  depth_km: ['Virtual depth, km'],
  mode: ['Mode', 'One mode for all'],
  id: ['Frame’s name', 'None'],
  time: ['Date, or date and time'],
  clock: ['Time of day', 'With the date'],
  lat: ['Latitude, °'],
  lon: ['Longitude, °'],
  alt_km: ['Satellite’s height, km'],
  file: ['Image file', 'None'],
  foF2_mhz: ['foF2, MHz', 'None'],
  hmF2_km: ['hmF2, km', 'None'],
  fn_sat_mhz: ['fN at the satellite, MHz', 'None'],
  fh_sat_mhz: ['fH at the satellite, MHz', 'None'],
};

export function TableMapping({ files, done }: MappingProps<ForeignTable>) {
  const [{ table, path }] = files;
  const current = useProject((state) => state.current?.frame.name);
  const [kind, setKind] = useState<TableKind>(
    'lat' in suggestColumns(table, 'soundings') ? 'soundings' : 'traces',
  );
  const [columns, setColumns] = useState(suggestColumns(table, kind));
  const [unit, setUnit] = useState<Mapping['unit']>('MHz');
  const [mode, setMode] = useState<Mode | null>(null);
  const [zone, setZone] = useState<number | null>(null);
  const mayJoinCurrent = current !== undefined && files.length === 1 && !frameNamed(stemOf(path));
  const [target, setTarget] = useState<'current' | 'file'>(mayJoinCurrent ? 'current' : 'file');

  const sources = table.columns.map(({ name, preview }, i) => ({
    value: i,
    name: name || `Column ${i + 1}`,
    preview,
  }));
  const complete =
    MAPPED_FIELDS[kind].every(
      (field) => FIELDS[field].length > 1 || columns[field] !== undefined,
    ) && (kind === 'traces' ? columns.mode !== undefined || mode !== null : zone !== null);

  function read(file: ForeignTable): Promise<Opened> {
    const id = target === 'current' ? current : stemOf(file.path);
    const fixed = kind === 'traces' ? { mode: mode ?? undefined, id } : {};
    const mapping = { kind, columns, fixed, unit, zoneOffsetMin: zone ?? 0 };
    return filesWorker.call(async (worker) => worker.mapTable(file.path, file.table, mapping));
  }

  return (
    <MappingDialog {...{ files, done }} read={complete ? read : null}>
      <Segments
        label="The table holds"
        value={kind}
        options={KINDS}
        onChange={(to) => {
          setKind(to);
          setColumns(suggestColumns(table, to));
        }}
      />
      <div className="mapping">
        {MAPPED_FIELDS[kind].map((field) => (
          <Source
            key={field}
            label={FIELDS[field][0]}
            none={FIELDS[field][1]}
            sources={sources}
            value={columns[field]}
            onChange={(column) => setColumns({ ...columns, [field]: column })}
          />
        ))}
        {kind === 'soundings' && (
          <Select
            label="These times are in"
            value={zone}
            options={zoneQuestion()}
            onChange={setZone}
          />
        )}
        {kind === 'traces' && (
          <Select
            label="Unit of frequency"
            value={unit}
            options={UNIT_OPTIONS}
            onChange={setUnit}
          />
        )}
        {kind === 'traces' && columns.mode === undefined && (
          <Select label="The trace is" value={mode} options={MODE_OPTIONS} onChange={setMode} />
        )}
        {kind === 'traces' && columns.id === undefined && mayJoinCurrent && (
          <Select
            label="The points belong to"
            value={target}
            options={[
              ['current', current],
              ['file', 'A new frame'],
            ]}
            onChange={setTarget}
          />
        )}
      </div>
    </MappingDialog>
  );
}
