// Every figure that can be exported, under the name of its file.
import { phrase } from '../../core/language/translate';
import { fail, ok } from '../../core/result';
import { geometryOf } from '../../project/derived/geometry';
import { isUnchecked } from '../../project/derived/proposals';
import { isSimulated } from '../../project/document';
import type { Analysed } from '../../project/export/analyses';
import type { OnScreen } from '../state/onScreen';
import { exportWorker } from '../state/workers/export';
import { plotSheet } from '../widgets/sheet/plotSheet';
import { COLUMN, PRINT, WIDE, type Sheet, type SheetSize } from '../widgets/sheet/sheet';
import { ionogramSheet } from './ionogram/sheet';
import { profileFigure, type ProfileScale } from './profile';
import { sectionFigure } from './section';
import { trackSheet } from './track';
import { amplitudeFigure, densityMapFigure, phaseFigure } from './waves/againstHeight';
import { trendFigure, waveFigure } from './waves/along';
import { detectableFigure, scanFigure, spectrumFigure, waveletFigure } from './waves/byWavelength';

/** What an export is of. */
export type Subject = 'frame' | 'pass' | 'waves';

/** A figure, or the reason that there is none. */
type Draw = (shown: OnScreen) => Promise<Analysed<Sheet>>;

const ionogram: Draw = async ({ snapshot: { project, current }, curves, image }) => {
  const { frame } = current.entry;
  const { name } = frame;
  if (!image && frame.points.length === 0) return fail({ code: 'blank_frame', name });
  const { frequency, depth } = geometryOf(frame).axes;
  if (!frequency.ok) return fail({ code: 'not_calibrated', name, cause: frequency.problem });
  if (!depth.ok) return fail({ code: 'not_calibrated', name, cause: depth.problem });
  const picture = image
    ? await exportWorker.call((w) => w.uprightPicture(image, frame, project.settings.tones))
    : null;
  const axes = { frequency: frequency.value, depth: depth.value };
  return ok(ionogramSheet(current, axes, curves, picture));
};

const profile =
  (scale: ProfileScale): Draw =>
  async ({ snapshot: { current }, curves }) => {
    const { entry, inversion } = current;
    const { name, simulated } = entry.frame;
    if (!inversion?.profile.length) return fail({ code: 'no_profile', name });
    const figure = profileFigure(inversion, curves, scale, simulated, PRINT);
    return ok(await plotSheet(figure, COLUMN, isUnchecked(entry.frame)));
  };

const section: Draw = async ({ snapshot }) => {
  const { project } = snapshot;
  const grid = await exportWorker.call(async (worker) => worker.gridOf(snapshot));
  if (!grid.ok) return grid;
  const { shows } = project.settings.section;
  return ok(await plotSheet(sectionFigure(grid.value, shows, isSimulated(project), PRINT), WIDE));
};

const track: Draw = ({ snapshot: { project, pass } }) => {
  const places = pass.flatMap(({ entry }) => entry.place ?? []);
  const estimated = pass.some(({ entry }) => entry.positionSource === 'station');
  const marks = { simulated: isSimulated(project), estimated };
  return Promise.resolve(
    places.length > 0 ? ok(trackSheet(places, marks)) : fail({ code: 'no_places' }),
  );
};

const along =
  (figure: typeof spectrumFigure): Draw =>
  async ({ snapshot }) => {
    const waves = await exportWorker.call(async (worker) => worker.testedWavesOf(snapshot));
    if (!waves.ok) return waves;
    const { analysis, assessment } = waves.value;
    return ok(
      await plotSheet(figure(analysis, isSimulated(snapshot.project), PRINT, assessment), WIDE),
    );
  };

/** Of the strongest harmonic. */
const byHeight =
  (figure: typeof phaseFigure, size: SheetSize): Draw =>
  async ({ snapshot }) => {
    const found = await exportWorker.call(async (worker) => worker.wavesByHeightOf(snapshot));
    if (!found.ok) return found;
    const { wave, analysis } = found.value;
    const simulated = isSimulated(snapshot.project);
    const shown = { wave, harmonic: 0, abscissa: analysis.abscissa, simulated };
    return ok(await plotSheet(figure(shown, PRINT), size));
  };

const entry = (subject: Subject, label: string, draw: Draw) => ({ subject, label, draw });

export const FIGURES = {
  section: entry('pass', phrase('Orbit-plane section'), section),
  track: entry('pass', phrase('Ground track'), track),
  trend: entry('waves', phrase('Data and trend'), along(trendFigure)),
  wave: entry('waves', phrase('Deviations and fitted wave'), along(waveFigure)),
  'residual-power': entry('waves', phrase('Residual power'), along(scanFigure)),
  spectrum: entry('waves', phrase('Spectrum'), along(spectrumFigure)),
  'wave-map': entry('waves', phrase('Wavelength against position'), along(waveletFigure)),
  'wave-limits': entry('waves', phrase('Detectable amplitude'), along(detectableFigure)),
  'density-map': entry('waves', phrase('Map of ΔN/N'), byHeight(densityMapFigure, WIDE)),
  amplitude: entry('waves', phrase('Amplitude against height'), byHeight(amplitudeFigure, COLUMN)),
  phase: entry('waves', phrase('Phase against height'), byHeight(phaseFigure, COLUMN)),
  ionogram: entry('frame', phrase('Ionogram with its points'), ionogram),
  'profile-fn': entry('frame', phrase('Profile fN(h)'), profile('fn')),
  'profile-ne': entry('frame', phrase('Profile N(h)'), profile('ne')),
};
