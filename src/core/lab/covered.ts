import { modelMessages, type ModelProblem } from '../models/messages';
import { describeWith } from '../problem';
import type { Result } from '../result';

/** The models cover the dates that the Lab uses, so a failure is a fault of the program. */
export function covered<T>(model: Result<T, ModelProblem>): T {
  if (!model.ok) throw new Error(describeWith(modelMessages, model.problem));
  return model.value;
}
