import { fieldPath } from '../models/fieldPath';
import { igrfAt } from '../models/igrf';
import { evenSteps } from '../numerics/interpolate';
import type { DepthProfile, FieldPath } from '../physics/medium';
import { cutoffMhz, MODES, type Mode } from '../physics/plasma';
import { localFrequencies, type LocalFrequency } from '../physics/resonances';
import { pathToDepthKm, reflectionDepthKm } from '../physics/virtualDepth';
import type { IonogramSpec } from '../simulation/ionogramSpec';
import { plasmaResponse } from '../simulation/response';
import { topsideProfile } from '../simulation/topsideShape';
import { covered } from './covered';
import type { IonogramSettings, Range } from './settings';

export const SCENE_RANGES: Record<keyof IonogramSettings, Range> = {
  foF2Mhz: [3, 13, 0.1],
  hmF2Km: [220, 450, 5],
  scaleHeightKm: [35, 100, 1],
  altKm: [600, 1400, 10],
  latDeg: [-80, 80, 1],
  noisePercent: [0, 100, 5],
};

export const SCENE_TIME_MS = Date.UTC(1988, 4, 31, 17);
const LON_DEG = 38;
const SCALE_HEIGHT_GROWTH = 0.1;
/** Enough for the Lab's small picture. They take much of the time of a slider's redraw. */
const TRACE_POINTS = 44;

export type Plasma = Omit<IonogramSettings, 'noisePercent'>;

/** An ionosphere under a satellite, and all that a sounder gets from it. */
export interface Scene extends Pick<IonogramSpec, 'echoes' | 'spikes'> {
  plasma: Plasma;
  field: FieldPath;
  profile: DepthProfile;
  local: LocalFrequency[];
}

export function sceneOf(plasma: Plasma): Scene {
  const { altKm, latDeg } = plasma;
  const field = fieldPath(covered(igrfAt(SCENE_TIME_MS)), { latDeg, lonDeg: LON_DEG, altKm });
  const profile = topsideProfile({ ...plasma, scaleHeightGrowth: SCALE_HEIGHT_GROWTH }, altKm);
  const local = localFrequencies(Math.sqrt(profile.fn2(0)), field.fhMhz(0), field.cos2Theta(0));
  return { plasma, field, profile, local, ...plasmaResponse(field, profile, TRACE_POINTS) };
}

/** fN at `count` even steps between two heights. */
export const profileBetween = (
  { plasma, profile }: Scene,
  lowKm: number,
  highKm: number,
  count: number,
): { heightKm: number; fnMhz: number }[] =>
  evenSteps(lowKm, highKm, count).map((heightKm) => ({
    heightKm,
    fnMhz: Math.sqrt(profile.fn2(plasma.altKm - heightKm)),
  }));

interface Reflection {
  fate: 'reflects';
  heightKm: number;
  fnMhz: number;
  trueDepthKm: number;
  virtualDepthKm: number;
}

/** What becomes of one pulse in one mode. Only Z has a highest frequency at the satellite. */
export type Pulse = { mode: Mode } & (
  Reflection | { fate: 'below_cutoff' | 'above_z_limit' | 'passes_through' }
);

export function pulsesAt({ plasma, field, profile, local }: Scene, frequencyMhz: number): Pulse[] {
  return MODES.map((mode): Pulse => {
    const wave = { mode, frequencyMhz };
    const trueDepthKm = reflectionDepthKm(wave, field, profile);
    if (trueDepthKm !== null) {
      return {
        mode,
        fate: 'reflects',
        heightKm: plasma.altKm - trueDepthKm,
        fnMhz: Math.sqrt(profile.fn2(trueDepthKm)),
        trueDepthKm,
        virtualDepthKm: pathToDepthKm(wave, field, profile, trueDepthKm),
      };
    }
    if (frequencyMhz <= cutoffMhz(mode, Math.sqrt(profile.fn2(0)), field.fhMhz(0))) {
      return { mode, fate: 'below_cutoff' };
    }
    const aboveZ = local.some((f) => f.kind === 'zInfinity' && frequencyMhz >= f.frequencyMhz);
    return { mode, fate: mode === 'Z' && aboveZ ? 'above_z_limit' : 'passes_through' };
  });
}
