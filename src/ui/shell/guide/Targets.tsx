import { Shape } from 'react-konva';
import { transform } from '../../../core/raster/affine';
import { geometryOf } from '../../../project/derived/geometry';
import type { Frame } from '../../../project/schema';
import { pointsInOrder } from '../../views/digitize/commands/selection';
import { STAGE_COLOURS } from '../../figures/ionogram/kinds';
import { neighbourWith } from '../../views/digitize/neighbours';
import { haloStroke } from '../../figures/ionogram/glyphs';
import { overlayOf } from '../../figures/ionogram/overlay';
import { useView, viewOf } from '../../views/digitize/stage/view';
import { useProject } from '../../state/project';
import { CUSP_POINTS, POINTS_ASKED, useProgress, type Step } from './steps';

const RADIUS_PX = 9;

function targetsOf(step: Step | null, neighbour: Frame): Frame['points'] {
  const points = pointsInOrder(neighbour);
  const trace = points.filter(({ kind }) => kind === 'X');
  if (step === 'cutoff') return points.filter(({ kind }) => kind === 'cutoffX');
  if (step === 'cusp') return trace.slice(-CUSP_POINTS);
  if (step !== 'trace') return [];
  const every = (trace.length - CUSP_POINTS) / POINTS_ASKED;
  return trace
    .slice(0, -CUSP_POINTS)
    .filter((_, i) => Math.floor(i / every) !== Math.floor((i - 1) / every));
}

/** Rings where the next clicks belong. They are the neighbour's points, seconds away in the pass. */
export function Targets() {
  const { step } = useProgress();
  const neighbour = useProject((state) => step && neighbourWith(state, 'points'));
  const frame = useProject((state) => state.current?.frame);
  const viewState = useView();
  if (!frame || !neighbour) return null;
  const view = viewOf(viewState, geometryOf(frame).size);
  const overlay = overlayOf(frame, (upright) => transform(view, upright));
  const rings = new Path2D();
  for (const { at } of targetsOf(step, neighbour)) {
    const reading = geometryOf(neighbour).readingOf(at);
    for (const { x, y } of reading ? overlay.at(reading) : []) {
      rings.moveTo(x + RADIUS_PX, y);
      rings.arc(x, y, RADIUS_PX, 0, 2 * Math.PI);
    }
  }
  return (
    <Shape
      sceneFunc={({ _context: context }) => haloStroke(context, rings, STAGE_COLOURS.marker, 2)}
    />
  );
}
