// The section and the wave fit, from the same inputs as their views take.
import { analyseAlongPass } from '../../core/passes/wave';
import { fail, ok, type Result } from '../../core/result';
import { sectionGrid } from '../../core/section/grid';
import { buildSection } from '../../core/section/section';
import type { Section, SectionGrid } from '../../core/section/types';
import { analyseWaves } from '../../core/waves/analyse';
import { assessWaves, type WaveAssessment } from '../../core/waves/assess';
import { waveAgainstHeight } from '../../core/waves/height/againstHeight';
import type { WaveAgainstHeight } from '../../core/waves/height/types';
import type { WaveAnalysis } from '../../core/waves/types';
import { sectionSoundings, waveSamples, waveSettings } from '../derived/series';
import type { Settings } from '../schema';
import type { ExportProblem } from './messages';
import { hasColumn, type Snapshot } from './snapshot';

export type Analysed<T> = Result<T, ExportProblem>;

/** A section may have no profile in it, and still has its track. */
export async function sectionOf(
  { project, pass }: Snapshot,
  ownHeights = project.settings.section.ownHeights,
): Promise<Analysed<Section>> {
  const { map } = project.settings.inversion;
  const section = await buildSection(sectionSoundings(pass), { map, ownHeights });
  return section.ok ? section : fail({ code: 'no_section', cause: section.problem });
}

export async function gridOf(snapshot: Snapshot): Promise<Analysed<SectionGrid>> {
  if (!snapshot.pass.some(hasColumn)) return fail({ code: 'no_profiles' });
  const section = await sectionOf(snapshot);
  if (!section.ok) return section;
  const grid = sectionGrid(section.value, snapshot.project.settings.section.abscissa);
  return grid.ok ? grid : fail({ code: 'no_section', cause: grid.problem });
}

/** Held wavelengths belong to the quantity on screen, and to no other. */
export async function wavesOf(
  { project, pass, heldWavelengths, amongPasses }: Snapshot,
  quantity: Settings['waves']['quantity'] = project.settings.waves.quantity,
): Promise<Analysed<WaveAnalysis>> {
  const { waves } = project.settings;
  const settings = { ...project.settings, waves: { ...waves, quantity } };
  const analysis = await (amongPasses ? analyseAlongPass : analyseWaves)(
    waveSamples(pass, settings),
    {
      ...waveSettings(settings),
      heldWavelengths: quantity === waves.quantity ? heldWavelengths.slice(0, waves.harmonics) : [],
    },
  );
  return analysis.ok ? ok(analysis.value) : fail({ code: 'no_waves', cause: analysis.problem });
}

export interface TestedWaves {
  analysis: WaveAnalysis;
  assessment: WaveAssessment;
}

/** Several exports in a row are of one fit, and its assessment is the same each time. */
let lastTested: { key: string; assessment: ReturnType<typeof assessWaves> } | null = null;

/** The fit with its test against noise, which takes far longer than the fit. */
export async function testedWavesOf(
  ...asked: Parameters<typeof wavesOf>
): Promise<Analysed<TestedWaves>> {
  const analysis = await wavesOf(...asked);
  if (!analysis.ok) return analysis;
  const key = JSON.stringify(analysis.value);
  if (lastTested?.key !== key) lastTested = { key, assessment: assessWaves(analysis.value) };
  const { assessment } = lastTested;
  return assessment.ok
    ? ok({ analysis: analysis.value, assessment: assessment.value })
    : fail({ code: 'no_waves', cause: assessment.problem });
}

export interface WavesByHeight {
  analysis: WaveAnalysis;
  wave: WaveAgainstHeight;
}

/** The wave of the quantity on screen, followed through the measured heights. */
export async function wavesByHeightOf(snapshot: Snapshot): Promise<Analysed<WavesByHeight>> {
  const analysis = await wavesOf(snapshot);
  if (!analysis.ok) return analysis;
  const section = await sectionOf(snapshot, false);
  if (!section.ok) return section;
  const leftOut = snapshot.project.frames.flatMap((f) => (f.leftOutOfWaves ? f.name : []));
  const wave = waveAgainstHeight(section.value, analysis.value, leftOut);
  return wave.ok
    ? ok({ analysis: analysis.value, wave: wave.value })
    : fail({ code: 'no_waves', cause: wave.problem });
}
