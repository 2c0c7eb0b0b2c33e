// The package's public surface. What is exported here keeps working in every later release.
import { invertSounding, type Inversion } from '../core/inversion/inversion';
import {
  DEFAULT_SETTINGS,
  type InversionSettings,
  type Sounding,
} from '../core/inversion/sounding';
import { ok, type Result } from '../core/result';
import { analyseWaves } from '../core/waves/analyse';
import { assessWaves, type WaveAssessment } from '../core/waves/assess';
import type { WaveProblem } from '../core/waves/messages';
import {
  PAPER_WAVE_SETTINGS,
  type WaveAnalysis,
  type WaveSample,
  type WaveSettings,
} from '../core/waves/types';
import { withDefaults } from './settings';

export { describeFlag } from '../core/inversion/flags';
export { describeInversionProblem, type InversionProblem } from '../core/inversion/messages';
export { loadIri, type Iri } from '../core/models/iri';
export { densityM3, plasmaFrequencyMhz } from '../core/physics/plasma';
export type { EchoPoint, TracePoint } from '../core/physics/trace';
export type { Place } from '../core/place';
export { VERSION } from '../core/version';
export { describeWaveProblem } from '../core/waves/messages';
export { virtualDepthsKm, type KnownProfile } from './forward';
export type {
  Inversion,
  InversionSettings,
  Result,
  Sounding,
  WaveProblem,
  WaveSample,
  WaveSettings,
};

/** Trace points to N(h). Data that cannot be inverted give the status `failed` and its cause. */
export const invert = async (
  sounding: Sounding,
  settings: Partial<InversionSettings> = {},
): Promise<Inversion> => invertSounding(sounding, withDefaults(DEFAULT_SETTINGS, settings));

export interface Waves {
  analysis: WaveAnalysis;
  assessment: WaveAssessment;
}

/** The trend and harmonics of one quantity along a pass, and whether the waves are real. */
export async function fitWaves(
  samples: readonly WaveSample[],
  settings: Partial<WaveSettings> = {},
): Promise<Result<Waves, WaveProblem>> {
  const analysis = await analyseWaves(
    samples,
    withDefaults<WaveSettings>({ ...PAPER_WAVE_SETTINGS, fit: 'joint' }, settings),
  );
  if (!analysis.ok) return analysis;
  const assessment = assessWaves(analysis.value);
  return assessment.ok
    ? ok({ analysis: analysis.value, assessment: assessment.value })
    : assessment;
}
