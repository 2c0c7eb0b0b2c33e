// The exports of the Passes view.
import { phrase, t } from '../../../core/language/translate';
import { fail, ok } from '../../../core/result';
import { quantityName } from '../../../formats/table/series';
import { framesOf, sounderOf } from '../../../project/derived/passes';
import { waveSettings } from '../../../project/derived/series';
import { isSimulated } from '../../../project/document';
import { figureProvenance, stampOf } from '../../../project/export/provenance';
import { tracksFigure } from '../../figures/passes/tracks';
import { measureFigure, overlaidFigure, type ShownPasses } from '../../figures/passes/waves';
import { numbered } from '../../state/eachPass';
import { fileNameOf, quantityTag } from '../../state/exporting';
import { tickedOrChosen, usePassesView } from '../../state/passesView';
import { passComparisons, passesWorker, passTable, passWaves } from '../../state/passRows';
import { useProject } from '../../state/project';
import type { Figure } from '../../widgets/plot/figure';
import { IMAGE_FORMATS, imageOf } from '../../widgets/sheet/image';
import { plotSheet } from '../../widgets/sheet/plotSheet';
import { PRINT, WIDE } from '../../widgets/sheet/sheet';
import type { Choice } from './choices';

async function shownPasses(signal: AbortSignal): Promise<ShownPasses> {
  const fits = await passWaves.settled(signal);
  const { project, passes } = useProject.getState();
  const { rows } = passTable(passes, fits);
  const { quantity } = waveSettings(project.settings);
  return { ...usePassesView.getState(), rows, quantity, simulated: isSimulated(project) };
}

function nameOf(ending: string, waves: boolean): string {
  const { name, settings } = useProject.getState().project;
  return fileNameOf(name, (waves ? quantityTag(settings.waves) : '') + ending);
}

const figure = (
  label: string,
  stem: string,
  waves: boolean,
  draw: (signal: AbortSignal) => Figure | Promise<Figure>,
): Choice => ({
  label,
  formats: IMAGE_FORMATS.map((format) => ({
    name: format.toUpperCase(),
    async make(signal) {
      const drawn = await draw(signal);
      if (drawn.data.length === 0) return fail({ code: 'empty_plot' });
      const provenance = figureProvenance(useProject.getState().project, { waves });
      const blob = await imageOf(await plotSheet(drawn, WIDE), format, t(label), provenance);
      return ok({ blob, fileName: nameOf(`${stem}.${format}`, waves), notes: [] });
    },
  })),
});

function tracks(): Figure {
  const { passes, project } = useProject.getState();
  const ticked = passes.filter(({ id }) => usePassesView.getState().ticked.has(id));
  return tracksFigure(numbered(passes), ticked, isSimulated(project), PRINT);
}

async function overlaid(signal: AbortSignal): Promise<Figure> {
  const shown = await shownPasses(signal);
  const { ticked } = usePassesView.getState();
  const rows = tickedOrChosen(shown.rows, ticked, useProject.getState().chosen?.id);
  return overlaidFigure({ ...shown, rows }, PRINT);
}

const measured = (measure: Parameters<typeof measureFigure>[0]) => async (signal: AbortSignal) =>
  measureFigure(measure)(await shownPasses(signal), PRINT);

const table = (
  label: string,
  ending: string,
  waves: boolean,
  write: (signal: AbortSignal) => Promise<string | null>,
): Choice => ({
  label,
  formats: [
    {
      name: 'CSV',
      async make(signal) {
        const content = await write(signal);
        if (content === null) return fail({ code: 'no_profiles' });
        const blob = new Blob([content], { type: 'text/csv' });
        return ok({ blob, fileName: nameOf(ending, waves), notes: [] });
      },
    },
  ],
});

async function passesText(signal: AbortSignal): Promise<string> {
  const fits = await passWaves.settled(signal);
  const { project, passes } = useProject.getState();
  const listed = passTable(passes, fits).rows.map((row, i) => {
    const { pass, outline, startMs, significant, digitized, estimated } = row;
    const frames = framesOf(pass);
    const own = stampOf({ ...project, frames });
    const more = { ...own, name: pass.name, digitized, positions_estimated: estimated };
    const sounder = sounderOf(frames, project.settings);
    const { wave, values } = fits[i];
    return { pass: i + 1, sounder, outline, startMs, wave, values, significant, more };
  });
  const column = quantityName(waveSettings(project.settings).quantity);
  return passesWorker.call((worker) => worker.passesCsv(listed, { column }));
}

const againstIri = (name: 'bias' | 'topside') => async (signal: AbortSignal) => {
  const compared = await passComparisons.settled(signal);
  if (compared.every((each) => each.length === 0)) return null;
  const stamp = stampOf(useProject.getState().project);
  return passesWorker.call((worker) => worker[name](compared, stamp));
};

export const OF_PASSES: Choice[] = [
  table(phrase('Table of the passes'), 'passes.csv', true, passesText),
  table(phrase('IRI’s error'), 'bias.csv', false, againstIri('bias')),
  table(phrase('Fitted topside parameters'), 'topside.csv', false, againstIri('topside')),
  figure(phrase('Tracks of the passes'), 'tracks', false, tracks),
  figure(phrase('Passes overlaid'), 'overlaid', true, overlaid),
  figure(phrase('Amplitudes of the passes'), 'amplitudes', true, measured('amplitude')),
  figure(phrase('Wavelengths of the passes'), 'wavelengths', true, measured('wavelength')),
];
