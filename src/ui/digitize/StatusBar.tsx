import { AXIS_UNITS } from '../../core/scaling/calibration';
import { geometryOf } from '../../project/geometry';
import type { PassEntry } from '../../project/pass';
import { isTraceKind } from '../../project/points';
import type { Frame } from '../../project/schema';
import { CommandButton } from '../commands/CommandButton';
import { fixed } from '../shared/format';
import { useProject } from '../state/project';
import { suggestedMarker } from './actions';
import { ZOOM } from './commands/tools';
import { isMarkerTool, useCursor, useEditor } from './editor';
import { KINDS } from './kinds';

function Readout({ frame }: { frame: Frame }) {
  const at = useCursor((state) => state.at);
  const { frequency, depth } = geometryOf(frame).axes;
  return (
    <div className="readout" data-testid="readout">
      <span>
        {at &&
          (frequency.ok
            ? `${fixed(frequency.value.valueAt(at.x), 3)} MHz`
            : `x ${fixed(at.x, 1)} px`)}
      </span>
      <span>
        {at && (depth.ok ? `${fixed(depth.value.valueAt(at.y), 0)} km` : `y ${fixed(at.y, 1)} px`)}
      </span>
    </div>
  );
}

function useHint(frame: Frame): string {
  const { tool, typedMarker, aids } = useEditor();
  const sounder = useProject((state) => state.project.settings.sounder);
  if (tool === 'select') return 'Drag a box around points. Shift adds to the selection.';
  if (tool === 'shift')
    return 'Drag sideways to slide the frequency markers, or up and down for depth.';
  if (isMarkerTool(tool)) {
    const value = typedMarker[tool] ?? suggestedMarker(frame, tool, sounder);
    return `Click the ${value} ${AXIS_UNITS[tool]} ${tool === 'depth' ? 'line' : 'marker'}, or type another value below first.`;
  }
  if (isTraceKind(tool) && aids.follow)
    return `Click two or three points of the ${tool} trace, and the rest follows.`;
  if (isTraceKind(tool))
    return `Click along the upper edge of the ${tool} trace, as far as its cusp.`;
  if (tool.startsWith('cutoff')) return `Click where the ${tool.slice(-1)} trace leaves depth 0.`;
  return `${KINDS[tool].name}: click the ${KINDS[tool].symbol} spike.`;
}

/** The readout, and what a click will do. */
export function StatusBar({ entry: { frame } }: { entry: PassEntry }) {
  return (
    <div className="status-bar">
      <Readout frame={frame} />
      <span className="hint">{useHint(frame)}</span>
      <div className="cluster">
        {ZOOM.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
    </div>
  );
}
