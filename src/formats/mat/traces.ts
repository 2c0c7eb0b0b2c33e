import { ATTRIBUTES, attributesToWrite, type AttributeName } from '../../core/attributes';
import { isoTime } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import { SOUNDER_IDS } from '../../core/scaling/sounders';
import type { ImportedFrame, ImportedPoint } from '../imported';
import type { Provenance } from '../provenance';
import { RECORDED_NAMES, type FrameMarks, type Recorded } from '../recorded';
import { candidatesOf, type Candidate } from './candidates';
import { applyMapping, type Mapping, type MatFrames } from './mapping';
import type { MatProblem, MatWarning } from './messages';
import { readMat } from './read';
import { suggestMapping } from './suggest';
import { toDatenum, type MatValue, type MatVariables } from './types';
import { attributesOf } from './values';
import {
  MARK,
  matFile,
  matNumbers,
  matScalar,
  matStructs,
  matText,
  matWords,
  type Encoded,
} from './write';

export type TracedFrame = Omit<ImportedFrame, 'raster' | 'calibration'>;

const IONOGRAMS = 'ionograms';

type Fields = Record<string, (frame: TracedFrame) => Encoded>;

const attributeField = (name: AttributeName): Fields =>
  name === 'timeMs'
    ? {
        time: ({ attributes: { timeMs } }) => matText(timeMs === undefined ? '' : isoTime(timeMs)),
        datenum: ({ attributes: { timeMs } }) => matScalar(toDatenum(timeMs ?? NaN)),
      }
    : { [ATTRIBUTES[name].column]: ({ attributes }) => matScalar(attributes[name]) };

// These names are a public contract: add to them, never rename or remove.
const FIELDS: Fields = {
  sounder: ({ sounder, attributes }) => matText(attributes.sounder ?? sounder ?? ''),
  simulated: ({ simulated }) => matScalar(simulated ? 1 : 0),
  mode: ({ points }) => matWords(points.map((point) => point.mode)),
  f_mhz: ({ points }) => matNumbers(points.map((point) => point.frequencyMhz)),
  depth_km: ({ points }) => matNumbers(points.map((point) => point.depthKm)),
  automatic: ({ points }) => matNumbers(points.map((point) => (point.automatic ? 1 : 0))),
};

/** Written only where some point has one. */
const NOTE_FIELDS: Fields = {
  t_s: ({ points }) => matNumbers(points.map((point) => point.timeS ?? NaN)),
  flags: ({ points }) => matWords(points.map((point) => point.flags?.join(' ') ?? '')),
};

/** And these only where some frame has one. */
const MARK_FIELDS: Fields = {
  notes: ({ notes }) => matText(notes ?? ''),
  left_out_of_waves: ({ leftOut }) => matScalar(leftOut ? 1 : 0),
  spikes: ({ spikes }) => matText(spikes ?? ''),
  frame_flags: ({ flags }) => matText(flags?.join(' ') ?? ''),
};

const hasMarks = ({ notes, leftOut, spikes, flags }: TracedFrame): boolean =>
  [notes, leftOut, spikes, flags?.length].some(Boolean);

function marksIn(fields: MatVariables): FrameMarks & Pick<ImportedFrame, 'flags'> {
  const [notes, spikes, flags] = ['notes', 'spikes', 'frame_flags'].map((name) =>
    String(scalarOf(fields.get(name)) ?? ''),
  );
  return {
    ...(notes && { notes }),
    ...(spikes && { spikes }),
    ...(flags && { flags: flags.split(' ') }),
    ...(scalarOf(fields.get('left_out_of_waves')) === 1 && { leftOut: true }),
  };
}

const POINTS: Mapping = {
  frequency: 'f_mhz',
  unit: 'MHz',
  depth: 'depth_km',
  mode: { variable: 'mode' },
};

/** The traces of ionograms, each with its modes and attributes, as one struct array. */
export function tracesMat(frames: readonly TracedFrame[], provenance: Provenance): Uint8Array {
  const points = frames.flatMap((frame) => frame.points);
  const fields = [
    { id: ({ name }) => matText(name) } satisfies Fields,
    ...attributesToWrite(frames.map(({ attributes }) => attributes))
      .filter((name) => name !== 'sounder')
      .map(attributeField),
    FIELDS,
    points.some(({ timeS, flags }) => timeS !== undefined || flags) ? NOTE_FIELDS : {},
    frames.some(hasMarks) ? MARK_FIELDS : {},
  ].flatMap((some) => Object.entries(some));
  const elements = frames.map((frame) => fields.map(([, encode]) => encode(frame)));
  const names = fields.map(([name]) => name);
  return matFile('traces', { [IONOGRAMS]: matStructs(names, elements) }, provenance);
}

function scalarOf(value: MatValue | undefined): string | number | undefined {
  if (value?.kind === 'char') return value.rows.at(0);
  const number = value?.kind === 'numeric' ? Number(value.real[0]) : NaN;
  return Number.isNaN(number) ? undefined : number;
}

/** Where a point was skipped, the other columns no longer line up with the points. */
function annotated(points: ImportedPoint[], fields: MatVariables): ImportedPoint[] {
  const [marks, times, flags] = ['automatic', 't_s', 'flags'].map((name) => {
    const field = fields.get(name);
    const values =
      field?.kind === 'numeric' ? field.real : field?.kind === 'char' ? field.rows : [];
    return values.length === points.length
      ? Array.from<unknown, string>(values, (v) => String(v).trim())
      : [];
  });
  return points.map((point, i) => ({
    ...point,
    ...(marks[i] === '1' && { automatic: true }),
    ...(Number.isFinite(Number(times[i])) && { timeS: Number(times[i]) }),
    ...(flags[i] && { flags: flags[i].split(' ') }),
  }));
}

function ownFrame(fields: MatVariables, name: string): Result<MatFrames, MatProblem> {
  const attributes = attributesOf((attribute) => {
    if (attribute === 'sounder') return undefined;
    const variable = ATTRIBUTES[attribute].column;
    return { variable, value: scalarOf(fields.get(variable)) };
  });
  if (!attributes.ok) return attributes;
  const { candidates } = candidatesOf(fields);
  const isTraced = candidates.some(
    ({ path }) => path === POINTS.frequency || path === POINTS.depth,
  );
  const traced = isTraced ? applyMapping(candidates, POINTS, name) : null;
  if (traced && !traced.ok) return traced;
  const frame: ImportedFrame = {
    name: String(scalarOf(fields.get('id')) ?? name),
    attributes: attributes.value,
    sounder: SOUNDER_IDS.find((id) => id === scalarOf(fields.get('sounder'))),
    simulated: scalarOf(fields.get('simulated')) === 1,
    ...marksIn(fields),
    points: annotated(traced?.value.frames[0].points ?? [], fields),
  };
  return ok({ frames: [frame], warnings: traced?.value.warnings ?? [] });
}

function ownFrames(fields: Map<string, MatValue[]>, name: string): Result<MatFrames, MatProblem> {
  const all: MatFrames = { frames: [], warnings: [] };
  for (let i = 0; i < (fields.get(POINTS.frequency)?.length ?? 0); i++) {
    const own = new Map(Array.from(fields, ([field, values]) => [field, values[i]]));
    const read = ownFrame(own, `${name}-${i + 1}`);
    if (!read.ok) {
      if (!('variable' in read.problem)) return read;
      return fail({ ...read.problem, variable: `${IONOGRAMS}(${i + 1}).${read.problem.variable}` });
    }
    all.frames.push(...read.value.frames);
    all.warnings.push(...read.value.warnings);
  }
  return all.frames.length > 0 ? ok(all) : fail({ code: 'no_points' });
}

export type OpenedMat =
  | ({ kind: 'frames'; recorded?: Recorded } & MatFrames)
  | {
      kind: 'variables';
      candidates: Candidate[];
      suggestion: Partial<Mapping>;
      warnings: MatWarning[];
    };

/** Our own traces as frames, or another file's variables for `applyMapping`. */
export function openMat(bytes: Uint8Array, name: string): Result<OpenedMat, MatProblem> {
  const variables = readMat(bytes);
  if (!variables.ok) return variables;
  const mark = variables.value.get(MARK.variable);
  const content = mark?.kind === 'struct' && scalarOf(mark.fields.get(MARK.field)?.[0]);
  if (content === 'section') return fail({ code: 'own_section' });

  const ionograms = variables.value.get(IONOGRAMS);
  const isOurs =
    ionograms?.kind === 'struct' &&
    ['id', 'mode', POINTS.frequency, POINTS.depth].every((field) => ionograms.fields.has(field));
  if (isOurs) {
    const own = ownFrames(ionograms.fields, name);
    const texts = RECORDED_NAMES.flatMap((field) => {
      const value = mark?.kind === 'struct' ? scalarOf(mark.fields.get(field)?.[0]) : undefined;
      return value === undefined ? [] : [[field, String(value)] as const];
    });
    const recorded = texts.length > 0 ? Object.fromEntries(texts) : undefined;
    return own.ok ? ok({ kind: 'frames', ...own.value, recorded }) : own;
  }
  const { candidates, warnings } = candidatesOf(variables.value);
  if (!candidates.some(({ kind }) => kind === 'numbers')) {
    return fail(
      warnings.find((warning) => warning.code === 'unreadable') ?? { code: 'no_vectors' },
    );
  }
  return ok({ kind: 'variables', candidates, suggestion: suggestMapping(candidates), warnings });
}
