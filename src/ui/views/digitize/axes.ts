import { trimmed } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import type { AxisName } from '../../../core/scaling/calibration';

/** What is said of each axis. Each text is a `phrase`. */
export const AXES = {
  frequency: {
    unit: phrase('MHz'),
    quantity: 'frequencyMhz',
    markers: phrase('Frequency markers'),
    next: phrase('Next frequency marker'),
    nextShort: phrase('Frequency, next:'),
    lacking: phrase('The frequency axis needs two markers or more.'),
    mark: phrase('Mark the frequency axis'),
    adding: phrase('add a frequency marker'),
    shifting: phrase('shift the frequency markers'),
  },
  depth: {
    unit: phrase('km'),
    quantity: 'depthKm',
    markers: phrase('Depth markers'),
    next: phrase('Next depth marker'),
    nextShort: phrase('Depth, next:'),
    lacking: phrase('The depth axis needs two markers or more.'),
    mark: phrase('Mark the depth axis'),
    adding: phrase('add a depth marker'),
    shifting: phrase('shift the depth markers'),
  },
} as const;

/** As in "0.25 MHz". */
export const markerValue = (axis: AxisName, value: number): string =>
  `${trimmed(value)} ${t(AXES[axis].unit)}`;
