import { limitMessages } from '../limits';
import { modelMessages } from '../models/messages';
import type { Mode } from '../physics/plasma';
import type { Resonance, ResonanceKind } from '../physics/resonances';
import type { TracePoint } from '../physics/trace';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';

const mhz = (value: number): string => `${value.toFixed(3)} MHz`;
const km = (value: number): string => `${value.toFixed(0)} km`;
const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;

const RESONANCE_NAMES: Record<ResonanceKind, string> = {
  plasma: 'plasma resonance',
  upperHybrid: 'upper hybrid resonance',
  gyro: 'gyroharmonic',
};

const theMark = (mark: TracePoint | Resonance): string =>
  `The ${'kind' in mark ? RESONANCE_NAMES[mark.kind] : `${mark.mode} cut-off`} at ${mhz(mark.frequencyMhz)}`;

const thePoint = ({ mode, frequencyMhz, depthKm }: TracePoint): string =>
  `The ${mode} point at ${mhz(frequencyMhz)}, ${km(depthKm)}`;

const leftOut =
  (cause: string) =>
  ({ point }: { point: TracePoint }): string =>
    `${thePoint(point)} is left out: ${cause}.`;

/** Why one trace point was left out. */
const pointMessages = {
  point_above_satellite: leftOut('its depth is negative'),
  point_below_cutoff: leftOut('it lies at or below the cut-off at the satellite'),
  point_repeats_frequency: leftOut('it repeats the frequency of another point'),
  point_too_shallow: leftOut(
    'the layers above already delay it more, so it would need a layer of negative thickness',
  ),
  point_too_deep: leftOut('it is too deep for any profile that explains the other points'),
  point_out_of_range: leftOut('no sounder reaches that frequency or depth'),
  point_misplaced: leftOut('it lies far off the smooth profile that explains the other points'),
} satisfies Catalogue;

export type PointProblemCode = keyof typeof pointMessages;

const inversionMessages = {
  ...limitMessages,
  ...modelMessages,
  ...pointMessages,

  no_points: ({ modes }: { modes: readonly Mode[] }) =>
    `There are no ${modes.join(' or ')} trace points to invert.`,
  too_few_points: (p: { mode: Mode; usable: number; given: number; needed: number }) =>
    `Too few points: the ${p.mode} trace has ${p.usable}${p.usable < p.given ? ` usable of ${p.given}` : ''}, and at least ${p.needed} are needed.`,
  too_few_echoes: (p: { modes: readonly Mode[]; usable: number; given: number; needed: number }) =>
    `Too few points: there are ${p.usable} usable${p.usable < p.given ? ` of ${p.given}` : ''} on the ${p.modes.join(' and ')} trace${p.modes.length > 1 ? 's' : ''}, and at least ${p.needed} at different frequencies are needed.`,
  no_smooth_profile: () =>
    'No smooth profile explains these points. Check their modes, the two scales and the satellite’s height.',
  density_unknown: ({ mode }: { mode: Mode }) =>
    `The first ${mode} points cannot be extrapolated to depth 0. Check them, then mark a cut-off or a resonance, or give fN at the satellite.`,
  trace_fades: () =>
    'The trace ends before its cusp, so it gives no foF2 or hmF2. The profile stops at the deepest reflection.',
  peak_too_low: ({ heightKm }: { heightKm: number }) =>
    `The fit puts the peak at ${km(heightKm)}, too low for the F2 layer. Check the depth scale and the satellite’s height. The profile stops at the deepest reflection.`,

  short_of_cusp: ({ reach }: { reach: number }) =>
    `The last point reaches only ${percent(reach)} of foF2, so the peak is uncertain. Add a point nearer the cusp.`,
  peak_misfit: (p: { point: TracePoint; missKm: number }) =>
    `${thePoint(p.point)} lies ${km(p.missKm)} off the fitted peak. Check the points near the cusp: foF2 and hmF2 rest on them.`,
  point_stands_out: (p: { point: TracePoint; missKm: number }) =>
    `${thePoint(p.point)} lies ${km(p.missKm)} beyond both of its neighbours. Check it: the profile follows it.`,
  satellite_near_peak: ({ altKm }: { altKm: number }) =>
    `At ${km(altKm)} the satellite may be below the F2 peak. The method does not hold there, because it takes the density to grow downward.`,
  density_estimated: ({ fnMhz }: { fnMhz: number }) =>
    `fN at the satellite (${mhz(fnMhz)}) is an estimate, from extrapolating the trace to depth 0. Mark a cut-off or a resonance to measure it.`,
  densities_disagree: (p: { mark: TracePoint | Resonance; fnMhz: number; usedMhz: number }) =>
    `${theMark(p.mark)} gives fN = ${mhz(p.fnMhz)} at the satellite, but ${mhz(p.usedMhz)} is in use. Check the marks and fH.`,
  mark_below_gyrofrequency: (p: { mark: TracePoint | Resonance; fhMhz: number }) =>
    `${theMark(p.mark)} is left out: it must lie above fH, which is ${mhz(p.fhMhz)}.`,
  mark_not_harmonic: (p: { mark: Resonance; fhMhz: number }) =>
    `${theMark(p.mark)} is left out: it is not near a multiple of IGRF’s fH, ${mhz(p.fhMhz)}.`,
  field_unlike_igrf: (p: { fhMhz: number; igrfMhz: number }) =>
    `fH at the satellite is set to ${mhz(p.fhMhz)}, but IGRF gives ${mhz(p.igrfMhz)} there. Check fH and the position.`,
} satisfies Catalogue;

export type InversionProblem = ProblemOf<typeof inversionMessages>;

export const describeInversionProblem = (problem: InversionProblem): string =>
  describeWith(inversionMessages, problem);
