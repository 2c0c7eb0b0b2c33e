import type { Mode } from '../core/physics/plasma';
import type { Resonance } from '../core/physics/resonances';
import type { TracePoint } from '../core/physics/trace';
import type { ImportedPoint } from '../formats/imported';
import { newId } from './document';
import { geometryOf } from './geometry';
import type { Frame, FramePoint, PointKind } from './schema';

const CUTOFF_MODES = { cutoffX: 'X', cutoffO: 'O', cutoffZ: 'Z' } as const;

export const isTraceKind = (kind: PointKind): kind is Mode =>
  kind === 'X' || kind === 'O' || kind === 'Z';

const isCutoffKind = (kind: PointKind): kind is keyof typeof CUTOFF_MODES => kind in CUTOFF_MODES;

/** A frame's points as the core takes them. `ids[i]` is the stored point behind `points[i]`. */
export interface Readings {
  points: TracePoint[];
  ids: string[];
  resonances: Resonance[];
}

/** Points in pixels are missing from this until the frame is calibrated. */
export function readPoints(frame: Frame): Readings {
  const geometry = geometryOf(frame);
  const readings: Readings = { points: [], ids: [], resonances: [] };
  for (const { id, kind, at } of frame.points) {
    const reading = geometry.readingOf(at);
    if (!reading) continue;
    const frequencyMhz = reading.mhz;
    if (isTraceKind(kind)) readings.points.push({ mode: kind, frequencyMhz, depthKm: reading.km });
    else if (isCutoffKind(kind)) {
      readings.points.push({ mode: CUTOFF_MODES[kind], frequencyMhz, depthKm: 0 });
    } else {
      readings.resonances.push({ kind, frequencyMhz });
      continue;
    }
    readings.ids.push(id);
  }
  return readings;
}

/** An imported trace point as the document holds it. */
export const storedPoint = ({
  mode,
  frequencyMhz,
  depthKm,
  automatic,
}: ImportedPoint): FramePoint => ({
  id: newId(),
  kind: depthKm === 0 ? `cutoff${mode}` : mode,
  at: { mhz: frequencyMhz, km: depthKm },
  ...(automatic && { origin: 'automatic' }),
});
