import { fail, ok } from '../../core/result';
import { describeSectionProblem, DIRECTION_NAMES } from '../../core/section/messages';
import type { Section } from '../../core/section/types';
import { VERSION } from '../../core/version';
import { reportHtml, type Chapter, type Facts } from '../../formats/report/page';
import { isSimulated } from '../../project/document';
import type { Analysed } from '../../project/export/analyses';
import { describeExportProblem, type ExportProblem } from '../../project/export/messages';
import { MODELS, onlyTabulated } from '../../project/export/provenance';
import { absentees, hasValues, type Snapshot } from '../../project/export/snapshot';
import type { Project, Settings } from '../../project/schema';
import { waveSettings } from '../../project/series';
import { dateTime, fixed } from '../shared/format';
import { quantityLabel } from '../waves/labels';
import { sectionPlot, wavePlot } from './figures';
import { plotSheet } from './plotSheet';
import { soundingsTable, waveNumbers } from './reportTables';
import { sizeInMm, svgOf, WIDE } from './sheet';
import { trackSheet } from './trackSheet';
import { exportWorker } from './worker';

const STRIP = sizeInMm(170, 68);

const METHODS = { smooth: 'Smooth profile (smooth)', paper: 'Layers + Gaussian (paper)' };
const TRENDS = { iri: 'Adapted IRI', cubic: 'Cubic' };
const FITS = { joint: 'Trend and harmonics together', paper: 'Trend first, then harmonics' };

function settingsFacts({ settings: { inversion, waves }, frames }: Project): Facts {
  const { method, modes, peakPoints, map } = inversion;
  const automatic = method === 'smooth' ? 'O and X' : 'X, or O where there is no X';
  const inverted: Facts = [
    ['Inversion', METHODS[method]],
    ['Traces inverted', modes === 'X' || modes === 'O' ? modes : automatic],
    ...(method === 'paper' ? [['Points that fit the peak', String(peakPoints)] as const] : []),
  ];
  return [
    ...(onlyTabulated(frames)
      ? [['Inversion', 'None: the values are from a table'] as const]
      : inverted),
    ['Magnetic field', MODELS.field_model],
    ['Ionosphere model', MODELS.ionosphere_model],
    ['IRI foF2 map', map.toUpperCase()],
    ['Trend', TRENDS[waves.trend]],
    ['Wave fit', FITS[waves.fit]],
    ['Harmonics', String(waves.harmonics)],
    ...(waves.fromMs === null ? [] : [['Fitted from, UT', dateTime(waves.fromMs)] as const]),
    ...(waves.toMs === null ? [] : [['Fitted until, UT', dateTime(waves.toMs)] as const]),
  ];
}

const missing = (title: string, problem: ExportProblem): Chapter => ({
  title,
  warnings: [describeExportProblem(problem)],
});

function passChapter(section: Analysed<Section>, project: Project): Chapter {
  const title = 'Pass and settings';
  const settings = settingsFacts(project);
  if (!section.ok) return { ...missing(title, section.problem), facts: settings };
  const { track, columns, warnings } = section.value;
  const peaks = columns.filter((column) => column.status === 'ok').length;
  return {
    title,
    beside: true,
    figures: [svgOf(trackSheet(track.points, isSimulated(project)), 'Ground track')],
    facts: [
      ['Start, UT', dateTime(track.points[0].timeMs)],
      ['End, UT', dateTime(track.points[track.points.length - 1].timeMs)],
      ['Flight', DIRECTION_NAMES[track.direction]],
      ['Distance along the orbit', `${fixed(track.distanceKm, 0)} km`],
      ['Profiles with a peak', `${peaks} of ${columns.length}`],
      ...settings,
    ],
    warnings: warnings.map(describeSectionProblem),
  };
}

async function sectionChapter(snapshot: Snapshot): Promise<Chapter> {
  const title = 'Orbit-plane section';
  const grid = await exportWorker.call(async (worker) => worker.gridOf(snapshot));
  if (!grid.ok) return missing(title, grid.problem);
  return {
    title,
    figures: [svgOf(await plotSheet(sectionPlot(grid.value, snapshot.project), WIDE), title)],
    text: 'Above the peak the profiles come from the ionograms. Below it they are IRI pinned to that peak: a model, not a measurement.',
  };
}

async function wavesChapter(
  snapshot: Snapshot,
  quantity: Settings['waves']['quantity'],
): Promise<Chapter> {
  const { project } = snapshot;
  const { settings } = project;
  const asked = waveSettings({ ...settings, waves: { ...settings.waves, quantity } });
  const title = `Waves in ${quantityLabel(asked.quantity)}`;
  const waves = await exportWorker.call(async (worker) => worker.testedWavesOf(snapshot, quantity));
  if (!waves.ok) return missing(title, waves.problem);
  const drawn = async (name: 'trend' | 'wave', label: string) =>
    svgOf(await plotSheet(wavePlot(name, waves.value.analysis, project), STRIP), label);
  const figures = [
    await drawn('trend', 'Data and trend'),
    await drawn('wave', 'Deviations and fitted wave'),
  ];
  return { title, figures, ...waveNumbers(waves.value) };
}

/** The pass as one HTML page. A part that cannot be made says why in its place. */
export async function reportOf(snapshot: Snapshot): Promise<Analysed<string>> {
  const { project, pass } = snapshot;
  if (!pass.some(hasValues)) return fail({ code: 'no_profiles' });
  const section = await exportWorker.call(async (worker) => worker.sectionOf(snapshot));
  const chapters = [passChapter(section, project), await sectionChapter(snapshot)];
  for (const quantity of new Set(['foF2', 'hmF2', project.settings.waves.quantity] as const)) {
    chapters.push(await wavesChapter(snapshot, quantity));
  }
  chapters.push({
    title: 'Soundings',
    text:
      project.settings.inversion.method === 'paper'
        ? 'Φ is geomagnetic latitude. This method gives no errors.'
        : 'Φ is geomagnetic latitude. A range after ± is one standard error.',
    table: soundingsTable(pass),
  });
  const simulated =
    'This report holds simulated data. They are not measurements of the ionosphere.';
  return ok(
    reportHtml({
      title: project.name,
      language: document.documentElement.lang,
      generator: `Ionowave ${VERSION}`,
      lead: `A pass of topside ionograms, analysed with Ionowave ${VERSION}.`,
      warnings: [
        ...(isSimulated(project) ? [simulated] : []),
        ...absentees(snapshot).map(describeExportProblem),
      ],
      chapters,
    }),
  );
}
