// Places, points and markers in words, for the readout and for a screen reader.
import { fixed, km, mhz } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import type { UprightPoint } from '../../../core/raster/affine';
import { AXIS_NAMES } from '../../../core/scaling/calibration';
import { geometryOf } from '../../../project/derived/geometry';
import { isTraceKind } from '../../../project/derived/points';
import type { Frame } from '../../../project/schema';
import { markerValue } from './axes';
import { KINDS } from '../../figures/ionogram/kinds';

const pixels = (value: number): string => t('{value} px', { value: fixed(value, 1) });

/** Across, then down. An axis that is not calibrated, or has run below 0 MHz, reads in pixels. */
export function readoutAt(frame: Frame, { x, y }: UprightPoint): [string, string] {
  const { frequency, depth } = geometryOf(frame).axes;
  const frequencyMhz = frequency.ok ? frequency.value.valueAt(x) : 0;
  return [
    frequencyMhz > 0 ? mhz(frequencyMhz) : `x ${pixels(x)}`,
    depth.ok ? km(depth.value.valueAt(y)) : `y ${pixels(y)}`,
  ];
}

export function describeItem(frame: Frame, id: string): string {
  const { uprightOf, calibration } = geometryOf(frame);
  for (const axis of AXIS_NAMES) {
    const marker = calibration[axis].find((_, i) => frame.markers[axis][i].id === id);
    if (!marker) continue;
    const value = markerValue(axis, marker.value);
    return t('Marker {value} at {place}', { value, place: pixels(marker.px) });
  }
  const point = frame.points.find((each) => each.id === id);
  if (!point) return '';
  const at = uprightOf(point.at);
  const readout = at ? readoutAt(frame, at).slice(0, isTraceKind(point.kind) ? 2 : 1) : [];
  return [t(KINDS[point.kind].name), ...readout].join(', ');
}
