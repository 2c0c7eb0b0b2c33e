import type { AttributeName } from '../../core/attributes';
import { LIMITS } from '../../core/limits';
import type { Mode } from '../../core/physics/plasma';
import { fail, ok, type Result } from '../../core/result';
import type { ImportedFrame } from '../imported';
import { SIZE_LIMITS } from '../limits';
import type { Candidate } from './candidates';
import { columnOf, type PointValues } from './columns';
import type { MatProblem, MatWarning } from './messages';
import { attributesOf, pointOf, type Given } from './values';

export const UNITS_PER_MHZ = { MHz: 1, kHz: 1e3, Hz: 1e6 } as const;
export type FrequencyUnit = keyof typeof UNITS_PER_MHZ;

/** Sounders sweep to between 1 and 30 MHz, so the highest number tells the unit. */
export function likelyUnit(lists: Iterable<Iterable<unknown>>): FrequencyUnit {
  let highest = 0;
  for (const values of lists) {
    for (const value of values) if (Number(value) > highest) highest = Number(value);
  }
  const { high } = LIMITS.frequencyMhz;
  return highest <= high ? 'MHz' : highest <= 1000 * high ? 'kHz' : 'Hz';
}

export const OPTIONAL_FIELDS = ['name', 'time', 'lat', 'lon', 'height', 'fn', 'fh', 'dip'] as const;
export type OptionalField = (typeof OPTIONAL_FIELDS)[number];

/** The attributes that another program's file can be mapped to. */
const FIELD_OF: Partial<Record<AttributeName, OptionalField>> = {
  timeMs: 'time',
  latDeg: 'lat',
  lonDeg: 'lon',
  altKm: 'height',
  fnSatMhz: 'fn',
  fhSatMhz: 'fh',
  dipDeg: 'dip',
};

/** Which candidate, by its path, holds each field. Depth and height are in km, fN and fH in MHz. */
export interface Mapping extends Partial<Record<OptionalField, string>> {
  frequency: string;
  unit: FrequencyUnit;
  depth: string;
  mode: { fixed: Mode } | { variable: string };
}

export interface MatFrames {
  frames: ImportedFrame[];
  warnings: MatWarning[];
}

/**
 * The ionograms that a mapping makes. Each element of an array is one, unless elements agree in a
 * time or a name of their own, and in all else. `name` is for those that have none.
 */
export function applyMapping(
  candidates: readonly Candidate[],
  mapping: Mapping,
  name: string,
): Result<MatFrames, MatProblem> {
  const { unit, mode, ...paths } = mapping;
  if (paths.depth === paths.frequency)
    return fail({ code: 'same_variable', variable: paths.depth });
  const mapped = new Map<string, Candidate>();
  for (const field of ['frequency', 'depth', 'mode', ...OPTIONAL_FIELDS] as const) {
    const path = field !== 'mode' ? paths[field] : 'variable' in mode ? mode.variable : undefined;
    if (path === undefined) continue;
    const candidate = candidates.find((c) => c.path === path);
    if (!candidate) return fail({ code: 'no_variable', variable: path });
    mapped.set(field, candidate);
  }

  const traces = [...(mapped.get('frequency')?.parts ?? [])];
  const total = traces.reduce((sum, [, values]) => sum + values.length, 0);
  if (total > SIZE_LIMITS.items) return fail({ code: 'too_many_items' });
  const siblings = traces.reduce(
    (most, [index]) => Math.max(most, Number(index.split('/')[1] ?? 0)),
    0,
  );

  const frames = new Map<string, ImportedFrame>();
  let skipped = 0;
  for (const [index, { length: points }] of traces) {
    const columns = new Map<string, PointValues>();
    for (const [field, candidate] of mapped) {
      const column = columnOf(field, candidate, { index, points, siblings });
      if (!column.ok) return column;
      columns.set(field, column.value);
    }
    for (let i = 0; i < points; i++) {
      const given = (field: string): Given => columns.get(field)?.(i) ?? { variable: field };
      const point = pointOf(given, UNITS_PER_MHZ[unit], 'fixed' in mode ? mode.fixed : null);
      if (!point.ok) return point;
      if (!point.value) {
        skipped++;
        continue;
      }
      const identity = OPTIONAL_FIELDS.map((field) => given(field).value);
      // What the whole file shares may be only its day or its title.
      const isTold = [given('time'), given('name')].some((g) => g.isOwn && g.value !== undefined);
      const key = JSON.stringify([isTold ? '' : index, ...identity]);
      let frame = frames.get(key);
      if (!frame) {
        const attributes = attributesOf((attribute) => {
          const field = FIELD_OF[attribute];
          return field && given(field);
        });
        if (!attributes.ok) return attributes;
        frame = {
          name: String(given('name').value ?? ''),
          attributes: attributes.value,
          points: [],
        };
        frames.set(key, frame);
      }
      frame.points.push(point.value);
    }
  }
  if (frames.size === 0) return fail({ code: 'no_points' });
  return ok({
    frames: Array.from(frames.values(), (frame, i) => ({
      ...frame,
      name: frame.name || (frames.size > 1 ? `${name}-${i + 1}` : name),
    })),
    warnings: skipped > 0 ? [{ code: 'points_skipped', count: skipped }] : [],
  });
}
