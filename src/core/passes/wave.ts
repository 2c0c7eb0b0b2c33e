import { ok, type Result } from '../result';
import { analyseWaves } from '../waves/analyse';
import { verdictOnWaves } from '../waves/assess';
import type { WaveProblem } from '../waves/messages';
import type { Harmonic, WaveAnalysis, WaveSample, WaveSettings } from '../waves/types';
import type { Verdict } from '../waves/verdict';

/** The strongest harmonic of a pass and the verdict on it, small enough to keep for thousands. */
export interface PassWave extends Pick<WaveAnalysis, 'trend' | 'abscissa' | 'warnings'> {
  harmonic: Harmonic;
  /** The amplitude as a share of the mean value. Null unless every value is positive. */
  relativeAmplitude: number | null;
  /** How many values were fitted. */
  points: number;
  verdict: Verdict;
}

/** Against distance, with a warning, where geomagnetic latitude turns within the pass. */
export async function analyseAlongPass(
  samples: readonly WaveSample[],
  settings: WaveSettings,
): Promise<Result<WaveAnalysis, WaveProblem>> {
  const asked = await analyseWaves(samples, settings);
  if (asked.ok || asked.problem.code !== 'pass_turns') return asked;
  const other = await analyseWaves(samples, { ...settings, abscissa: 'distance' });
  if (other.ok) other.value.warnings.unshift({ code: 'distance_instead', id: asked.problem.id });
  return other;
}

export async function waveOfPass(
  samples: readonly WaveSample[],
  settings: WaveSettings,
): Promise<Result<PassWave, WaveProblem>> {
  const analysis = await analyseAlongPass(samples, settings);
  if (!analysis.ok) return analysis;
  const verdict = verdictOnWaves(analysis.value);
  if (!verdict.ok) return verdict;
  const { trend, abscissa, warnings, harmonics, points } = analysis.value;
  const values = points.flatMap(({ value, leftOut }) => (leftOut ? [] : value));
  const total = values.reduce((sum, value) => (value > 0 ? sum + value : NaN), 0);
  return ok({
    trend,
    abscissa,
    warnings,
    harmonic: harmonics[0],
    relativeAmplitude: total > 0 ? (harmonics[0].amplitude * values.length) / total : null,
    points: values.length,
    verdict: verdict.value,
  });
}
