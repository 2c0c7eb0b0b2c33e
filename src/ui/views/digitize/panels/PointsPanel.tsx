import { Sparkles, Trash2 } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import { fixed } from '../../../../core/language/numbers';
import { phrase, plural, t } from '../../../../core/language/translate';
import { geometryOf } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { isEchoKind } from '../../../../project/derived/points';
import { setKind, setReading } from '../../../../project/edits/points';
import { POINT_KINDS, type PointKind, type Reading } from '../../../../project/schema';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Select } from '../../../widgets/controls';
import { NumberField } from '../../../widgets/fields';
import { Term } from '../../../widgets/Term';
import { useInversions } from '../../../state/inversions';
import { editFrame } from '../../../state/project';
import { remove, selectAndShow } from '../actions';
import { CHANGE_MODE, DELETE_SELECTION, pointsInOrder } from '../commands/selection';
import { useEditor } from '../editor';
import { KINDS } from '../../../figures/ionogram/kinds';

const USES = {
  leftOut: phrase('left out'),
  inverted: phrase('inverted'),
  check: phrase('check only'),
  none: '',
};

interface RowProps extends Partial<Reading> {
  id: string;
  kind: PointKind;
  selected: boolean;
  residual: string;
  use: keyof typeof USES;
  automatic: boolean;
}

const Row = memo(function Row({ id, kind, mhz, km, selected, residual, use, automatic }: RowProps) {
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);
  const move = (reading: Reading): void =>
    editFrame(phrase('edit a point'), (frame) => setReading(frame, id, reading));
  const known = mhz !== undefined && km !== undefined;
  return (
    <tr
      ref={row}
      className={selected ? 'selected' : undefined}
      onFocus={() => selectAndShow(id)}
      onClick={() => selectAndShow(id)}
    >
      <td>
        <Select
          bare
          label={t('Kind')}
          value={kind}
          options={POINT_KINDS.map((each) => [each, t(KINDS[each].name)] as const)}
          onChange={(to) =>
            editFrame(phrase('change a point’s kind'), (frame) => setKind(frame, id, to))
          }
        />
      </td>
      <td>
        {known && (
          <NumberField
            bare
            label={t('Frequency')}
            unit={t('MHz')}
            limits="frequencyMhz"
            decimals={3}
            value={mhz}
            onCommit={(to) => move({ mhz: to, km })}
          />
        )}
      </td>
      <td>
        {known && isEchoKind(kind) && (
          <NumberField
            bare
            label={t('Virtual depth')}
            unit={t('km')}
            limits="depthKm"
            decimals={1}
            value={km}
            onCommit={(to) => move({ mhz, km: to })}
          />
        )}
      </td>
      <td className="number">{residual}</td>
      <td className={use === 'leftOut' ? 'bad' : 'muted'}>
        {known ? t(USES[use]) : t('not calibrated')}
        {automatic && (
          <Sparkles
            className="inline-icon"
            role="img"
            aria-hidden={false}
            aria-label={t('Found automatically')}
          />
        )}
      </td>
      <td>
        <button
          className="quiet icon"
          aria-label={t('Delete the point')}
          onClick={(event) => {
            event.stopPropagation();
            remove(new Set([id]));
          }}
        >
          <Trash2 />
        </button>
      </td>
    </tr>
  );
});

export function PointsPanel({ entry: { frame, sounding } }: { entry: PassEntry }) {
  const selection = useEditor((state) => state.selection);
  const answer = useInversions((state) => (sounding ? state.answers.get(frame.id) : undefined));
  if (frame.points.length === 0)
    return <p className="muted">{t('No points yet. Click them on the ionogram.')}</p>;

  const rows = pointsInOrder(frame).map(({ id, kind, at, origin }): RowProps => {
    const fitted = answer?.inversion.points[answer.pointIds.indexOf(id)];
    const modelKm = isEchoKind(kind) ? (fitted?.modelDepthKm ?? null) : null;
    const residual = fitted && modelKm !== null ? fixed(fitted.depthKm - modelKm, 1) : '';
    const use = fitted?.problem
      ? 'leftOut'
      : fitted?.used
        ? 'inverted'
        : residual
          ? 'check'
          : 'none';
    return {
      id,
      kind,
      ...geometryOf(frame).readingOf(at),
      selected: selection.has(id),
      residual,
      use,
      automatic: origin === 'automatic',
    };
  });
  const selected = rows.filter((row) => row.selected).length;
  return (
    <div className="points-panel">
      <table className="data">
        <thead>
          <tr>
            <th>{t('Kind')}</th>
            <th>{t('Frequency, MHz')}</th>
            <th>
              <Term of="virtualDepth">{t('Depth P′, km')}</Term>
            </th>
            <th className="number" title={t('The point’s depth minus the profile’s prediction')}>
              {t('Residual, km')}
            </th>
            <th>{t('Role')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} {...row} />
          ))}
        </tbody>
      </table>
      <div className="stack">
        <span className="muted">
          {plural(
            rows.length,
            '{selected} of {count} point selected',
            '{selected} of {count} points selected',
            { selected },
          )}
        </span>
        {[...CHANGE_MODE, DELETE_SELECTION].map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
    </div>
  );
}
