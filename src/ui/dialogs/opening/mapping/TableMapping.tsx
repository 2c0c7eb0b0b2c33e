import { useMemo, useRef, useState } from 'react';
import { t } from '../../../../core/language/translate';
import type { Mode } from '../../../../core/physics/plasma';
import {
  MAPPED_FIELDS,
  suggestColumns,
  suggestColumnUnit,
  type MappedField,
  type TableKind,
  type TableMapping as Mapping,
} from '../../../../formats/table/mapping';
import type { DateOrder } from '../../../../formats/text/time';
import { openDateIn, stemOf, type Opened } from '../../../../project/opening/opened';
import { Segments, Select } from '../../../widgets/controls';
import { zoneQuestion } from '../../../widgets/zones';
import { frameNamed, useProject } from '../../../state/project';
import { filesWorker } from '../../../state/workers';
import { askDateOrder } from '../dateOrder';
import { FIELDS, ModeSelect, Source, UnitSelect, type MappedField as Field } from './fields';
import { MappingDialog, type MappingProps } from './MappingDialog';

type ForeignTable = Extract<Opened, { kind: 'foreignTable' }>;

const needed = ({ label }: Field): Field => ({ label });

const COLUMNS: Record<MappedField, Field> = {
  f_mhz: FIELDS.frequency,
  depth_km: FIELDS.depth,
  mode: FIELDS.mode,
  id: FIELDS.name,
  time: FIELDS.date,
  clock: FIELDS.clock,
  lat: needed(FIELDS.lat),
  lon: needed(FIELDS.lon),
  alt_km: needed(FIELDS.height),
  file: FIELDS.file,
  foF2_mhz: FIELDS.foF2,
  hmF2_km: FIELDS.hmF2,
  fn_sat_mhz: FIELDS.fn,
  fh_sat_mhz: FIELDS.fh,
};

export function TableMapping({ files, done }: MappingProps<ForeignTable>) {
  const [{ table, path }] = files;
  const current = useProject((state) => state.current?.frame.name);
  const [kind, setKind] = useState<TableKind>(
    'lat' in suggestColumns(table, 'soundings') ? 'soundings' : 'traces',
  );
  const [columns, setColumns] = useState(suggestColumns(table, kind));
  const [chosenUnit, setUnit] = useState<Mapping['unit']>();
  const likelyUnit = useMemo(() => suggestColumnUnit(table, columns.f_mhz), [table, columns.f_mhz]);
  const unit = chosenUnit ?? likelyUnit;
  const [mode, setMode] = useState<Mode | null>(null);
  const [zone, setZone] = useState<number | null>(null);
  const mayJoinCurrent = current !== undefined && files.length === 1 && !frameNamed(stemOf(path));
  const [target, setTarget] = useState<'current' | 'file'>(mayJoinCurrent ? 'current' : 'file');

  const sources = table.columns.map(({ name, preview }, i) => ({
    value: i,
    name: name || t('Column {number}', { number: i + 1 }),
    preview,
  }));
  const complete =
    MAPPED_FIELDS[kind].every(
      (field) => COLUMNS[field].none !== undefined || columns[field] !== undefined,
    ) && (kind === 'traces' ? columns.mode !== undefined || mode !== null : zone !== null);

  const dateOrder = useRef<DateOrder>(undefined);

  async function read(file: ForeignTable): Promise<Opened> {
    const id = kind === 'traces' && target === 'current' ? current : stemOf(file.path);
    const fixed = { mode: mode ?? undefined, id };
    const mapping = { kind, columns, fixed, unit, zoneOffsetMin: zone ?? 0 };
    const map = (): Promise<Opened> =>
      filesWorker.call(async (worker) =>
        worker.mapTable(file.path, file.table, { ...mapping, dateOrder: dateOrder.current }),
      );
    const opened = await map();
    const date = openDateIn(opened);
    if (date === undefined) return opened;
    dateOrder.current = await askDateOrder(date);
    return dateOrder.current ? map() : opened;
  }

  return (
    <MappingDialog {...{ files, done }} read={complete ? read : null}>
      <Segments
        label={t('The table holds')}
        value={kind}
        options={[
          ['traces', t('Trace points')],
          ['soundings', t('Soundings, or a series')],
        ]}
        onChange={(to) => {
          setKind(to);
          setColumns(suggestColumns(table, to));
        }}
      />
      <div className="mapping">
        {MAPPED_FIELDS[kind].map((field) => (
          <Source
            key={field}
            field={COLUMNS[field]}
            sources={sources}
            value={columns[field]}
            onChange={(column) => setColumns({ ...columns, [field]: column })}
          />
        ))}
        {kind === 'soundings' && (
          <Select
            label={t('These times are in')}
            value={zone}
            options={zoneQuestion()}
            onChange={setZone}
          />
        )}
        {kind === 'traces' && <UnitSelect value={unit} onChange={setUnit} />}
        {kind === 'traces' && columns.mode === undefined && (
          <ModeSelect value={mode} onChange={setMode} />
        )}
        {kind === 'traces' && columns.id === undefined && mayJoinCurrent && (
          <Select
            label={t('The points belong to')}
            value={target}
            options={[
              ['current', current],
              ['file', t('A new frame')],
            ]}
            onChange={setTarget}
          />
        )}
      </div>
    </MappingDialog>
  );
}
