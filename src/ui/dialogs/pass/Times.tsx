import { useMemo, useState } from 'react';
import { setAttribute } from '../../../project/edits/attributes';
import { phrase, plural, t } from '../../../core/language/translate';
import { instantMs, type DateOrder } from '../../../formats/text/time';
import { Checkbox, Segments, Select } from '../../widgets/controls';
import { dateTime } from '../../widgets/dates';
import { NumberField, TimeField } from '../../widgets/fields';
import { zoneQuestion } from '../../widgets/zones';
import { translated } from '../../widgets/options';
import { notify } from '../../state/notices';
import { edit, useProject } from '../../state/project';
import { closeDialog } from '../../state/shell';
import { chosenReading, evidentOrder, readingsOf } from './proposals';

const SOURCES = [
  ['names', phrase('From the file names')],
  ['period', phrase('From a first time and a period')],
] as const;
const ORDERS = [
  [null, phrase('Choose…')],
  ['dayFirst', phrase('Day, then month')],
  ['monthFirst', phrase('Month, then day')],
] as const;

function applyTimes(times: Map<string, number>): void {
  edit({ label: phrase('set the times') }, ({ frames }) => {
    for (const frame of frames)
      setAttribute(frame, 'timeMs', times.get(frame.id) ?? frame.attributes.timeMs);
  });
  notify(
    'info',
    plural(times.size, 'Set the time of {count} frame.', 'Set the time of {count} frames.'),
  );
  closeDialog();
}

/** Proposes a time for every frame and shows it. Nothing is set until the user names the zone. */
export function Times() {
  const entries = useProject((state) => state.entries);
  const chosen = useProject((state) => state.pass);
  const readings = useMemo(() => entries.map(({ frame }) => readingsOf(frame)), [entries]);
  const [source, setSource] = useState<'names' | 'period'>(
    readings.some((r) => r.length > 0) ? 'names' : 'period',
  );
  // A name tells its own frame's time, but a period holds only within one pass.
  const pass = source === 'names' ? entries : chosen;
  const [zone, setZone] = useState<number | null>(null);
  const [order, setOrder] = useState<DateOrder | null>(evidentOrder(readings));
  const [firstMs, setFirstMs] = useState<number | null>(null);
  const [periodS, setPeriodS] = useState(8);
  const [replace, setReplace] = useState(false);

  const rows = pass.map(({ frame }, i) => {
    const stepped =
      firstMs === null
        ? null
        : { clockMs: firstMs + Math.round(i * periodS * 1000), offsetMin: null, order: null };
    const reading = source === 'names' ? chosenReading(readings[i], order) : stepped;
    const kept = frame.attributes.timeMs !== null && !replace;
    const zoned = reading && (zone !== null || reading.offsetMin !== null);
    return { frame, reading, kept, timeMs: zoned && !kept ? instantMs(reading, zone ?? 0) : null };
  });
  const times = new Map(
    rows.flatMap(({ frame, timeMs }) => (timeMs === null ? [] : [[frame.id, timeMs] as const])),
  );
  const unread = (i: number): string =>
    source === 'period'
      ? ''
      : readings[i].length > 1
        ? t('day or month first?')
        : t('no time in this name');

  return (
    <section className="stack" aria-label={t('Times')}>
      <h3>{t('Times')}</h3>
      <Segments
        label={t('Source of the times')}
        value={source}
        options={translated(SOURCES)}
        onChange={setSource}
      />
      <div className="row">
        {source === 'period' && (
          <>
            <TimeField
              label={t('First frame’s clock time')}
              placeholder={t('YYYY-MM-DD hh:mm:ss')}
              timeMs={firstMs}
              zoneOffsetMin={null}
              onCommit={setFirstMs}
            />
            <NumberField
              label={t('Period')}
              unit={t('s')}
              limits={{ low: 0.1, high: 3600 }}
              value={periodS}
              onCommit={setPeriodS}
            />
          </>
        )}
        {source === 'names' && readings.some((each) => each.length > 1) && (
          <Select
            label={t('Dates are written')}
            value={order}
            options={translated(ORDERS)}
            onChange={setOrder}
          />
        )}
        <Select
          label={t('These times are in')}
          value={zone}
          options={zoneQuestion()}
          onChange={setZone}
        />
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data">
          <thead>
            <tr>
              <th>{t('Frame')}</th>
              <th>{t('Read as')}</th>
              <th>UT</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ frame, reading, kept, timeMs }, i) => (
              <tr key={frame.id}>
                <td className="clipped" translate="no">
                  {frame.name}
                </td>
                <td>
                  {reading ? dateTime(reading.clockMs) : <span className="muted">{unread(i)}</span>}
                </td>
                <td className={timeMs === null ? 'muted' : undefined}>
                  {kept
                    ? t('{time}, kept', { time: dateTime(frame.attributes.timeMs ?? 0) })
                    : timeMs === null
                      ? reading && t('which zone?')
                      : dateTime(timeMs)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="row">
        {pass.some(({ frame }) => frame.attributes.timeMs !== null) && (
          <Checkbox
            label={t('Replace the times that frames have')}
            checked={replace}
            onChange={setReplace}
          />
        )}
        <button
          className="primary push"
          disabled={times.size === 0}
          onClick={() => applyTimes(times)}
        >
          {times.size > 0
            ? plural(times.size, 'Set {count} time', 'Set {count} times')
            : t('Set the times')}
        </button>
      </div>
    </section>
  );
}
