// An exercise as text: `<version>.<settings>.<checksum>`. The settings are a JSON list in
// base64url. Links in use must keep their meaning: any change to it needs a new version.
import * as z from 'zod/mini';
import {
  EXERCISE_RANGES,
  LONGEST_TITLE,
  PASS_RANGES,
  SEED_RANGE,
  type Exercise,
} from '../../core/lab/exercise/exercise';
import type { Range } from '../../core/lab/settings';
import { fail, ok, type Result } from '../../core/result';
import type { LinkProblem } from './messages';

/** Version 2 adds `OPTIONS`. An exercise with none is written as 1, which every release reads. */
const VERSION = 2;
const CHECKSUM_DIGITS = 8;

/** The order of the list. It goes on with `OPTIONS` in version 2, then a pass's `PASS_FIELDS`. */
const FIELDS = [
  'title',
  'seed',
  'foF2Mhz',
  'hmF2Km',
  'scaleHeightKm',
  'altKm',
  'latDeg',
  'noisePercent',
  'xOnly',
] as const;
const OPTIONS = ['likeFilm', 'byHand'] as const;
const PASS_FIELDS = ['frames', 'stepS', 'amplitudeMhz', 'wavelengthDeg', 'scatterMhz'] as const;

const within = ([low, high, step]: Range) =>
  (Number.isInteger(step) ? z.int() : z.number()).check(z.gte(low), z.lte(high));

const allWithin = <K extends string>(ranges: Record<K, Range>) =>
  Object.fromEntries(
    Object.entries<Range>(ranges).map(([name, range]) => [name, within(range)]),
  ) as Record<K, ReturnType<typeof within>>;

const exerciseSchema = z.object({
  title: z.string().check(z.minLength(1), z.maxLength(LONGEST_TITLE)),
  seed: within(SEED_RANGE),
  ...allWithin(EXERCISE_RANGES),
  xOnly: z.boolean(),
  likeFilm: z.optional(z.boolean()),
  byHand: z.optional(z.boolean()),
  pass: z.nullable(z.object(allWithin(PASS_RANGES))),
});

/** 32-bit FNV-1a. It catches accidents; it guards nothing. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_DIGITS, '0');
}

export function writeCode(exercise: Exercise): string {
  const { pass } = exercise;
  const options = OPTIONS.map((option) => exercise[option] ?? false);
  const version = options.includes(true) ? 2 : 1;
  const list = [
    ...FIELDS.map((field) => exercise[field]),
    ...(version === 2 ? options : []),
    ...(pass ? PASS_FIELDS.map((field) => pass[field]) : []),
  ];
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(JSON.stringify(list))));
  const body = `${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return `${body}.${checksum(body)}`;
}

function listIn(base64url: string): unknown[] | null {
  try {
    const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (c) => c.charCodeAt(0));
    const list: unknown = JSON.parse(new TextDecoder().decode(bytes));
    return Array.isArray(list) ? list : null;
  } catch {
    return null;
  }
}

const named = (fields: readonly string[], values: unknown[]) =>
  Object.fromEntries(fields.map((field, i) => [field, values[i]]));

export function readCode(code: string): Result<Exercise, LinkProblem> {
  // A later version may be laid out otherwise, so this comes before every other check.
  const version = Number(/^(\d{1,6})\./.exec(code)?.[1]);
  if (version > VERSION) return fail({ code: 'link_newer', version, known: VERSION });

  const [head, settings = '', sum = '', ...more] = code.split('.');
  if (more.length === 0 && sum.length < CHECKSUM_DIGITS) return fail({ code: 'link_cut_short' });
  const intact = version >= 1 && more.length === 0 && sum === checksum(`${head}.${settings}`);
  const list = intact ? listIn(settings) : null;
  const fields = version === 2 ? [...FIELDS, ...OPTIONS] : FIELDS;
  const rest = list?.slice(fields.length) ?? [];
  if (!list || rest.length > PASS_FIELDS.length) return fail({ code: 'link_damaged' });

  const pass = rest.length > 0 ? named(PASS_FIELDS, rest) : null;
  const parsed = exerciseSchema.safeParse({ ...named(fields, list), pass });
  return parsed.success
    ? ok(parsed.data)
    : fail({ code: 'link_bad_value', field: String(parsed.error.issues[0].path.at(-1)) });
}
