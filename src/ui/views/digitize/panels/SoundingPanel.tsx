import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import { LIMITS } from '../../../../core/limits';
import { describeOrbitProblem } from '../../../../core/models/orbit/messages';
import type { PassEntry } from '../../../../project/derived/pass';
import { frameNames, freeName } from '../../../../project/document';
import type { Attributes } from '../../../../project/schema';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Select } from '../../../widgets/controls';
import { dateTime } from '../../../widgets/dates';
import { NumberField, TextField, TimeField } from '../../../widgets/fields';
import type { TermName } from '../../../widgets/glossary';
import { Note } from '../../../widgets/Note';
import { zoneOptions } from '../../../widgets/zones';
import { useInversions } from '../../../state/inversions';
import { editFrame, editSettings, useProject } from '../../../state/project';
import { PASS_DIALOG } from '../commands/frames';

const POSITION_SOURCES = { tle: phrase('orbit'), interpolated: phrase('interpolated'), given: '' };
const DENSITY_SOURCES = {
  typed: '',
  cutoff: phrase('cut-off'),
  resonance: phrase('spike'),
  estimate: phrase('estimate'),
};
const FIELD_SOURCES = { typed: '', harmonics: phrase('spikes'), igrf: 'IGRF' };

const set = (name: keyof Attributes, label: string, value: number | null): void =>
  editFrame(t('change “{field}”', { field: label }), (frame) => (frame.attributes[name] = value));

function rename(wanted: string): void {
  const taken = frameNames(useProject.getState().project);
  editFrame(phrase('rename the frame'), (frame) => {
    if (wanted !== frame.name) frame.name = freeName(wanted, taken);
  });
}

/** What stands in an empty field: the value in use, and where it comes from. */
const derived = (value: number | undefined, decimals: number, source: string): string =>
  value === undefined || source === '' ? '' : `${fixed(value, decimals)} (${t(source)})`;

export function SoundingPanel({ entry }: { entry: PassEntry }) {
  const { frame, place, positionSource, positionProblem } = entry;
  const zoneOffsetMin = useProject((state) => state.project.settings.zoneOffsetMin);
  const answer = useInversions((state) => state.answers.get(frame.id));
  const { satellite, density, warnings } = (entry.sounding && answer?.inversion) ?? {};
  const { timeMs, rz12, ig12 } = frame.attributes;
  const asksIndices =
    rz12 !== null || ig12 !== null || warnings?.some(({ code }) => code === 'date_outside_indices');
  const from = POSITION_SOURCES[positionSource ?? 'given'];

  const field = (
    name: Exclude<keyof Attributes, 'timeMs'>,
    placeholder: string,
    { label = t(LIMITS[name].label), term }: { label?: string; term?: TermName } = {},
  ) => (
    <NumberField
      {...{ name, label, term, placeholder }}
      unit={t(LIMITS[name].unit.trim())}
      limits={name}
      value={frame.attributes[name]}
      onCommit={(value) => set(name, label, value)}
      onClear={() => set(name, label, null)}
    />
  );

  return (
    <div className="form sounding-form">
      <TimeField
        label={t('Time')}
        name="timeMs"
        placeholder={t('YYYY-MM-DD hh:mm:ss')}
        timeMs={timeMs}
        zoneOffsetMin={zoneOffsetMin}
        onCommit={(value) => set('timeMs', t('Time'), value)}
        onClear={() => set('timeMs', t('Time'), null)}
      />
      <Select
        label={t('Zone')}
        value={zoneOffsetMin}
        options={zoneOptions()}
        onChange={(zone) =>
          editSettings(phrase('change the zone'), (settings) => (settings.zoneOffsetMin = zone))
        }
      />
      {field('latDeg', derived(place?.latDeg, 2, from))}
      {field('lonDeg', derived(place?.lonDeg, 2, from))}
      {field('altKm', derived(place?.altKm, 0, from))}

      <TextField label={t('Name')} value={frame.name} onCommit={rename} />
      <TextField
        label={t('Notes')}
        value={frame.notes}
        onCommit={(notes) => editFrame(phrase('edit the notes'), (draft) => (draft.notes = notes))}
        onClear={() => editFrame(phrase('edit the notes'), (draft) => (draft.notes = ''))}
      />
      {field(
        'fhSatMhz',
        derived(satellite?.fhMhz, 3, FIELD_SOURCES[satellite?.fhSource ?? 'typed']),
        { label: t('fH at satellite'), term: 'fH' },
      )}
      {field('dipDeg', derived(satellite?.igrf.dipDeg, 1, 'IGRF'), { term: 'dip' })}
      {field('fnSatMhz', derived(density?.fnMhz, 3, DENSITY_SOURCES[density?.source ?? 'typed']), {
        label: t('fN at satellite'),
        term: 'fN',
      })}

      {asksIndices && field('rz12', '', { label: t('Rz12 (0.7 × today’s scale)') })}
      {asksIndices && field('ig12', '')}
      <div className="row whole">
        <CommandButton command={PASS_DIALOG} />
        {zoneOffsetMin !== 0 && timeMs !== null && (
          <span className="muted">{dateTime(timeMs)} UT</span>
        )}
        {positionProblem && <Note level="warning">{describeOrbitProblem(positionProblem)}</Note>}
      </div>
    </div>
  );
}
