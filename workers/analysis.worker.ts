import { sectionGrid } from '../src/core/section/grid';
import { buildSection } from '../src/core/section/section';
import type { SectionAbscissa, SectionSettings, SectionSounding } from '../src/core/section/types';
import { surroundingsOf } from '../src/core/context/surroundings';
import { analyseAlongPass } from '../src/core/passes/wave';
import { ok } from '../src/core/result';
import { analyseWaves } from '../src/core/waves/analyse';
import { assessWaves } from '../src/core/waves/assess';
import { waveAgainstHeight } from '../src/core/waves/height/againstHeight';
import type { WaveAnalysis } from '../src/core/waves/types';
import { serve } from './expose';

const api = {
  async section(
    soundings: SectionSounding[],
    settings: SectionSettings,
    abscissa: SectionAbscissa,
  ) {
    const section = await buildSection(soundings, settings);
    return section.ok
      ? ok({ section: section.value, grid: sectionGrid(section.value, abscissa) })
      : section;
  },
  waves: analyseWaves,
  wavesAlongPass: analyseAlongPass,
  surroundings: surroundingsOf,
  assess: assessWaves,
  async againstHeight(soundings: SectionSounding[], analysis: WaveAnalysis, leftOut: string[]) {
    const section = await buildSection(soundings, analysis);
    return section.ok ? waveAgainstHeight(section.value, analysis, leftOut) : section;
  },
};

export type AnalysisApi = typeof api;
serve(api);
