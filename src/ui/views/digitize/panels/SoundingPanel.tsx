import {
  ATTRIBUTE_NAMES,
  ATTRIBUTES,
  type AttributeName,
  type AttributeSpec,
} from '../../../../core/attributes';
import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import type { Quantity } from '../../../../core/limits';
import { describeFilmRemark } from '../../../../core/film/messages';
import type { PassEntry } from '../../../../project/derived/pass';
import { frameNames, freeName } from '../../../../project/document';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Select } from '../../../widgets/controls';
import { dateTime } from '../../../widgets/dates';
import { NumberField, TextField, TimeField } from '../../../widgets/fields';
import type { TermName } from '../../../widgets/glossary';
import { Note } from '../../../widgets/Note';
import { zoneOptions } from '../../../widgets/zones';
import { useInversions } from '../../../state/inversions';
import { editFrame, editSettings, useProject } from '../../../state/project';
import { setAttribute } from '../../../../project/edits/attributes';
import { startFilm } from '../../../dialogs/opening/film/start';
import { PASS_DIALOG } from '../commands/frames';
import { FilmCode } from './FilmCode';

const POSITION_SOURCES = {
  tle: phrase('orbit'),
  ephemeris: phrase('ephemeris'),
  interpolated: phrase('interpolated'),
  station: phrase('estimate'),
  orbit_check: phrase('table'),
  given: '',
};
const DENSITY_SOURCES = {
  typed: '',
  cutoff: phrase('cut-off'),
  resonance: phrase('spike'),
  estimate: phrase('estimate'),
};
const FIELD_SOURCES = { typed: '', harmonics: phrase('spikes'), igrf: 'IGRF' };

function set(name: AttributeName, label: string, value: number | string | null): void {
  editFrame(t('change “{field}”', { field: label }), (frame) => setAttribute(frame, name, value));
  const { station = null } = useProject.getState().current?.frame.attributes ?? {};
  if (station !== null && (name === 'timeMs' || name === 'station')) startFilm({ frameIds: [] });
}

/** Names that the panel words more briefly or more fully than a message does. */
const LABELS: Partial<Record<AttributeName, string>> = {
  fhSatMhz: phrase('fH at satellite'),
  fnSatMhz: phrase('fN at satellite'),
  rz12: phrase('Rz12 (0.7 × today’s scale)'),
};
const POSITION: AttributeName[] = ['latDeg', 'lonDeg', 'altKm'];
/** An estimate stands in grey, as any other value that the user did not give. */
const ESTIMATED: AttributeName[] = [...POSITION, 'altSigmaKm'];
const TERMS: Partial<Record<AttributeName, TermName>> = {
  fhSatMhz: 'fH',
  dipDeg: 'dip',
  fnSatMhz: 'fN',
};

const CHOICES: Partial<Record<AttributeName, [string | null, string][]>> = {
  looks: [
    [null, phrase('not known')],
    ['down', phrase('below')],
    ['up', phrase('above')],
  ],
};

/** Only a satellite lower than this can be under the peak. */
const HIGHEST_PEAK_KM = 550;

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
  const { frame, place, positionSource, placeRemarks } = entry;
  const zoneOffsetMin = useProject((state) => state.project.settings.zoneOffsetMin);
  const answer = useInversions((state) => state.answers.get(frame.id));
  const { satellite, density, flags } = (entry.sounding && answer?.inversion) ?? {};
  const { timeMs, rz12, ig12 } = frame.attributes;
  const asksIndices =
    rz12 !== null ||
    ig12 !== null ||
    flags?.some((code) => code === 'no_indices' || code === 'indices_forecast');
  const isEstimate = frame.attributes.positionSource === 'station';
  const from = POSITION_SOURCES[positionSource ?? 'given'];

  const placeholders: Partial<Record<AttributeName, string>> = {
    latDeg: derived(place?.latDeg, positionSource === 'station' ? 0 : 2, from),
    lonDeg: derived(place?.lonDeg, positionSource === 'station' ? 0 : 2, from),
    altKm: derived(place?.altKm, 0, from),
    fhSatMhz: derived(satellite?.fhMhz, 3, FIELD_SOURCES[satellite?.fhSource ?? 'typed']),
    dipDeg: derived(satellite?.igrf.dipDeg, 1, 'IGRF'),
    fnSatMhz: derived(density?.fnMhz, 3, DENSITY_SOURCES[density?.source ?? 'typed']),
  };
  const asked: Partial<Record<AttributeName, boolean>> = {
    rz12: asksIndices,
    ig12: asksIndices,
    station: frame.film !== undefined,
    looks: (place?.altKm ?? Infinity) < HIGHEST_PEAK_KM,
  };

  function field(name: AttributeName) {
    const spec: AttributeSpec = ATTRIBUTES[name];
    const label = t(LABELS[name] ?? spec.label);
    const value = isEstimate && ESTIMATED.includes(name) ? null : frame.attributes[name];
    if (spec.rare && value === null && !asked[name]) return null;
    const options = CHOICES[name]?.map(([choice, text]) => [choice, t(text)] as const);
    if (options) {
      return (
        <Select
          key={name}
          {...{ label, options }}
          value={value as string | null}
          onChange={(to) => set(name, label, to)}
        />
      );
    }
    if (!('unit' in spec) || typeof value === 'string') return null;
    return (
      <NumberField
        key={name}
        {...{ name, label, value, term: TERMS[name], placeholder: placeholders[name] ?? '' }}
        unit={t(spec.unit.trim())}
        limits={name as Quantity}
        onCommit={(given) => set(name, label, given)}
        onClear={() => set(name, label, null)}
      />
    );
  }

  return (
    <div className="form sounding-form">
      {frame.film && <FilmCode frame={frame} film={frame.film} />}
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
      {POSITION.map(field)}

      <TextField label={t('Name')} value={frame.name} onCommit={rename} />
      <TextField
        label={t('Notes')}
        value={frame.notes}
        onCommit={(notes) => editFrame(phrase('edit the notes'), (draft) => (draft.notes = notes))}
        onClear={() => editFrame(phrase('edit the notes'), (draft) => (draft.notes = ''))}
      />
      {ATTRIBUTE_NAMES.filter((name) => !POSITION.includes(name)).map(field)}
      <div className="row whole">
        <CommandButton command={PASS_DIALOG} />
        {zoneOffsetMin !== 0 && timeMs !== null && (
          <span className="muted">{dateTime(timeMs)} UT</span>
        )}
        {placeRemarks.map((remark) => (
          <Note key={remark.code} level="warning">
            {describeFilmRemark(remark)}
          </Note>
        ))}
      </div>
    </div>
  );
}
