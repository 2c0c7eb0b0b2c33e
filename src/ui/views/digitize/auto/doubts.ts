import {
  describeScalingProblem,
  type ScalingProblem,
} from '../../../../core/scaling/auto/messages';
import {
  describeCalibrationDoubt,
  type CalibrationDoubt,
} from '../../../../core/scaling/markers/messages';
import type { Doubt } from '../../../../project/schema';

const DESCRIBERS = [
  (doubt: Doubt) => describeScalingProblem(doubt as ScalingProblem),
  (doubt: Doubt) => describeCalibrationDoubt(doubt as CalibrationDoubt),
];

/** A doubt that another release stored may have no sentence in this one, and shows as its code. */
export function describeDoubt(doubt: Doubt): string {
  for (const describe of DESCRIBERS) {
    try {
      return describe(doubt);
    } catch {
      // It is of another catalogue.
    }
  }
  return doubt.code;
}
