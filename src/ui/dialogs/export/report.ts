import { km } from '../../../core/language/numbers';
import { language, phrase, t } from '../../../core/language/translate';
import { fail, ok } from '../../../core/result';
import { describeSectionProblem, DIRECTION_NAMES } from '../../../core/section/messages';
import type { Section } from '../../../core/section/types';
import { VERSION } from '../../../core/version';
import { reportHtml, type Chapter, type Facts } from '../../../formats/report/page';
import { waveSettings } from '../../../project/derived/series';
import { isSimulated } from '../../../project/document';
import type { Analysed } from '../../../project/export/analyses';
import { describeExportProblem, type ExportProblem } from '../../../project/export/messages';
import { MODELS, onlyTabulated } from '../../../project/export/provenance';
import { absentees, hasValues, type Snapshot } from '../../../project/export/snapshot';
import type { Project, Settings } from '../../../project/schema';
import { METHOD_NAMES } from '../../figures/profile';
import { dateTime } from '../../widgets/dates';
import { quantityLabel, TREND_NAMES } from '../../figures/waves/labels';
import { FIGURES } from '../../figures/catalogue';
import { trendFigure, waveFigure } from '../../figures/waves/along';
import { spectrumFigure } from '../../figures/waves/byWavelength';
import type { OnScreen } from '../../state/onScreen';
import { plotSheet } from '../../widgets/sheet/plotSheet';
import { soundingsTable } from './reportSoundings';
import { heightNumbers, waveNumbers } from './reportWaves';
import { PRINT, sizeInMm, svgOf } from '../../widgets/sheet/sheet';
import { trackSheet } from '../../figures/track';
import { exportWorker } from '../../state/workers/export';

const STRIP = sizeInMm(170, 68);

const FITS = {
  joint: phrase('Trend and waves together'),
  paper: phrase('Trend, then waves (paper)'),
};

function settingsFacts({ settings: { inversion, waves }, frames }: Project): Facts {
  const { method, modes, peakPoints, map } = inversion;
  const automatic = method === 'smooth' ? t('O and X') : t('X, or O where there is no X');
  const inverted: Facts = [
    [t('Inversion'), t(METHOD_NAMES[method])],
    [t('Traces inverted'), modes === 'X' || modes === 'O' ? modes : automatic],
    ...(method === 'paper' ? [[t('Points that fit the peak'), String(peakPoints)] as const] : []),
  ];
  return [
    ...(onlyTabulated(frames)
      ? [[t('Inversion'), t('None: the values are from a table')] as const]
      : inverted),
    [t('Magnetic field'), MODELS.field_model],
    [t('Ionosphere model'), MODELS.ionosphere_model],
    [t('IRI foF2 map'), map.toUpperCase()],
    [t('Trend'), t(TREND_NAMES[waves.trend])],
    [t('Wave fit'), t(FITS[waves.fit])],
    [t('Harmonics'), String(waves.harmonics)],
    ...(waves.fromMs === null ? [] : [[t('Fitted from, UT'), dateTime(waves.fromMs)] as const]),
    ...(waves.toMs === null ? [] : [[t('Fitted until, UT'), dateTime(waves.toMs)] as const]),
  ];
}

const missing = (title: string, problem: ExportProblem): Chapter => ({
  title,
  warnings: [describeExportProblem(problem)],
});

function passChapter(section: Analysed<Section>, project: Project): Chapter {
  const title = t('Pass and settings');
  const settings = settingsFacts(project);
  if (!section.ok) return { ...missing(title, section.problem), facts: settings };
  const { track, columns, warnings, estimated } = section.value;
  const peaks = columns.filter((column) => column.status === 'ok').length;
  const course: Facts = [
    [t('Flight'), t(DIRECTION_NAMES[track.direction])],
    [t('Distance along the orbit'), km(track.distanceKm)],
  ];
  return {
    title,
    beside: true,
    figures: [
      svgOf(
        trackSheet(track.points, { simulated: isSimulated(project), estimated }),
        t('Ground track'),
      ),
    ],
    facts: [
      [t('Start, UT'), dateTime(track.points[0].timeMs)],
      [t('End, UT'), dateTime(track.points[track.points.length - 1].timeMs)],
      ...(estimated ? [] : course),
      [t('Profiles with a peak'), t('{count} of {total}', { count: peaks, total: columns.length })],
      ...settings,
    ],
    warnings: warnings.map(describeSectionProblem),
  };
}

async function sectionChapter(shown: OnScreen): Promise<Chapter> {
  const title = t('Orbit-plane section');
  const sheet = await FIGURES.section.draw(shown);
  if (!sheet.ok) return missing(title, sheet.problem);
  return {
    title,
    figures: [svgOf(sheet.value, title)],
    text: t(
      'Above the peak the profiles come from the ionograms. Below it they are IRI pinned to that peak: a model, not a measurement.',
    ),
  };
}

async function wavesChapter(
  snapshot: Snapshot,
  quantity: Settings['waves']['quantity'],
): Promise<Chapter> {
  const { project } = snapshot;
  const { settings } = project;
  const asked = waveSettings({ ...settings, waves: { ...settings.waves, quantity } });
  const title = t('Waves in {quantity}', { quantity: quantityLabel(asked.quantity) });
  const waves = await exportWorker.call(async (worker) => worker.testedWavesOf(snapshot, quantity));
  if (!waves.ok) return missing(title, waves.problem);
  const drawn = async (figure: typeof spectrumFigure, label: string) =>
    svgOf(
      await plotSheet(
        figure(waves.value.analysis, isSimulated(project), PRINT, waves.value.assessment),
        STRIP,
      ),
      label,
    );
  const figures = [
    await drawn(trendFigure, t('Data and trend')),
    await drawn(waveFigure, t('Deviations and fitted wave')),
    await drawn(spectrumFigure, t('Spectrum')),
  ];
  return { title, figures, ...waveNumbers(waves.value) };
}

async function heightChapter(shown: OnScreen): Promise<Chapter> {
  const title = t('Wave against height');
  const found = await exportWorker.call(async (worker) => worker.wavesByHeightOf(shown.snapshot));
  if (!found.ok) return missing(title, found.problem);
  const map = await FIGURES['density-map'].draw(shown);
  if (!map.ok) return missing(title, map.problem);
  return { title, figures: [svgOf(map.value, t('Map of ΔN/N'))], ...heightNumbers(found.value) };
}

/** The pass as one HTML page. A part that cannot be made says why in its place. */
export async function reportOf(shown: OnScreen): Promise<Analysed<string>> {
  const { snapshot } = shown;
  const { project, pass } = snapshot;
  if (!pass.some(hasValues)) return fail({ code: 'no_profiles' });
  const section = await exportWorker.call(async (worker) => worker.sectionOf(snapshot));
  const chapters = [passChapter(section, project), await sectionChapter(shown)];
  for (const quantity of new Set(['foF2', 'hmF2', project.settings.waves.quantity] as const)) {
    chapters.push(await wavesChapter(snapshot, quantity));
  }
  chapters.push(await heightChapter(shown), {
    title: t('Soundings'),
    text:
      project.settings.inversion.method === 'paper'
        ? t('Φ is geomagnetic latitude. This method gives no errors.')
        : t('Φ is geomagnetic latitude. A range after ± is one standard error.'),
    tables: [soundingsTable(pass)],
  });
  const simulated = t(
    'This report holds simulated data. They are not measurements of the ionosphere.',
  );
  return ok(
    reportHtml({
      title: project.name,
      language: language(),
      generator: `Ionowave ${VERSION}`,
      lead: t('A pass of topside ionograms, analysed with Ionowave {version}.', {
        version: VERSION,
      }),
      warnings: [
        ...(isSimulated(project) ? [simulated] : []),
        ...absentees(snapshot).map(describeExportProblem),
      ],
      chapters,
    }),
  );
}
