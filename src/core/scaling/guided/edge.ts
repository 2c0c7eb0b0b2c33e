import { median } from '../../numerics/basics';
import type { UprightPoint } from '../../raster/affine';
import { valueAt } from '../../raster/plane';
import type { EchoMap } from './echoMap';
import { unmerged, type Sighting } from './merged';

const FINE_PX = 0.25;

/** Beyond this slope an echo's width is the sounder's frequency step, and the trace is its middle. */
const STEEP = 1.5;

/** How far the ink stays above `half` from a point, along (dx, dy). Null if it goes on past `reach`. */
function runFrom(
  { ink }: EchoMap,
  { x, y }: UprightPoint,
  [dx, dy]: [number, number],
  half: number,
  reach: number,
): number | null {
  for (let run = FINE_PX; run <= reach; run += FINE_PX) {
    if (valueAt(ink, x + run * dx, y + run * dy) < half) return run - FINE_PX / 2;
  }
  return null;
}

/** The point of the trace that a place on the path stands for, or null in a gap. */
function onEdge(map: EchoMap, at: UprightPoint, slope: number): Sighting | null {
  const { ink, presence, unit } = map;
  if (valueAt(presence, at.x, at.y) < 0.5) return null;
  const isSteep = Math.abs(slope) > STEEP;
  let inside = at;
  for (const offset of [0.5, -0.5, 1, -1, 1.5, 2]) {
    const tried = isSteep
      ? { x: at.x - Math.sign(slope) * offset * unit, y: at.y }
      : { x: at.x, y: at.y + offset * unit };
    if (valueAt(ink, tried.x, tried.y) > valueAt(ink, inside.x, inside.y)) inside = tried;
  }
  const half = valueAt(ink, inside.x, inside.y) / 2;
  if (!isSteep) {
    const up = runFrom(map, inside, [0, -1], half, 9 * unit);
    if (up === null) return { edge: at, slope };
    const down = runFrom(map, inside, [0, 1], half, 20 * unit);
    return {
      edge: { x: inside.x, y: inside.y - up },
      slope,
      thickness: down === null ? undefined : up + down,
    };
  }

  const left = runFrom(map, inside, [-1, 0], half, 8 * unit);
  const right = runFrom(map, inside, [1, 0], half, 8 * unit);
  if (left === null || right === null) return { edge: at, slope };
  const middle = { x: inside.x + (right - left) / 2, y: inside.y };
  // A stepped sweep draws a steep trace as separate dots, each of which has its own leading edge.
  const up = runFrom(map, middle, [0, -1], half, 7 * unit);
  const down = runFrom(map, middle, [0, 1], half, 7 * unit);
  const isDot = up !== null && down !== null && up + down < 8 * unit;
  return { edge: isDot ? { x: middle.x, y: middle.y - up } : middle, slope };
}

/** The leading edge along a path, without its gaps and without specks that stick out from it. */
export function edgeAlong(map: EchoMap, path: readonly UprightPoint[]): UprightPoint[] {
  const found = path.flatMap((at, i) => {
    const [before, after] = [path[Math.max(0, i - 2)], path[Math.min(path.length - 1, i + 2)]];
    const sighting = onEdge(map, at, (after.y - before.y) / Math.max(after.x - before.x, 1e-6));
    return sighting ? { ...sighting, at } : [];
  });
  const edges = unmerged(found);
  const offsets = found.map(
    ({ at, slope }, i) => (edges[i].y - at.y - slope * (edges[i].x - at.x)) / Math.hypot(1, slope),
  );
  return edges.filter(
    (_, i) =>
      Math.abs(offsets[i] - median(offsets.slice(Math.max(0, i - 4), i + 5))) <= 1.2 * map.unit,
  );
}
