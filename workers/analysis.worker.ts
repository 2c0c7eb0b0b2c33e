import { sectionGrid } from '../src/core/section/grid';
import { buildSection } from '../src/core/section/section';
import type { SectionAbscissa, SectionSettings, SectionSounding } from '../src/core/section/types';
import { ok } from '../src/core/result';
import { analyseWaves } from '../src/core/waves/analyse';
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
};

export type AnalysisApi = typeof api;
serve(api);
