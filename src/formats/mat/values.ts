import {
  ATTRIBUTE_NAMES,
  ATTRIBUTES,
  type AttributeName,
  type AttributeSpec,
} from '../../core/attributes';
import { checkLimits, type Quantity } from '../../core/limits';
import type { EchoPoint, TraceMode } from '../../core/physics/trace';
import { fail, ok, type Result } from '../../core/result';
import type { ImportedFrame } from '../imported';
import type { ValueProblem } from '../text/messages';
import { parseMode } from '../text/mode';
import { instantMs, timeReadings } from '../text/time';
import type { MatProblem } from './messages';
import { fromDatenum } from './types';

/** One value of a mapped variable. It is undefined where that is empty or NaN. */
export interface Given {
  variable: string;
  value?: string | number;
  isSingle?: boolean;
  /** False for one value that serves the whole file. */
  isOwn?: boolean;
}

/** The values of one point, by the field that they are mapped to. */
type Row = (field: string) => Given;

const bad = (variable: string, cause: ValueProblem): Result<never, MatProblem> =>
  fail({ code: 'bad_value', variable, cause });

function quantityOf(
  { variable, value }: Given,
  quantity: Quantity,
  divisor = 1,
): Result<number, MatProblem> {
  if (typeof value !== 'number') return fail({ code: 'not_numbers', variable });
  const cause = checkLimits({ [quantity]: value / divisor });
  return cause ? bad(variable, cause) : ok(value / divisor);
}

function modeOf({ variable, value = '' }: Given): Result<TraceMode, MatProblem> {
  const mode = parseMode(String(value).trim());
  return mode.ok ? mode : bad(variable, mode.problem);
}

function timeOf({ variable, value = '', isSingle }: Given): Result<number, MatProblem> {
  if (typeof value === 'number') {
    const timeMs = fromDatenum(value);
    // In single precision a datenum moves in steps of an hour and a half.
    const isTime = !isSingle && timeMs >= Date.UTC(1957, 0) && timeMs < Date.UTC(2101, 0);
    return isTime ? ok(timeMs) : fail({ code: 'not_a_datenum', variable, value });
  }
  const text = value.slice(0, 100);
  const readings = timeReadings(text);
  if (!readings.ok) return bad(variable, readings.problem);
  if (readings.value.length > 1) return bad(variable, { code: 'ambiguous_date', text });
  return ok(instantMs(readings.value[0], 0));
}

function attributeOf(given: Given, name: AttributeName): Result<string | number, MatProblem> {
  const spec: AttributeSpec = ATTRIBUTES[name];
  if (name === 'timeMs') return timeOf(given);
  if (!('choices' in spec)) return quantityOf(given, name as Quantity);
  const text = String(given.value);
  return spec.choices.includes(text)
    ? ok(text)
    : bad(given.variable, { code: 'not_one_of', text, allowed: spec.choices });
}

export function attributesOf(
  givenFor: (name: AttributeName) => Given | undefined,
): Result<ImportedFrame['attributes'], MatProblem> {
  const attributes: Record<string, string | number> = {};
  for (const name of ATTRIBUTE_NAMES) {
    const given = givenFor(name);
    if (given?.value === undefined) continue;
    const value = attributeOf(given, name);
    if (value.ok) attributes[name] = value.value;
    else if (!('lenient' in ATTRIBUTES[name])) return value;
  }
  return ok(attributes);
}

/** Null where the frequency or the depth is missing, as in a matrix that is padded with NaN. */
export function pointOf(
  row: Row,
  unitsPerMhz: number,
  fixedMode: TraceMode | null,
): Result<EchoPoint | null, MatProblem> {
  const [givenFrequency, givenDepth] = [row('frequency'), row('depth')];
  if (givenFrequency.value === undefined || givenDepth.value === undefined) return ok(null);
  const frequency = quantityOf(givenFrequency, 'frequencyMhz', unitsPerMhz);
  if (!frequency.ok) return frequency;
  const depth = quantityOf(givenDepth, 'depthKm');
  if (!depth.ok) return depth;
  const mode = fixedMode ? ok(fixedMode) : modeOf(row('mode'));
  if (!mode.ok) return mode;
  return ok({ mode: mode.value, frequencyMhz: frequency.value, depthKm: depth.value });
}
