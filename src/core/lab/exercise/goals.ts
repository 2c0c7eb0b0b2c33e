import { cutoffMhz } from '../../physics/plasma';
import type { MarkedFrame, MarkedWave, Marking } from './marking';
import { mediumOf, type TrueFrame } from './truth';

/** How near careful digitizing comes with the default methods. */
export const GOOD = {
  foF2Mhz: 0.1,
  hmF2Km: 15,
  profilePercent: 3,
  amplitudeMhz: 0.05,
  wavelengthPercent: 10,
};

/** A profile that spans less of the topside is not the one that was asked for, however exact. */
export const LEAST_COVERED_SHARE = 0.9;

export const isPartial = ({ coveredShare }: MarkedFrame): boolean =>
  coveredShare < LEAST_COVERED_SHARE;

/** A goal is met on `met` of `total` ionograms. The wave counts as one. */
export interface Goal {
  name: keyof typeof GOOD;
  met: number;
  total: number;
}

const goal = (name: Goal['name'], errors: (number | null)[]): Goal => ({
  name,
  met: errors.filter((error) => error !== null && Math.abs(error) <= GOOD[name]).length,
  total: errors.length,
});

const frameGoals = (frames: readonly MarkedFrame[]): Goal[] => [
  goal(
    'foF2Mhz',
    frames.map(({ peak, truth }) => peak && peak.foF2Mhz - truth.foF2Mhz),
  ),
  goal(
    'hmF2Km',
    frames.map(({ peak, truth }) => peak && peak.hmF2Km - truth.hmF2Km),
  ),
  goal(
    'profilePercent',
    frames.map((frame) => (isPartial(frame) ? null : frame.profileRmsPercent)),
  ),
];

/** Against the fit to faultless points, since no student can mend the sampling or the scatter. */
function waveGoals({ truth, found, faultless }: MarkedWave): Goal[] {
  if (truth.amplitudeMhz === 0 || !faultless.ok) return [];
  const [best] = faultless.value.harmonics;
  const own = found?.ok ? found.value.harmonics[0] : null;
  return [
    goal('amplitudeMhz', [own && own.amplitude - best.amplitude]),
    goal('wavelengthPercent', [own && 100 * (own.wavelength / best.wavelength - 1)]),
  ];
}

export const goalsOf = ({ frames, wave }: Marking): Goal[] => [
  ...frameGoals(frames),
  ...(wave ? waveGoals(wave) : []),
];

/** δfN / fN ≈ δf / 2(fx − fH), so with less than this a pixel of the cut-off is 4% of fN. */
const LEAST_CUTOFF_GAP_MHZ = 0.1;

/** Whether the plasma at the satellite is too thin for the X cut-off to give its density. */
export function isTooThinAtTop(frame: TrueFrame): boolean {
  const { field, profile } = mediumOf(frame);
  const fhMhz = field.fhMhz(0);
  return cutoffMhz('X', Math.sqrt(profile.fn2(0)), fhMhz) - fhMhz < LEAST_CUTOFF_GAP_MHZ;
}
