// The controls that the mapping of a table and that of a MAT file share.
import { phrase, t } from '../../../../core/language/translate';
import type { Mode } from '../../../../core/physics/plasma';
import type { FrequencyUnit } from '../../../../formats/mat/mapping';
import { Select } from '../../../widgets/controls';
import type { TermName } from '../../../widgets/glossary';

export interface MappedField {
  label: string;
  term?: TermName;
  /** What choosing no source means. A required field has no such choice. */
  none?: string;
}

const none = phrase('Not given');

export const FIELDS = {
  frequency: { label: phrase('Frequency') },
  depth: { label: phrase('Virtual depth, km'), term: 'virtualDepth' },
  mode: { label: phrase('Mode'), term: 'modes', none: phrase('One mode for all') },
  name: { label: phrase('Frame’s name'), none },
  time: { label: phrase('Time, UT'), none },
  date: { label: phrase('Date, or date and time') },
  clock: { label: phrase('Time of day'), none: phrase('With the date') },
  lat: { label: phrase('Latitude, °'), none },
  lon: { label: phrase('Longitude, °'), none },
  height: { label: phrase('Satellite’s height, km'), none },
  file: { label: phrase('Image file'), none },
  foF2: { label: phrase('foF2, MHz'), term: 'foF2', none },
  hmF2: { label: phrase('hmF2, km'), term: 'hmF2', none },
  fn: { label: phrase('fN at the satellite, MHz'), term: 'fN', none },
  fh: { label: phrase('fH at the satellite, MHz'), term: 'fH', none },
  dip: { label: phrase('Dip, °'), term: 'dip', none },
} satisfies Record<string, MappedField>;

interface Choice<T> {
  value: T;
  onChange: (value: T) => void;
}

interface SourceProps<T> extends Choice<T | undefined> {
  field: MappedField;
  sources: readonly { value: T; name: string; preview: string }[];
}

/** Chooses a field's column or variable, and shows its first values. */
export function Source<T extends string | number>(props: SourceProps<T>) {
  const { field, sources, value, onChange } = props;
  const options = [
    [null, field.none ? t(field.none) : t('Choose…')] as const,
    ...sources.map((source) => [source.value, source.name] as const),
  ];
  return (
    <div>
      <Select<T | null>
        label={t(field.label)}
        term={field.term}
        value={value ?? null}
        options={options}
        onChange={(to) => onChange(to ?? undefined)}
      />
      <div className="mapping-preview" translate="no">
        {sources.find((source) => source.value === value)?.preview}
      </div>
    </div>
  );
}

export function UnitSelect(choice: Choice<FrequencyUnit>) {
  const names = { MHz: t('MHz'), kHz: t('kHz'), Hz: t('Hz') };
  const options = Object.entries(names) as [FrequencyUnit, string][];
  return <Select label={t('Unit of frequency')} options={options} {...choice} />;
}

export function ModeSelect(choice: Choice<Mode | null>) {
  const modes = (['X', 'O', 'Z'] as const).map((mode) => [mode, mode] as const);
  const options = [[null, t('Choose…')] as const, ...modes];
  return <Select label={t('The trace is')} term="modes" options={options} {...choice} />;
}
