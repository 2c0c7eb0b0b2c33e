import { km, mhz, percent } from '../language/numbers';
import { phrase, t } from '../language/translate';
import { limitMessages } from '../limits';
import { modelMessages } from '../models/messages';
import type { Mode } from '../physics/plasma';
import type { Resonance, ResonanceKind } from '../physics/resonances';
import type { EchoPoint, TraceMode, TracePoint } from '../physics/trace';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { doubtMessages } from './doubts/messages';

type Mark = TracePoint | Resonance;

function theMark(mark: Mark): string {
  const frequency = mhz(mark.frequencyMhz);
  if ('mode' in mark) return t('The {mode} cut-off at {frequency}', { mode: mark.mode, frequency });
  const names: Record<ResonanceKind, string> = {
    plasma: t('The plasma resonance at {frequency}', { frequency }),
    upperHybrid: t('The upper hybrid resonance at {frequency}', { frequency }),
    gyro: t('The gyroharmonic at {frequency}', { frequency }),
  };
  return names[mark.kind];
}

const thePoint = ({ mode, frequencyMhz, depthKm }: EchoPoint): string =>
  t('The {mode} point at {frequency}, {depth}', {
    mode,
    frequency: mhz(frequencyMhz),
    depth: km(depthKm),
  });

const leftOut =
  (cause: string) =>
  ({ point }: { point: EchoPoint }): string =>
    t('{point} is left out: {cause}.', { point: thePoint(point), cause: t(cause) });

/** Why one trace point was left out. */
const pointMessages = {
  point_above_satellite: leftOut(phrase('its depth is negative')),
  point_below_cutoff: leftOut(phrase('it lies at or below the cut-off at the satellite')),
  point_repeats_frequency: leftOut(phrase('it repeats the frequency of another point')),
  point_too_shallow: leftOut(
    phrase(
      'the layers above already delay it more, so it would need a layer of negative thickness',
    ),
  ),
  point_too_deep: leftOut(phrase('it is too deep for any profile that explains the other points')),
  point_out_of_range: leftOut(phrase('no sounder reaches that frequency or depth')),
  point_misplaced: leftOut(
    phrase('it lies far off the smooth profile that explains the other points'),
  ),
} satisfies Catalogue;

export type PointProblemCode = keyof typeof pointMessages;

const inversionMessages = {
  ...limitMessages,
  ...modelMessages,
  ...pointMessages,
  ...doubtMessages,

  place_missing: () => t('The sounding has no time or no position.'),
  no_points: ({ modes }: { modes: readonly Mode[] }) =>
    modes.length > 1
      ? t('There are no X or O trace points to invert.')
      : t('There are no {mode} trace points to invert.', { mode: modes[0] }),
  too_few_points: (p: { mode: Mode; usable: number; given: number; needed: number }) =>
    p.usable < p.given
      ? t(
          'Too few points: the {mode} trace has {usable} usable of {given}, and at least {needed} are needed.',
          p,
        )
      : t('Too few points: the {mode} trace has {usable}, and at least {needed} are needed.', p),
  too_few_echoes: (p: { usable: number; given: number; needed: number }) =>
    t(
      'Too few points: {usable} of {given} can be used, and at least {needed} at different frequencies are needed.',
      p,
    ),
  no_smooth_profile: () =>
    t(
      'No smooth profile explains these points. Check their modes, the two scales and the satellite’s height.',
    ),
  modes_swapped: () =>
    t(
      'The traces seem to have the wrong modes: the points fit one profile only with O and X swapped.',
    ),
  wrong_mode: (p: { mode: Mode; other: Mode; fromMhz: number; toMhz: number }) =>
    t(
      'The {mode} points from {from} to {to} seem to have the wrong mode: they fit the other points and marks better as {other}.',
      {
        mode: p.mode,
        other: p.other,
        from: mhz(p.fromMhz),
        to: mhz(p.toMhz),
      },
    ),
  density_unknown: (p: { mode: Mode }) =>
    t(
      'The first {mode} points cannot be extrapolated to depth 0. Check them, then mark a cut-off or a resonance, or give fN at the satellite.',
      { mode: p.mode },
    ),
  trace_fades: () =>
    t(
      'The trace ends before its cusp, so it gives no foF2 or hmF2. The profile stops at the deepest reflection.',
    ),
  peak_too_low: ({ heightKm }: { heightKm: number }) =>
    t(
      'The fit puts the peak at {height}, too low for the F2 layer. Check the depth scale and the satellite’s height. The profile stops at the deepest reflection.',
      { height: km(heightKm) },
    ),
  peak_too_high: ({ heightKm }: { heightKm: number }) =>
    t(
      'The fit puts the peak at {height}, too high for the F2 layer. Check the depth scale and the satellite’s height. The profile stops at the deepest reflection.',
      { height: km(heightKm) },
    ),

  points_merged: (p: { mode: TraceMode; given: number; kept: number }) =>
    t('Repeated or dense {mode} points are merged: {kept} stand for the {given} given.', p),
  peak_from_ground: ({ reach }: { reach: number }) =>
    t('The trace ends at {share} of foF2, and the ground echoes give the peak.', {
      share: percent(reach),
    }),
  ground_too_few: (p: { given: number; needed: number }) =>
    t('The ground echoes are left out: at least {needed} are needed, and there are {given}.', p),
  ground_disagrees: () =>
    t(
      'The ground echoes are left out: no profile explains both them and the traces. Check the modes of both, the depth scale and the satellite’s height.',
    ),
  timing_unknown: ({ sigmaKm }: { sigmaKm: number }) =>
    t(
      'The satellite climbs or sinks, and the points have no times, so all heights are uncertain by {error} more. Name the sounder, or give the times.',
      { error: km(sigmaKm) },
    ),
  climb_unknown: ({ sigmaKm }: { sigmaKm: number }) =>
    t(
      'This sounder can climb or sink fast, so all heights are uncertain by {error} more. Give its rate of climb, or the neighbouring frames.',
      { error: km(sigmaKm) },
    ),
  peak_under_e_layer: ({ foEMhz }: { foEMhz: number }) =>
    t(
      'foF2 is less than IRI’s foE, {foE}, so the modelled part is denser than the peak. Check that the trace is whole, and the time and place.',
      { foE: mhz(foEMhz, 1) },
    ),
  short_of_cusp: ({ reach }: { reach: number }) =>
    t(
      'The last point reaches only {share} of foF2, so the peak is uncertain. Add a point nearer the cusp.',
      { share: percent(reach) },
    ),
  poor_fit: () =>
    t(
      'The points agree badly with any one profile. Check that each trace has the right mode and follows one echo.',
    ),
  peak_misfit: (p: { point: EchoPoint; missKm: number }) =>
    t(
      '{point} lies {miss} off the fitted peak. Check the points near the cusp: foF2 and hmF2 rest on them.',
      { point: thePoint(p.point), miss: km(p.missKm) },
    ),
  point_stands_out: (p: { point: EchoPoint; missKm: number }) =>
    t('{point} lies {miss} beyond both of its neighbours. Check it: the profile follows it.', {
      point: thePoint(p.point),
      miss: km(p.missKm),
    }),
  satellite_near_peak: ({ altKm }: { altKm: number }) =>
    t(
      'At {height} the satellite may be below the F2 peak. This result holds only if the echoes come from below: say whether it looks down or up.',
      { height: km(altKm) },
    ),
  density_estimated: ({ fnMhz }: { fnMhz: number }) =>
    t(
      'fN at the satellite ({fn}) is an estimate, from extrapolating the trace to depth 0. Mark a cut-off or a resonance to measure it.',
      { fn: mhz(fnMhz) },
    ),
  densities_disagree: (p: { mark: Mark; fnMhz: number; usedMhz: number }) =>
    t('{mark} gives fN = {fn} at the satellite, but {used} is in use. Check the marks and fH.', {
      mark: theMark(p.mark),
      fn: mhz(p.fnMhz),
      used: mhz(p.usedMhz),
    }),
  mark_below_gyrofrequency: (p: { mark: Mark; fhMhz: number }) =>
    t('{mark} is left out: it must lie above fH, which is {fh}.', {
      mark: theMark(p.mark),
      fh: mhz(p.fhMhz),
    }),
  mark_not_harmonic: (p: { mark: Resonance; fhMhz: number }) =>
    t('{mark} is left out: it is not near a multiple of IGRF’s fH, {fh}.', {
      mark: theMark(p.mark),
      fh: mhz(p.fhMhz),
    }),
  field_unlike_igrf: (p: { fhMhz: number; igrfMhz: number }) =>
    t(
      'fH at the satellite is set to {fh}, but IGRF gives {igrf} there. Check fH and the position.',
      { fh: mhz(p.fhMhz), igrf: mhz(p.igrfMhz) },
    ),
} satisfies Catalogue;

export type InversionProblem = ProblemOf<typeof inversionMessages>;

export const describeInversionProblem = (problem: InversionProblem): string =>
  describeWith(inversionMessages, problem);
