import { useMemo, useState } from 'react';
import { instantMs, type DateOrder } from '../../formats/text/time';
import { Checkbox, Segments, Select } from '../shared/controls';
import { NumberField, TimeField } from '../shared/fields';
import { counted, dateTime } from '../shared/format';
import { ZONES } from '../shared/zones';
import { notify } from '../state/notices';
import { edit, useProject } from '../state/project';
import { closeDialog } from '../state/shell';
import { chosenReading, evidentOrder, readingsOf } from './proposals';

const SOURCES = [
  ['names', 'From the file names'],
  ['period', 'From a first time and a period'],
] as const;
const ORDERS = [
  [null, 'Choose…'],
  ['dayFirst', 'Day, then month'],
  ['monthFirst', 'Month, then day'],
] as const;
const ZONE_OPTIONS = [[null, 'Choose…'] as const, ...ZONES];

function applyTimes(times: Map<string, number>): void {
  edit({ label: 'set the times' }, ({ frames }) => {
    for (const { id, attributes } of frames) attributes.timeMs = times.get(id) ?? attributes.timeMs;
  });
  notify('info', `Set the time of ${counted(times.size, 'frame')}.`);
  closeDialog();
}

/** Proposes a time for every frame and shows it. Nothing is set until the user names the zone. */
export function Times() {
  const pass = useProject((state) => state.pass);
  const readings = useMemo(() => pass.map(({ frame }) => readingsOf(frame)), [pass]);
  const [source, setSource] = useState<'names' | 'period'>(
    readings.some((r) => r.length > 0) ? 'names' : 'period',
  );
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
        ? 'day or month first?'
        : 'no time in this name';

  return (
    <section className="stack" aria-label="Times">
      <h3>Times</h3>
      <Segments label="Source of the times" value={source} options={SOURCES} onChange={setSource} />
      <div className="row">
        {source === 'period' && (
          <>
            <TimeField
              label="First frame’s clock time"
              placeholder="YYYY-MM-DD hh:mm:ss"
              timeMs={firstMs}
              zoneOffsetMin={null}
              onCommit={setFirstMs}
            />
            <NumberField
              label="Period"
              unit="s"
              limits={{ low: 0.1, high: 3600 }}
              value={periodS}
              onCommit={setPeriodS}
            />
          </>
        )}
        {source === 'names' && readings.some((each) => each.length > 1) && (
          <Select label="Dates are written" value={order} options={ORDERS} onChange={setOrder} />
        )}
        <Select label="These times are in" value={zone} options={ZONE_OPTIONS} onChange={setZone} />
      </div>
      <div className="scroller" tabIndex={0}>
        <table className="data">
          <thead>
            <tr>
              <th>Frame</th>
              <th>Read as</th>
              <th>UT</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ frame, reading, kept, timeMs }, i) => (
              <tr key={frame.id}>
                <td className="clipped">{frame.name}</td>
                <td>
                  {reading ? dateTime(reading.clockMs) : <span className="muted">{unread(i)}</span>}
                </td>
                <td className={timeMs === null ? 'muted' : undefined}>
                  {kept
                    ? `${dateTime(frame.attributes.timeMs ?? 0)}, kept`
                    : timeMs === null
                      ? reading && 'which zone?'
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
            label="Replace the times that frames have"
            checked={replace}
            onChange={setReplace}
          />
        )}
        <button
          className="primary push"
          disabled={times.size === 0}
          onClick={() => applyTimes(times)}
        >
          Set {times.size > 0 ? counted(times.size, 'time') : 'the times'}
        </button>
      </div>
    </section>
  );
}
