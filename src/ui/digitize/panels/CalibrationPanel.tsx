import { X } from 'lucide-react';
import {
  AXIS_NAMES,
  AXIS_UNITS,
  describeCalibrationProblem,
  type AxisName,
} from '../../../core/scaling/calibration';
import { SOUNDER_IDS, SOUNDERS } from '../../../core/scaling/sounders';
import { geometryOf, isCalibrated } from '../../../project/geometry';
import type { PassEntry } from '../../../project/pass';
import type { Frame } from '../../../project/schema';
import { Select } from '../../shared/controls';
import { NumberField } from '../../shared/fields';
import { Menu } from '../../shared/Menu';
import { Note } from '../../shared/Note';
import { editFrame, editSettings, useProject } from '../../state/project';
import { remove, suggestedMarker } from '../actions';
import { borrowCalibration, LEND_CALIBRATION } from '../commands/frames';
import { setTool, typeMarker, useEditor } from '../editor';

const SOUNDER_OPTIONS = [
  [null, 'Other'] as const,
  ...SOUNDER_IDS.map(
    (id) => [id, SOUNDERS[id].name + (SOUNDERS[id].confirmed ? '' : ' (unconfirmed)')] as const,
  ),
];
const QUANTITIES = { frequency: 'frequencyMhz', depth: 'depthKm' } as const;
const TITLES = { frequency: 'Frequency', depth: 'Depth' };

function AxisMarkers({ frame, axis }: { frame: Frame; axis: AxisName }) {
  const sounder = useProject((state) => state.project.settings.sounder);
  const { tool, typedMarker, selection } = useEditor();
  const { calibration, axes } = geometryOf(frame);
  const markers = frame.markers[axis]
    .map((marker, i) => ({ ...marker, px: calibration[axis][i].px }))
    .sort((a, b) => a.px - b.px);
  const unit = AXIS_UNITS[axis];
  const calibrated = axes[axis];

  const setValue = (id: string, value: number): void =>
    editFrame('change a marker', (draft) => {
      for (const marker of draft.markers[axis]) if (marker.id === id) marker.value = value;
    });

  return (
    <div className="axis-markers" role="group" aria-label={`${TITLES[axis]} markers`}>
      <button aria-pressed={tool === axis} onClick={() => setTool(axis)}>
        {TITLES[axis]}, next:
      </button>
      <NumberField
        bare
        label={`Next ${axis} marker`}
        unit={unit}
        limits={QUANTITIES[axis]}
        value={typedMarker[axis] ?? suggestedMarker(frame, axis, sounder)}
        onCommit={(value) => {
          typeMarker(axis, value);
          setTool(axis);
        }}
      >
        <span className="muted">{unit}</span>
      </NumberField>
      <div className="chips">
        {markers.map(({ id, value, px }) => (
          <div key={id} className={selection.has(id) ? 'chip selected' : 'chip'}>
            <NumberField
              bare
              label={`Marker at ${px.toFixed(1)} px`}
              unit={unit}
              limits={QUANTITIES[axis]}
              value={value}
              onCommit={(typed) => setValue(id, typed)}
            >
              <button
                className="quiet icon"
                aria-label={`Delete the ${value} ${unit} marker`}
                onClick={() => remove(new Set([id]))}
              >
                <X />
              </button>
            </NumberField>
          </div>
        ))}
        {!calibrated.ok && (
          <Note level={calibrated.problem.code === 'too_few_markers' ? 'info' : 'error'}>
            {describeCalibrationProblem(calibrated.problem)}
          </Note>
        )}
      </div>
    </div>
  );
}

/** Lists the other frames only once it is opened, since a pass may have hundreds. */
function CopyFrom({ frame }: { frame: Frame }) {
  const sources = () =>
    useProject
      .getState()
      .pass.map((entry) => entry.frame)
      .filter((other) => other.id !== frame.id && other.image && isCalibrated(geometryOf(other)))
      .map((other) => ({ label: other.name, run: () => borrowCalibration(other) }));
  const none = {
    label: 'No other frame is calibrated',
    enabled: () => false,
    run: () => undefined,
  };
  return <Menu label="Copy from" groups={() => [sources().length > 0 ? sources() : [none]]} />;
}

export function CalibrationPanel({ entry: { frame } }: { entry: PassEntry }) {
  const sounder = useProject((state) => state.project.settings.sounder);
  if (!frame.image)
    return <p className="muted">This frame has no image. Its points are in MHz and km already.</p>;
  return (
    <div className="stack">
      <div className="row inline-labels">
        <Select
          label="Sounder"
          value={sounder}
          options={SOUNDER_OPTIONS}
          onChange={(id) =>
            editSettings('choose the sounder', (settings) => (settings.sounder = id))
          }
        />
        <NumberField
          label="Depth 0 reads"
          unit="km"
          limits={{ low: -500, high: 500 }}
          value={frame.depthZeroKm}
          onCommit={(km) => editFrame('shift the depth zero', (draft) => (draft.depthZeroKm = km))}
        />
        <div className="cluster push">
          <CopyFrom frame={frame} />
          <Menu label="Copy to" groups={[LEND_CALIBRATION]} />
        </div>
      </div>
      {AXIS_NAMES.map((axis) => (
        <AxisMarkers key={axis} {...{ frame, axis }} />
      ))}
    </div>
  );
}
