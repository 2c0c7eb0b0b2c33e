import { Shape } from 'react-konva';
import { isTopside } from '../../../../core/physics/trace';
import { MODES } from '../../../../core/physics/plasma';
import { readPoints } from '../../../../project/derived/points';
import { drawPrediction, drawTraces } from '../../../figures/ionogram/canvas';
import { drawGlyph } from '../../../figures/ionogram/glyphs';
import type { Overlay } from '../../../figures/ionogram/overlay';
import { useInversions } from '../../../state/inversions';
import { useProject } from '../../../state/project';
import { useEditor } from '../editor';
import { neighbourWith } from '../neighbours';

interface Props {
  frameId: string;
  overlay: Overlay;
}

export function Points({ frameId, overlay }: Props) {
  const selection = useEditor((state) => state.selection);
  const answer = useInversions((state) => state.answers.get(frameId));
  return (
    <Shape
      sceneFunc={({ _context: context }) => {
        for (const { id, kind, at, ...state } of overlay.points(answer))
          drawGlyph(context, kind, at, { ...state, selected: selection.has(id) });
      }}
    />
  );
}

export function Prediction({ frameId, overlay }: Props) {
  const curves = useInversions(({ drawn }) => (drawn?.frameId === frameId ? drawn.curves : null));
  return (
    curves && <Shape sceneFunc={({ _context }) => drawPrediction(_context, overlay, curves)} />
  );
}

/** The nearest digitized neighbour's traces, at their own MHz and km. */
export function Ghost({ overlay }: { overlay: Overlay }) {
  const neighbour = useProject((state) => neighbourWith(state, 'points'));
  if (!neighbour) return null;
  const points = readPoints(neighbour)
    .points.filter(isTopside)
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
  const traces = overlay.traces(MODES.map((mode) => points.filter((point) => point.mode === mode)));
  return <Shape sceneFunc={({ _context }) => drawTraces(_context, traces, true)} />;
}
