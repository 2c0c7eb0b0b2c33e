import { MODES, type Mode } from '../../core/physics/plasma';
import { fail, ok, type Result } from '../../core/result';
import type { ValueProblem } from './messages';

/** The Cyrillic letters that look the same are taken too. */
const MODE_NAMES: Record<Mode, RegExp> = {
  O: /^([oо]|ord(inary)?)([-_ ]?(mode|trace|wave))?$/i,
  X: /^([xх]|ext(raordinary)?)([-_ ]?(mode|trace|wave))?$/i,
  Z: /^z([-_ ]?(mode|trace|wave))?$/i,
};

/** A number is refused, since programs number the modes in different ways. */
export function parseMode(text: string): Result<Mode, ValueProblem> {
  if (text === '') return fail({ code: 'empty' });
  const mode = MODES.find((name) => MODE_NAMES[name].test(text));
  return mode ? ok(mode) : fail({ code: 'not_one_of', text: text.slice(0, 40), allowed: MODES });
}
