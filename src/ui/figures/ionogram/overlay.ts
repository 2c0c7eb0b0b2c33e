// What stands over an ionogram, and where. canvas.ts paints it on screen, and svg.ts in a file.
import type { EchoPoint } from '../../../core/physics/trace';
import type { UprightPoint } from '../../../core/raster/affine';
import { geometryOf } from '../../../project/derived/geometry';
import { isAutomatic } from '../../../project/derived/proposals';
import type { Frame, Spot } from '../../../project/schema';
import type { Answer } from '../../state/inversions';
import { KINDS } from './kinds';

export interface At {
  x: number;
  y: number;
}

const NAME_ROW_PX = 14;

/** A generous letter of the 11- and 12-pixel fonts, with its share of the halo. */
const LETTER_PX = 8.5;
/** A pin's name begins this far to its right, with its baseline this far down. */
export const PIN_NAME = { x: 7, y: 12 };

/** Lowers each name, centred on its x, by whole rows until it clears those before it. */
export function stacked<Name extends At & { symbol: string }>(names: readonly Name[]): Name[] {
  const placed: Name[] = [];
  for (const name of names) {
    let { y } = name;
    const isNear = (other: Name): boolean =>
      Math.abs(other.x - name.x) < (LETTER_PX * (other.symbol.length + name.symbol.length)) / 2 &&
      Math.round(Math.abs(other.y - y)) < NAME_ROW_PX;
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
      const points = frame.points.flatMap((point) => {
        const { id, kind, at: spot } = point;
        const state = { automatic: isAutomatic(point), leftOut: leftOut.has(id) };
        return at(spot).map((where) => ({ id, kind, at: where, ...state }));
      });
      const pins = points.flatMap(({ id, kind, at: { x, y } }) => {
        const { glyph, symbol } = KINDS[kind];
        return glyph === 'pin' ? { id, symbol, x: x + (LETTER_PX * symbol.length) / 2, y } : [];
      });
      // From the right, so that a lowered name is never crossed by its neighbour's pin.
      const names = new Map(stacked(pins.sort((a, b) => b.x - a.x)).map(({ id, y }) => [id, y]));
      return points.map((point) => ({
        ...point,
        nameDropPx: (names.get(point.id) ?? point.at.y) - point.at.y,
      }));
    },
    /** As SVG paths, which a canvas reads too. */
    traces: (traces: readonly (readonly EchoPoint[])[]) =>
      traces.flatMap((trace) => {
        const corners = trace.flatMap((point) =>
          at({ mhz: point.frequencyMhz, km: point.depthKm }),
        );
        const path = `M${corners.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
        return corners.length > 1 ? { mode: trace[0].mode, corners, path } : [];
      }),
  };
}

export type Overlay = ReturnType<typeof overlayOf>;
