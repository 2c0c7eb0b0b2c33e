import { t } from '../../../core/language/translate';
import { fail, ok } from '../../../core/result';
import { describeValueProblem } from '../../../formats/text/messages';
import { instantMs, timeReadings, type TimeReading } from '../../../formats/text/time';
import { Select } from '../../widgets/controls';
import { dateTime } from '../../widgets/dates';
import { Field, type FieldProps } from '../../widgets/Field';
import { NumberField } from '../../widgets/fields';
import { zoneQuestion } from '../../widgets/zones';
import { attempt } from '../../state/notices';
import { addAsIonograms, saveAsImages } from './actions';
import { addCut, cutAtCursor, seek, useTape, type ListedTape } from './store';

/** A time that names its own zone is turned to UT, and sets the zone to that. */
const readTime: FieldProps<TimeReading>['read'] = (text) => {
  const readings = timeReadings(text);
  if (!readings.ok) return fail(describeValueProblem(readings.problem));
  return ok(
    readings.value.map((each) => ({
      value:
        each.offsetMin === null ? each : { ...each, clockMs: instantMs(each, 0), offsetMin: 0 },
      label: dateTime(each.clockMs),
    })),
  );
};

export function Footer({ tape }: { tape: ListedTape }) {
  const state = useTape();
  const { cursor, clockMs, zoneOffsetMin, work } = state;
  const added = cutAtCursor(state);
  const needsZone = clockMs !== null && zoneOffsetMin === null;
  const isReady = !work && !needsZone && tape.cuts.some(({ included }) => included);
  return (
    <div className="row tape-footer">
      <NumberField
        label={t('Marked line')}
        limits={{ low: 1, high: tape.lines.starts.length }}
        value={cursor + 1}
        onCommit={(line) => seek(Math.round(line) - 1)}
      >
        <button disabled={!added} onClick={addCut}>
          {added?.splits ? t('Split the frame here') : t('Start a frame here')}
        </button>
      </NumberField>
      <Field
        label={t('Clock time of frame 1')}
        placeholder={t('YYYY-MM-DD hh:mm:ss')}
        text={clockMs === null ? '' : dateTime(clockMs)}
        read={readTime}
        onCommit={(time) =>
          useTape.setState({
            clockMs: time.clockMs,
            zoneOffsetMin: time.offsetMin ?? zoneOffsetMin,
          })
        }
        onClear={() => useTape.setState({ clockMs: null })}
      />
      <Select
        label={t('Its zone')}
        value={zoneOffsetMin}
        options={zoneQuestion()}
        onChange={(zone) => useTape.setState({ zoneOffsetMin: zone })}
      />
      <span className="bad" role="status">
        {needsZone && t('Choose the zone.')}
      </span>
      <button className="push" disabled={!isReady} onClick={() => void saveAsImages()}>
        {t('Save as images')}
      </button>
      <button
        className="primary"
        disabled={!isReady}
        onClick={() => attempt(t('The frames could not be added.'), addAsIonograms)}
      >
        {t('Add as ionograms')}
      </button>
    </div>
  );
}
