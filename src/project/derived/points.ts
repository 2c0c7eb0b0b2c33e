import type { Mode } from '../../core/physics/plasma';
import type { Resonance } from '../../core/physics/resonances';
import { isGroundMode, type EchoPoint, type TraceMode } from '../../core/physics/trace';
import type { ImportedPoint } from '../../formats/imported';
import { newId } from '../document';
import type { Frame, FramePoint, PointKind } from '../schema';
import { geometryOf } from './geometry';

const CUTOFF_MODES = { cutoffX: 'X', cutoffO: 'O', cutoffZ: 'Z' } as const;

export const isTraceKind = (kind: PointKind): kind is Mode =>
  kind === 'X' || kind === 'O' || kind === 'Z';

/** A point of a trace or of a ground echo, which has a depth. */
export const isEchoKind = (kind: PointKind): kind is TraceMode =>
  isTraceKind(kind) || isGroundMode(kind);

/** An ionogram has one of each cut-off, fN and fT. */
export const isSingleKind = (kind: PointKind): boolean => !isEchoKind(kind) && kind !== 'gyro';

export const hasTrace = ({ points }: Frame): boolean =>
  points.some(({ kind }) => isTraceKind(kind));

const isCutoffKind = (kind: PointKind): kind is keyof typeof CUTOFF_MODES => kind in CUTOFF_MODES;

/** A frame's points as the core takes them. `ids[i]` is the stored point behind `points[i]`. */
export interface Readings {
  points: EchoPoint[];
  ids: string[];
  resonances: Resonance[];
}

/** Points in pixels are missing from this until the frame is calibrated. */
export function readPoints(frame: Frame): Readings {
  const geometry = geometryOf(frame);
  const readings: Readings = { points: [], ids: [], resonances: [] };
  for (const { id, kind, at, timeS, flags } of frame.points) {
    const reading = geometry.readingOf(at);
    if (!reading) continue;
    const frequencyMhz = reading.mhz;
    const notes = { ...(timeS !== undefined && { timeS }), ...(flags && { flags }) };
    if (isEchoKind(kind)) {
      readings.points.push({ mode: kind, frequencyMhz, depthKm: reading.km, ...notes });
    } else if (isCutoffKind(kind)) {
      readings.points.push({ mode: CUTOFF_MODES[kind], frequencyMhz, depthKm: 0, ...notes });
    } else {
      readings.resonances.push({ kind, frequencyMhz });
      continue;
    }
    readings.ids.push(id);
  }
  return readings;
}

/** Rates along an axis that differ by more than this are no slip of the hand. */
const UNEVEN_RATIO = 1.15;
const NEAR_MARKER_SHARE = 0.01;

/** Some point is read beyond the outermost markers of a sweep that is known to change its rate. */
export function isReadBeyondMarkers(frame: Frame, knownUneven: boolean): boolean {
  const { calibration, axes, size, uprightOf } = geometryOf(frame);
  if (!frame.image || !axes.frequency.ok) return false;
  const markers = calibration.frequency.toSorted((a, b) => a.px - b.px);
  const rates = markers
    .slice(1)
    .map(({ px, value }, i) => Math.abs((value - markers[i].value) / (px - markers[i].px)));
  if (!knownUneven && Math.max(...rates) < UNEVEN_RATIO * Math.min(...rates)) return false;
  const nearPx = NEAR_MARKER_SHARE * size.width;
  const [lowPx, highPx] = [markers[0].px - nearPx, markers[markers.length - 1].px + nearPx];
  return frame.points.some(({ at }) => {
    const upright = 'x' in at ? uprightOf(at) : null;
    return upright !== null && (upright.x < lowPx || upright.x > highPx);
  });
}

/** An imported trace point as the document holds it. */
export const storedPoint = ({
  mode,
  frequencyMhz,
  depthKm,
  automatic,
  timeS,
  flags,
}: ImportedPoint): FramePoint => ({
  id: newId(),
  kind: depthKm === 0 && !isGroundMode(mode) ? `cutoff${mode}` : mode,
  at: { mhz: frequencyMhz, km: depthKm },
  ...(automatic && { origin: 'automatic' }),
  ...(timeS !== undefined && { timeS }),
  ...(flags && { flags: [...flags] }),
});
