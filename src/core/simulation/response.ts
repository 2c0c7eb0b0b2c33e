import type { DepthProfile, FieldPath } from '../physics/medium';
import { MODES, type Mode } from '../physics/plasma';
import { localFrequencies, type LocalFrequency } from '../physics/resonances';
import { predictTrace } from '../physics/trace';
import type { IonogramSpec } from './ionogramSpec';

/** Strengths and lengths are chosen by eye; only frequencies and depths are physics. */
const ECHO_STRENGTHS: Record<Mode, number> = { X: 0.95, O: 0.65, Z: 0.35 };
const SPIKE_LENGTHS_KM: Partial<Record<LocalFrequency['kind'], number>> = {
  plasma: 650,
  upperHybrid: 850,
  gyro: 600,
};

/** The echoes and resonance spikes with which a plasma answers a sounder. */
export function plasmaResponse(
  field: FieldPath,
  profile: DepthProfile,
  tracePoints = 80,
): Pick<IonogramSpec, 'echoes' | 'spikes'> {
  const fhMhz = field.fhMhz(0);
  const local = localFrequencies(Math.sqrt(profile.fn2(0)), fhMhz, field.cos2Theta(0));
  return {
    echoes: MODES.map((mode) => ({
      trace: predictTrace(mode, field, profile, tracePoints),
      strength: ECHO_STRENGTHS[mode],
    })),
    spikes: local.flatMap(({ kind, frequencyMhz }) => {
      const lengthKm = SPIKE_LENGTHS_KM[kind];
      if (lengthKm === undefined) return [];
      const harmonic = kind === 'gyro' ? frequencyMhz / fhMhz : 1;
      return { frequencyMhz, lengthKm: lengthKm / Math.sqrt(harmonic) };
    }),
  };
}
