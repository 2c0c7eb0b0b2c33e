import { Line, Shape } from 'react-konva';
import { MODES, type Mode } from '../../../../core/physics/plasma';
import type { LocalFrequency } from '../../../../core/physics/resonances';
import type { TracePoint } from '../../../../core/physics/trace';
import { transform } from '../../../../core/raster/affine';
import { geometryOf, type Geometry } from '../../../../project/derived/geometry';
import { readPoints } from '../../../../project/derived/points';
import type { Frame } from '../../../../project/schema';
import { useInversions } from '../../../state/inversions';
import { useProject } from '../../../state/project';
import { KINDS, STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { neighbourWith } from '../neighbours';
import { haloText } from '../../../figures/ionogram/glyphs';
import type { ScreenPoint, View } from './view';

const SPIKE_PX = 64;
const LABEL_WIDTH_PX = 22;

interface Props {
  frame: Frame;
  view: View;
}

function onScreen(geometry: Geometry, view: View, mhz: number, km: number): ScreenPoint | null {
  const upright = geometry.uprightOf({ mhz, km });
  return upright && transform(view, upright);
}

function Trace(props: Props & { mode: Mode; points: readonly TracePoint[]; ghost?: boolean }) {
  const geometry = geometryOf(props.frame);
  const points = props.points.flatMap(({ frequencyMhz, depthKm }) => {
    const at = onScreen(geometry, props.view, frequencyMhz, depthKm);
    return at ? [at.x, at.y] : [];
  });
  const style = props.ghost ? { dash: [2, 5], width: 2 } : { dash: [], width: 1.2 };
  return (
    <>
      <Line
        points={points}
        dash={style.dash}
        stroke={STAGE_COLOURS.halo}
        strokeWidth={style.width + 1.6}
        opacity={0.6}
      />
      <Line
        points={points}
        dash={style.dash}
        stroke={props.ghost ? STAGE_COLOURS.text : KINDS[props.mode].colour}
        strokeWidth={style.width}
      />
    </>
  );
}

/** Short lines hanging from depth 0. Labels that would collide step down. */
function ResonanceLines({ frame, view, lines }: Props & { lines: LocalFrequency[] }) {
  const placed = lines
    .filter((line) => line.kind !== 'cutoff')
    .flatMap(({ symbol, frequencyMhz }) => {
      const at = onScreen(geometryOf(frame), view, frequencyMhz, 0);
      return at ? { symbol, at } : [];
    })
    .sort((a, b) => a.at.x - b.at.x);
  return (
    <Shape
      sceneFunc={({ _context: context }) => {
        const rowEnds: number[] = [];
        context.textAlign = 'center';
        for (const { symbol, at } of placed) {
          let row = 0;
          while (at.x - (rowEnds.at(row) ?? -Infinity) < LABEL_WIDTH_PX) row++;
          rowEnds[row] = at.x;
          const end = at.y + SPIKE_PX + 14 * row;
          context.setLineDash([3, 3]);
          context.lineWidth = 1;
          context.strokeStyle = STAGE_COLOURS.resonance;
          context.stroke(new Path2D(`M${at.x} ${at.y}V${end}`));
          context.setLineDash([]);
          haloText(context, symbol, { x: at.x, y: end + 11 }, STAGE_COLOURS.resonance);
        }
      }}
    />
  );
}

/** The traces and resonances that the profile predicts. */
export function Prediction({ frame, view }: Props) {
  const curves = useInversions(({ drawn }) => (drawn?.frameId === frame.id ? drawn.curves : null));
  if (!curves) return null;
  return (
    <>
      <ResonanceLines {...{ frame, view }} lines={curves.localFrequencies} />
      {curves.traces.map((points) => (
        <Trace key={points[0].mode} {...{ frame, view, points }} mode={points[0].mode} />
      ))}
    </>
  );
}

/** The nearest digitized neighbour's traces, at their own MHz and km. */
export function Ghost({ frame, view }: Props) {
  const neighbour = useProject((state) => neighbourWith(state, 'points'));
  if (!neighbour) return null;
  const points = readPoints(neighbour).points.sort((a, b) => a.frequencyMhz - b.frequencyMhz);
  return MODES.map((mode) => (
    <Trace
      key={mode}
      ghost
      {...{ frame, view, mode }}
      points={points.filter((point) => point.mode === mode)}
    />
  ));
}
