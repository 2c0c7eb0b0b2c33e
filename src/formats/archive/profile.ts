// What every layout of ready profiles comes to: rows like those of a series.
import type { HeightSample } from '../../core/context/tabulated';
import { BASE_HEIGHT_KM, HEIGHT_STEP_KM } from '../../core/inversion/sounding';
import { checkLimits, LIMITS } from '../../core/limits';
import { multiplesOf } from '../../core/numerics/basics';
import { monotoneThrough } from '../../core/numerics/monotone';
import { isoTime, type Place } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import type { SounderId } from '../../core/scaling/sounders';
import type { TabulatedRow, Value } from '../table/tabulated';
import type { ArchiveProblem, At, ProfileFault } from './messages';

export interface ReadyProfile extends Omit<Place, 'altKm'> {
  at: At;
  id?: string;
  /** The highest level stands for it where it is not given. */
  altKm?: number;
  sounder?: SounderId;
  /** From 0, the best, to 10. */
  crcQuality?: number;
  /** Only where the file states them as measured. */
  foF2Mhz?: number;
  hmF2Km?: number;
  simulated?: true;
  /** In any order. */
  levels: HeightSample[];
}

/** The profiles that can be used, and what is wrong with each of the others. */
export interface ReadyProfiles {
  rows: TabulatedRow[];
  problems: ArchiveProblem[];
}

/** A level this near the satellite's height is the density there. */
const AT_SATELLITE_KM = 0.5;

/** There is no ionosphere under this, so such a height is in another unit, or is 1.020 for 1020. */
const LOWEST_LEVEL_KM = 40;

export const isPossibleLevel = ({ heightKm, fnMhz }: HeightSample): boolean =>
  heightKm >= LOWEST_LEVEL_KM && heightKm <= LIMITS.altKm.high && !checkLimits({ fnSatMhz: fnMhz });

const exact = (value?: number): Value | null =>
  value === undefined ? null : { value, sigma: null };

/** Every 10 km between the given heights, and never beyond them or above their densities. */
function resampled(levels: readonly HeightSample[]): HeightSample[] {
  const heightsKm = levels.map(({ heightKm }) => heightKm);
  const given = new Map(levels.map(({ heightKm, fnMhz }) => [heightKm, fnMhz]));
  const logAt = monotoneThrough(
    heightsKm,
    levels.map(({ fnMhz }) => Math.log(fnMhz)),
  );
  return multiplesOf(
    HEIGHT_STEP_KM,
    Math.max(BASE_HEIGHT_KM, heightsKm[0]),
    heightsKm[heightsKm.length - 1],
  ).map((heightKm) => ({ heightKm, fnMhz: given.get(heightKm) ?? Math.exp(logAt(heightKm)) }));
}

function rowOf(profile: ReadyProfile): Result<TabulatedRow, ProfileFault> {
  const { at, timeMs, latDeg, lonDeg, sounder, crcQuality, simulated } = profile;
  if (!Number.isFinite(timeMs)) return fail({ code: 'bad_time' });
  const impossible = profile.levels.find((level) => !isPossibleLevel(level));
  if (impossible) return fail({ code: 'bad_level', heightKm: impossible.heightKm });
  const byHeight = new Map<number, HeightSample>();
  for (const level of profile.levels) {
    const { heightKm, fnMhz } = byHeight.get(level.heightKm) ?? level;
    if (fnMhz !== level.fnMhz) return fail({ code: 'height_twice', heightKm });
    byHeight.set(heightKm, level);
  }
  const levels = [...byHeight.values()].sort((a, b) => a.heightKm - b.heightKm);
  const samples = levels.length > 1 ? resampled(levels) : [];
  if (samples.length === 0) return fail({ code: 'few_heights' });
  const { altKm = levels[levels.length - 1].heightKm } = profile;
  const cause = checkLimits({ latDeg, lonDeg, altKm });
  if (cause) return fail({ code: 'bad_place', cause });
  const there = levels.find(({ heightKm }) => Math.abs(heightKm - altKm) <= AT_SATELLITE_KM);
  const stamp = isoTime(timeMs).replace(/[-:Z]/g, '');
  return ok({
    line: 'line' in at ? at.line : at.record,
    id: profile.id ?? (sounder ? `${sounder}-${stamp}` : stamp),
    ...{ timeMs, latDeg, lonDeg, altKm, sounder, simulated, fnSatMhz: there?.fnMhz },
    tabulated: {
      foF2Mhz: exact(profile.foF2Mhz),
      hmF2Km: exact(profile.hmF2Km),
      fnMhz: samples.map(({ heightKm, fnMhz }) => ({ heightKm, value: fnMhz, sigma: null })),
      ...(crcQuality !== undefined && {
        others: { crc_quality: { value: crcQuality, sigma: null } },
      }),
    },
  } as TabulatedRow);
}

/** An id that comes again gets a number. With nothing that can be used, the first problem is the file's. */
export function rowsOf(
  profiles: readonly ReadyProfile[],
  problems: ArchiveProblem[] = [],
): Result<ReadyProfiles, ArchiveProblem> {
  const ids = new Set<string>();
  const rows = profiles.flatMap((profile) => {
    const row = rowOf(profile);
    if (!row.ok) {
      problems.push({ ...row.problem, at: profile.at });
      return [];
    }
    let { id } = row.value;
    for (let n = 2; ids.has(id); n++) id = `${row.value.id}-${n}`;
    ids.add(id);
    return { ...row.value, id };
  });
  return rows.length > 0 ? ok({ rows, problems }) : fail(problems.at(0) ?? { code: 'no_profiles' });
}
