// What stands over an ionogram, and where. canvas.ts paints it on screen, and svg.ts in a file.
import type { TracePoint } from '../../../core/physics/trace';
import type { UprightPoint } from '../../../core/raster/affine';
import { geometryOf } from '../../../project/derived/geometry';
import type { Frame, Spot } from '../../../project/schema';
import type { Answer } from '../../state/inversions';

export interface At {
  x: number;
  y: number;
}

const NAME_ROW_PX = 14;

/** Lowers each name by whole rows until it clears those before it. */
export function stacked<Name extends At>(names: readonly Name[], roomPx: number): Name[] {
  const placed: Name[] = [];
  for (const name of names) {
    let { y } = name;
    const isNear = (other: At): boolean =>
      Math.abs(other.x - name.x) < roomPx && Math.round(Math.abs(other.y - y)) < NAME_ROW_PX;
    while (placed.some(isNear)) y += NAME_ROW_PX;
    placed.push({ ...name, y });
  }
  return placed;
}

/** A frame's marks on some surface. Those that its calibration cannot place are dropped. */
export function overlayOf(frame: Frame, onSurface: (upright: UprightPoint) => At) {
  const { uprightOf } = geometryOf(frame);
  const at = (spot: Spot): At[] => {
    const upright = uprightOf(spot);
    return upright ? [onSurface(upright)] : [];
  };
  return {
    at,
    points(answer?: Omit<Answer, 'key'> | null) {
      const leftOut = new Set(
        answer?.pointIds.filter((_, i) => answer.inversion.points[i].problem),
      );
      return frame.points.flatMap(({ id, kind, origin, at: spot }) => {
        const state = { automatic: origin === 'automatic', leftOut: leftOut.has(id) };
        return at(spot).map((where) => ({ id, kind, at: where, ...state }));
      });
    },
    /** As SVG paths, which a canvas reads too. */
    traces: (traces: readonly (readonly TracePoint[])[]) =>
      traces.flatMap((trace) => {
        const corners = trace.flatMap((point) =>
          at({ mhz: point.frequencyMhz, km: point.depthKm }),
        );
        const path = `M${corners.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
        return corners.length > 1 ? { mode: trace[0].mode, path } : [];
      }),
  };
}

export type Overlay = ReturnType<typeof overlayOf>;
