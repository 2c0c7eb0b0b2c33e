import { Trash2 } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { fixed } from '../../../../core/language/numbers';
import { phrase, t } from '../../../../core/language/translate';
import {
  AXIS_NAMES,
  describeCalibrationProblem,
  type AxisName,
} from '../../../../core/scaling/calibration';
import { SOUNDER_IDS, SOUNDERS } from '../../../../core/scaling/sounders';
import { geometryOf, isCalibrated } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { confirmSounder } from '../../../../project/edits/automatic';
import { setMarkerValue } from '../../../../project/edits/calibration';
import type { Frame } from '../../../../project/schema';
import { Select } from '../../../widgets/controls';
import { NumberField } from '../../../widgets/fields';
import { Menu } from '../../../widgets/Menu';
import { Note } from '../../../widgets/Note';
import { edit, editFrame, useProject } from '../../../state/project';
import { remove, selectAndShow, suggestedMarker } from '../actions';
import { AXES } from '../axes';
import { borrowCalibration, LEND_CALIBRATION } from '../commands/frames';
import { markersInOrder } from '../commands/selection';
import { focusStage, setTool, typeMarker, useEditor } from '../editor';

const sounderOptions = () => [
  [null, t('Other or unknown')] as const,
  ...SOUNDER_IDS.map((id) => {
    const { name, confirmed } = SOUNDERS[id];
    return [id, confirmed ? t(name) : t('{name} (unconfirmed)', { name: t(name) })] as const;
  }),
];

/** Enter takes the keys back to the ionogram, unless the entry was refused. */
function returnOnEnter({ key, target }: KeyboardEvent): void {
  if (key === 'Enter' && target instanceof HTMLInputElement && target.ariaInvalid !== 'true')
    focusStage();
}

function AxisMarkers({ frame, axis }: { frame: Frame; axis: AxisName }) {
  const sounder = useProject((state) => state.project.settings.sounder);
  const { tool, typedMarker, selection } = useEditor();
  const { quantity } = AXES[axis];
  const unit = t(AXES[axis].unit);
  const calibrated = geometryOf(frame).axes[axis];

  const selected = frame.markers[axis].flatMap(({ id }) => (selection.has(id) ? id : []));

  const setValue = (id: string, value: number): void =>
    editFrame(phrase('change a marker'), (draft) => setMarkerValue(draft, id, value));

  return (
    <div
      className="axis-markers"
      role="group"
      aria-label={t(AXES[axis].markers)}
      onKeyUp={returnOnEnter}
    >
      <button aria-pressed={tool === axis} onClick={() => setTool(axis)}>
        {t(AXES[axis].nextShort)}
      </button>
      <NumberField
        bare
        label={t(AXES[axis].next)}
        name={axis}
        unit={unit}
        limits={quantity}
        value={typedMarker[axis] ?? suggestedMarker(frame, axis, sounder)}
        onCommit={(value) => {
          typeMarker(axis, value);
          setTool(axis);
        }}
        onConfirm={() => setTool(axis)}
      >
        <span className="muted">{unit}</span>
      </NumberField>
      <div className="chips">
        {markersInOrder(frame, axis).map(({ id, value, px }) => (
          <div
            key={id}
            className={selection.has(id) ? 'chip selected' : 'chip'}
            onFocus={() => selectAndShow(id)}
          >
            <NumberField
              bare
              label={t('Marker at {place} px', { place: fixed(px, 1) })}
              unit={unit}
              limits={quantity}
              value={value}
              onCommit={(typed) => setValue(id, typed)}
              onClear={() => remove(new Set([id]))}
            />
          </div>
        ))}
        {!calibrated.ok && (
          <Note level={calibrated.problem.code === 'too_few_markers' ? 'info' : 'error'}>
            {describeCalibrationProblem(calibrated.problem)}
          </Note>
        )}
      </div>
      <button
        className="quiet icon"
        aria-label={t('Delete the selected marker')}
        title={t('Delete the selected marker')}
        disabled={selected.length === 0}
        onClick={() => remove(new Set(selected))}
      >
        <Trash2 />
      </button>
    </div>
  );
}

/** Lists the other frames only once it is opened, since a pass may have hundreds. */
function CopyFrom({ frame }: { frame: Frame }) {
  const sources = () =>
    useProject
      .getState()
      .entries.map((entry) => entry.frame)
      .filter((other) => other.id !== frame.id && other.image && isCalibrated(geometryOf(other)))
      .map((other) => ({ label: other.name, run: () => borrowCalibration(other) }));
  const none = {
    label: phrase('No other frame is calibrated'),
    enabled: () => false,
    run: () => undefined,
  };
  return <Menu label={t('Copy from')} groups={() => [sources().length > 0 ? sources() : [none]]} />;
}

export function CalibrationPanel({ entry: { frame } }: { entry: PassEntry }) {
  const sounder = useProject((state) => state.project.settings.sounder);
  if (!frame.image)
    return (
      <p className="muted">{t('This frame has no image. Its points are in MHz and km already.')}</p>
    );
  return (
    <div className="stack">
      <div className="row inline-labels">
        <Select
          label={t('Sounder')}
          value={sounder}
          options={sounderOptions()}
          onChange={(id) =>
            edit({ label: phrase('choose the sounder') }, (project) => confirmSounder(project, id))
          }
        />
        <NumberField
          label={t('Depth 0 reads')}
          unit={t('km')}
          limits={{ low: -500, high: 500 }}
          value={frame.depthZeroKm}
          onCommit={(km) =>
            editFrame(phrase('shift the depth zero'), (draft) => (draft.depthZeroKm = km))
          }
        />
        <div className="cluster push">
          <CopyFrom frame={frame} />
          <Menu label={t('Copy to')} groups={[LEND_CALIBRATION]} />
        </div>
      </div>
      {AXIS_NAMES.map((axis) => (
        <AxisMarkers key={axis} {...{ frame, axis }} />
      ))}
    </div>
  );
}
