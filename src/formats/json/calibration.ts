import { parse, type ParseError } from 'jsonc-parser';
import * as z from 'zod/mini';
import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { fail, ok, type Result } from '../../core/result';
import {
  AXIS_NAMES,
  calibrateAxis,
  describeCalibrationProblem,
  type Calibration,
  type CalibrationProblem,
} from '../../core/scaling/calibration';

const schema = z.object({
  frequency: z.array(z.object({ px: z.number(), mhz: z.number().check(z.positive()) })),
  depth: z.array(z.object({ px: z.number(), km: z.number() })),
});

const messages = {
  not_json: () => t('This is not valid JSON. The file may be cut short.'),
  json_mistake: ({ line, text }: { line: number; text: string }) =>
    t('This is not valid JSON: line {line} goes wrong at “{text}”.', { line, text }),
  not_a_calibration: ({ field }: { field: string }) =>
    t('This is not a calibration: “{field}” is missing or is not a valid value.', { field }),
  bad_markers: ({ cause }: { cause: CalibrationProblem }) => describeCalibrationProblem(cause),
} satisfies Catalogue;

export type CalibrationFileProblem = ProblemOf<typeof messages>;

export const describeCalibrationFileProblem = (problem: CalibrationFileProblem): string =>
  describeWith(messages, problem);

const SHOWN_LETTERS = 20;

/** People edit these files, so a comment or a comma before a closing bracket is taken as meant. */
function readJson(text: string): Result<unknown, CalibrationFileProblem> {
  const errors: ParseError[] = [];
  let json: unknown;
  try {
    json = parse(text, errors, { allowTrailingComma: true });
  } catch {
    return fail({ code: 'not_json' });
  }
  if (errors.length === 0) return ok(json);
  const { offset, length } = errors[0];
  if (!text.trimEnd().endsWith('}') && text.slice(offset + length).trim() === '')
    return fail({ code: 'not_json' });
  const line = text.slice(0, offset).split('\n').length;
  const shown = text
    .slice(offset, offset + SHOWN_LETTERS)
    .split('\n')[0]
    .replace(/\p{C}/gu, '');
  return fail(shown === '' ? { code: 'not_json' } : { code: 'json_mistake', line, text: shown });
}

/** Reads `{frequency: [{px, mhz}, …], depth: [{px, km}, …]}`. With `partial`, an axis may be empty. */
export function readCalibration(
  text: string,
  { partial = false } = {},
): Result<Calibration, CalibrationFileProblem> {
  const json = readJson(text);
  if (!json.ok) return json;
  const parsed = schema.safeParse(json.value);
  if (!parsed.success) {
    const field = parsed.error.issues[0].path.join('.') || 'frequency';
    return fail({ code: 'not_a_calibration', field });
  }
  const calibration = {
    frequency: parsed.data.frequency.map(({ px, mhz }) => ({ px, value: mhz })),
    depth: parsed.data.depth.map(({ px, km }) => ({ px, value: km })),
  };
  for (const name of AXIS_NAMES) {
    if (partial && calibration[name].length === 0) continue;
    const axis = calibrateAxis(name, calibration[name]);
    if (!axis.ok) return fail({ code: 'bad_markers', cause: axis.problem });
  }
  return ok(calibration);
}

/** The text that `readCalibration` reads. An axis that is not known is an empty list. */
export function calibrationJson({ frequency, depth }: Calibration): string {
  const json: z.infer<typeof schema> = {
    frequency: frequency.map(({ px, value }) => ({ px, mhz: value })),
    depth: depth.map(({ px, value }) => ({ px, km: value })),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
