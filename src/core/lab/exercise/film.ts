// The echoes of an exercise that is like film. Every number here is part of what a link means.
import { groundDepthKm, type Bottomside } from '../../physics/ground';
import { cutoffMhz } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import type { Echo, Reception } from '../../simulation/ionogramSpec';
import { rounded, trueTrace, type Medium } from './truth';

export const FILM_RECEPTION: Pick<Reception, 'pulseKm' | 'fading'> = { pulseKm: 55, fading: 0.85 };

const BOTTOMSIDE: Bottomside = { widthKm: 85, floorShare: 0.04 };
/** A slow echo is absorbed, so none is seen within this share of the critical frequency. */
const FADED_SHARE = 0.015;
const GROUND = { steps: 60, highestMhz: 14, strength: 0.6 };
/** Scatter trails each echo: a weaker copy, so much deeper. */
const TAIL = { km: 45, strength: 0.4 };

type Through = 'X' | 'O';

const criticalMhz = ({ field, profile }: Medium, mode: Through): number => {
  const z = profile.bottomKm;
  return rounded(cutoffMhz(mode, Math.sqrt(profile.fn2(z)), field.fhMhz(z)), 4);
};

/** The part of a trace that the film shows. */
export function fadedTrace(medium: Medium, mode: Through): TracePoint[] {
  const lastMhz = (1 - FADED_SHARE) * criticalMhz(medium, mode);
  return trueTrace(medium, mode).filter(({ frequencyMhz }) => frequencyMhz <= lastMhz);
}

/** The leading edge of one mode's ground echo, to 0.1 kHz and 0.1 km. */
export function groundTrace(medium: Medium, altKm: number, mode: Through): TracePoint[] {
  const firstMhz = (1 + FADED_SHARE) * criticalMhz(medium, mode);
  return Array.from({ length: GROUND.steps + 1 }, (_, i) => {
    // The echo is steep at its start, so the frequencies crowd there.
    const share = (i / GROUND.steps) ** 2;
    const wave = {
      mode,
      frequencyMhz: rounded(firstMhz + share * (GROUND.highestMhz - firstMhz), 4),
    };
    const depthKm = groundDepthKm(wave, medium.field, medium.profile, altKm, BOTTOMSIDE);
    return depthKm === null ? [] : { ...wave, depthKm: rounded(depthKm, 1) };
  }).flat();
}

/** What film makes of the clean echo of one mode. */
export function onFilm(echo: Echo, medium: Medium, altKm: number): Echo[] {
  const [{ mode }] = echo.trace;
  if (mode === 'Z') return [echo];
  const trace = fadedTrace(medium, mode);
  const tail = trace.map((point) => ({ ...point, depthKm: point.depthKm + TAIL.km }));
  return [
    { trace, strength: echo.strength },
    { trace: tail, strength: TAIL.strength * echo.strength },
    { trace: groundTrace(medium, altKm, mode), strength: GROUND.strength * echo.strength },
  ];
}
