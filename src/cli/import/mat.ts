import { MODES } from '../../core/physics/plasma';
import type { ImportedFrame } from '../../formats/imported';
import type { Candidate } from '../../formats/mat/candidates';
import {
  applyMapping,
  OPTIONAL_FIELDS,
  UNITS_PER_MHZ,
  type FrequencyUnit,
  type Mapping,
} from '../../formats/mat/mapping';
import { describeMatProblem, describeMatWarning } from '../../formats/mat/messages';
import { suggestUnit } from '../../formats/mat/suggest';
import { openMat } from '../../formats/mat/traces';
import { inputError, oneOf, usageError } from '../command';
import { warn } from '../output';

const REQUIRED_FIELDS = ['frequency', 'depth', 'mode'] as const;
const FIELDS = [...REQUIRED_FIELDS, 'unit', ...OPTIONAL_FIELDS] as const;
const VARIABLES_SHOWN = 60;

/** What `--map` asks for. `mode` is a variable, or else O, X or Z. */
export type AskedMapping = Omit<Mapping, 'mode' | 'unit'> & { mode: string; unit?: FrequencyUnit };

export function askedMapping(pairs: readonly string[]): AskedMapping | null {
  if (pairs.length === 0) return null;
  const given: Partial<Record<(typeof FIELDS)[number], string>> = {};
  for (const pair of pairs) {
    const [, name, variable] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!name) throw usageError(`--map takes FIELD=VARIABLE, not “${pair}”.`);
    const field = oneOf('map’s field', name, FIELDS);
    if (given[field] !== undefined) throw usageError(`--map names ${field} twice.`);
    given[field] = variable;
  }
  const { frequency, depth, mode, unit } = given;
  if (frequency === undefined || depth === undefined || mode === undefined) {
    const missing = REQUIRED_FIELDS.filter((field) => given[field] === undefined);
    throw usageError(`--map also needs ${missing.join(' and ')}.`);
  }
  const units = Object.keys(UNITS_PER_MHZ) as FrequencyUnit[];
  return {
    ...given,
    frequency,
    depth,
    mode,
    unit: unit === undefined ? unit : oneOf('map unit', unit, units),
  };
}

function variableList(candidates: readonly Candidate[]): string {
  const shown = candidates.slice(0, VARIABLES_SHOWN);
  const width = Math.max(...shown.map(({ path }) => path.length));
  const lines = shown.map((c) => `  ${c.path.padEnd(width)}  ${c.size.padStart(10)}  ${c.preview}`);
  if (candidates.length > shown.length)
    lines.push(`  … and ${candidates.length - shown.length} more.`);
  return `Its variables are:\n${lines.join('\n')}`;
}

function example({ mode, ...paths }: Partial<Mapping>): string {
  const named = mode && ('fixed' in mode ? mode.fixed : mode.variable);
  const fields = {
    frequency: 'VARIABLE',
    depth: 'VARIABLE',
    ...paths,
    mode: named ?? 'O|X|Z|VARIABLE',
  };
  const quoted = (pair: string): string => (/^[\w.=]+$/.test(pair) ? pair : `"${pair}"`);
  return Object.entries(fields)
    .map((pair) => `--map ${quoted(pair.join('='))}`)
    .join(' ');
}

export function matFrames(
  path: string,
  bytes: Uint8Array,
  name: string,
  asked: AskedMapping | null,
): ImportedFrame[] {
  const opened = openMat(bytes, name);
  if (!opened.ok) throw inputError(`${path}: ${describeMatProblem(opened.problem)}`);
  for (const warning of opened.value.warnings) warn(`${path}: ${describeMatWarning(warning)}`);
  if (opened.value.kind === 'frames') return opened.value.frames;

  const { candidates, suggestion } = opened.value;
  if (!asked) {
    throw inputError(
      `${path}: This MAT file needs a mapping. ${variableList(candidates)}\nSay which is which, as in: ${example(suggestion)}`,
    );
  }
  const named = (variable: string): Candidate | undefined =>
    candidates.find((c) => c.path === variable);
  const frequency = named(asked.frequency);
  const unit = asked.unit ?? (frequency ? suggestUnit(frequency) : 'MHz');
  if (!asked.unit && unit !== 'MHz') warn(`${path}: ${asked.frequency} is taken to be in ${unit}.`);
  const fixed = MODES.find((mode) => mode === asked.mode.toUpperCase());
  const mode = fixed && named(asked.mode)?.kind !== 'text' ? { fixed } : { variable: asked.mode };

  const mapped = applyMapping(candidates, { ...asked, unit, mode }, name);
  if (!mapped.ok) {
    const list = mapped.problem.code === 'no_variable' ? ` ${variableList(candidates)}` : '';
    throw inputError(`${path}: ${describeMatProblem(mapped.problem)}${list}`);
  }
  for (const warning of mapped.value.warnings) warn(`${path}: ${describeMatWarning(warning)}`);
  return mapped.value.frames;
}
