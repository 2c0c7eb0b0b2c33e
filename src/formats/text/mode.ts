import { TRACE_MODES, type TraceMode } from '../../core/physics/trace';
import { fail, ok, type Result } from '../../core/result';
import type { ValueProblem } from './messages';

/** The Cyrillic letters that look the same are taken too. */
const MODE_NAMES: Record<TraceMode, RegExp> = {
  O: /^([oо]|ord(inary)?)([-_ ]?(mode|trace|wave))?$/i,
  X: /^([xх]|ext(raordinary)?)([-_ ]?(mode|trace|wave))?$/i,
  Z: /^z([-_ ]?(mode|trace|wave))?$/i,
  GO: /^(g|ground[-_ ]?)[oо]$/i,
  GX: /^(g|ground[-_ ]?)[xх]$/i,
};

/** A number is refused, since programs number the modes in different ways. */
export function parseMode(text: string): Result<TraceMode, ValueProblem> {
  if (text === '') return fail({ code: 'empty' });
  const mode = TRACE_MODES.find((name) => MODE_NAMES[name].test(text));
  return mode
    ? ok(mode)
    : fail({ code: 'not_one_of', text: text.slice(0, 40), allowed: TRACE_MODES });
}
