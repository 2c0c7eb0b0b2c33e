// The only place where the exports call the views' figures.
import type { SectionGrid } from '../../../core/section/types';
import type { WaveAnalysis } from '../../../core/waves/types';
import { isSimulated } from '../../../project/document';
import type { WavesByHeight } from '../../../project/export/analyses';
import type { Project } from '../../../project/schema';
import { profileFigure, type ProfileScale } from '../../figures/profile';
import type { Figure } from '../../widgets/plot/figure';
import { sectionFigure } from '../../figures/section';
import { scanFigure, spectrumFigure, trendFigure, waveFigure } from '../../figures/waves/along';
import { amplitudeFigure, densityMapFigure, phaseFigure } from '../../figures/waves/againstHeight';
import type { OnScreen } from '../../state/onScreen';
import { PRINT } from '../../widgets/sheet/sheet';

export const profilePlot = (
  { snapshot: { current }, curves }: OnScreen,
  scale: ProfileScale,
): Figure => profileFigure(current.inversion, curves, scale, current.entry.frame.simulated, PRINT);

export const sectionPlot = (grid: SectionGrid, project: Project): Figure =>
  sectionFigure(grid, project.settings.section.shows, isSimulated(project), PRINT);

const WAVE_PLOTS = {
  trend: trendFigure,
  wave: waveFigure,
  scan: scanFigure,
  spectrum: spectrumFigure,
};

export type WavePlotName = keyof typeof WAVE_PLOTS;

export const wavePlot = (name: WavePlotName, analysis: WaveAnalysis, project: Project): Figure =>
  WAVE_PLOTS[name](analysis, isSimulated(project), PRINT);

const HEIGHT_PLOTS = { map: densityMapFigure, amplitude: amplitudeFigure, phase: phaseFigure };

export type HeightPlotName = keyof typeof HEIGHT_PLOTS;

/** Of the strongest harmonic. */
export const heightPlot = (
  name: HeightPlotName,
  { wave, analysis }: WavesByHeight,
  project: Project,
): Figure =>
  HEIGHT_PLOTS[name](
    { wave, harmonic: 0, abscissa: analysis.abscissa, simulated: isSimulated(project) },
    PRINT,
  );
