// The settings that a table or a MAT file records, and how they differ from a project's.
import type * as z from 'zod/mini';
import { phrase } from '../core/language/translate';
import type { Recorded } from '../formats/recorded';
import { inversionSettings, type Settings } from './schema';
import { FIRST_WAVE_SETTINGS, waveSettings } from './waveSettings';

type Value = string | number | boolean;
type Group = 'inversion' | 'waves';

/** The stretch of time that is fitted is not among them: the rows mark what it leaves out. */
const WAVE_NAMES = (Object.keys(FIRST_WAVE_SETTINGS) as (keyof Settings['waves'])[]).filter(
  (name) => ['string', 'number', 'boolean'].includes(typeof FIRST_WAVE_SETTINGS[name]),
);

/** Those that are not the defaults, as `trend=cubic&harmonics=2`. */
export const waveSettingsText = ({ waves }: Settings): string =>
  new URLSearchParams(
    WAVE_NAMES.filter((name) => waves[name] !== FIRST_WAVE_SETTINGS[name]).map((name) => [
      name,
      String(waves[name]),
    ]),
  ).toString();

export interface Difference {
  group: Group;
  name: string;
  theirs: Value;
  ours: Value;
}

const SHAPES: Record<Group, Partial<Record<string, z.ZodMiniType>>> = {
  inversion: inversionSettings.shape,
  waves: waveSettings.shape,
};

export const GROUP_LABELS: Record<Group, string> = {
  inversion: phrase('Method'),
  waves: phrase('Waves'),
};

function textsOf({
  method,
  modes,
  mg,
  map,
  wave_settings: waves,
}: Recorded): [Group, string, string | undefined][] {
  const given = new URLSearchParams(waves);
  return [
    ...Object.entries({ method, modes, peakPoints: mg, map }).map(
      ([name, text]): [Group, string, string | undefined] => ['inversion', name, text],
    ),
    ...(waves === undefined ? [] : WAVE_NAMES).map((name): [Group, string, string] => [
      'waves',
      name,
      given.get(name) ?? String(FIRST_WAVE_SETTINGS[name]),
    ]),
  ];
}

/** A setting on which the records disagree, or that is not valid, is none of them. */
export function differences(settings: Settings, records: readonly Recorded[]): Difference[] {
  const distinct = new Map(records.map((record) => [JSON.stringify(record), record]));
  const found = new Map<string, Difference[]>();
  for (const [group, name, text] of [...distinct.values()].flatMap(textsOf)) {
    const ours = (settings[group] as Record<string, unknown>)[name] as Value;
    const theirs =
      typeof ours === 'number' ? Number(text) : typeof ours === 'boolean' ? text === 'true' : text;
    if (theirs === undefined || !SHAPES[group][name]?.safeParse(theirs).success) continue;
    found.set(name, [...(found.get(name) ?? []), { group, name, theirs, ours }]);
  }
  return [...found.values()].flatMap(([first, ...rest]) =>
    first.theirs !== first.ours && rest.every(({ theirs }) => theirs === first.theirs) ? first : [],
  );
}

export function adopt(settings: Settings, changes: readonly Difference[]): void {
  for (const { group, name, theirs } of changes)
    Object.assign(settings, { [group]: { ...settings[group], [name]: theirs } });
}
