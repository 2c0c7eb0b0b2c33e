import { phrase, t } from '../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { fail, ok, type Result } from '../result';
import { piecewiseAxis, type Axis, type AxisMarker } from './axis';

export const AXIS_NAMES = ['frequency', 'depth'] as const;
export type AxisName = (typeof AXIS_NAMES)[number];

export const AXIS_UNITS: Record<AxisName, string> = { frequency: 'MHz', depth: 'km' };

/** Markers along the x and y of the upright image. */
export type Calibration = Record<AxisName, readonly AxisMarker[]>;

interface Pair {
  axis: AxisName;
  values: [number, number];
}

const WORDS = {
  frequency: { axis: phrase('frequency axis'), markers: phrase('frequency markers') },
  depth: { axis: phrase('depth axis'), markers: phrase('depth markers') },
};

const wordsOf = ({ axis, values: [a, b] }: Pair) => ({
  markers: t(WORDS[axis].markers),
  a,
  b,
  unit: t(AXIS_UNITS[axis]),
});

const calibrationMessages = {
  too_few_markers: ({ axis, count }: { axis: AxisName; count: number }) =>
    count === 0
      ? t('The {axis} needs at least two markers, and has none.', { axis: t(WORDS[axis].axis) })
      : t('The {axis} needs at least two markers, and has one.', { axis: t(WORDS[axis].axis) }),
  markers_on_one_pixel: (pair: Pair) =>
    t('The {markers} {a} and {b} {unit} lie on one pixel. Move or delete one.', wordsOf(pair)),
  markers_of_one_value: (pair: Pair) =>
    t('Two {markers} both read {a} {unit}. Correct or delete one.', wordsOf(pair)),
  markers_out_of_order: (pair: Pair) =>
    t('The {markers} {a} and {b} {unit} are out of order. Correct or delete one.', wordsOf(pair)),
} satisfies Catalogue;

export type CalibrationProblem = ProblemOf<typeof calibrationMessages>;

export const describeCalibrationProblem = (problem: CalibrationProblem): string =>
  describeWith(calibrationMessages, problem);

/** An axis may run either way, as on a mirrored scan, but only one way. */
export function calibrateAxis(
  axis: AxisName,
  markers: readonly AxisMarker[],
): Result<Axis, CalibrationProblem> {
  if (markers.length < 2) return fail({ code: 'too_few_markers', axis, count: markers.length });
  const sorted = markers.toSorted((a, b) => a.px - b.px);
  const steps = sorted.slice(1).map((marker, i) => ({
    values: [sorted[i].value, marker.value] as [number, number],
    widthPx: marker.px - sorted[i].px,
    sign: Math.sign(marker.value - sorted[i].value),
  }));
  const direction = steps.reduce((votes, step) => votes + step.sign, 0) < 0 ? -1 : 1;
  for (const { values, widthPx, sign } of steps) {
    if (widthPx < 1 - 1e-9) return fail({ code: 'markers_on_one_pixel', axis, values });
    if (sign === 0) return fail({ code: 'markers_of_one_value', axis, values });
    if (sign !== direction) return fail({ code: 'markers_out_of_order', axis, values });
  }
  return ok(piecewiseAxis(sorted));
}
