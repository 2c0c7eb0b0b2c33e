import type { Layout, LayoutAxis } from 'plotly.js';
import { fail, ok } from '../../../core/result';
import { VERSION } from '../../../core/version';
import { isUnchecked } from '../../../project/derived/proposals';
import { figureProvenance } from '../../../project/export/provenance';
import { onePass } from '../../../project/export/scope';
import type { Figure, Palette } from '../plot/figure';
import { useProject } from '../../state/project';
import { useShell } from '../../state/shell';
import { Cancelled } from '../../state/workers/client';
import { imageOf, type ImageFormat } from './image';
import { plotSheet } from './plotSheet';
import { announce, figureNameOf, quantityTag, runExport } from '../../state/exporting';
import { when } from '../../state/onScreen';
import { COLUMN, PRINT, WIDE } from './sheet';

export interface ShownPlot {
  label: string;
  figure: (palette: Palette) => Figure;
  /** The element that Plotly has drawn in. */
  element: HTMLElement & { layout?: Partial<Layout> };
}

/** The axes keep the ranges that the user has zoomed to, and find their own ticks there. */
function zoomed({ figure, element }: ShownPlot): Figure {
  const { data, layout } = figure(PRINT);
  const shown = Object.entries(element.layout ?? {}).filter(([name]) => /^[xy]axis\d*$/.test(name));
  const axes = (shown as ['xaxis', Partial<LayoutAxis>][]).flatMap(
    ([name, { autorange, range }]) =>
      autorange === false && range && String(range) !== String(layout[name]?.range)
        ? [[name, { ...layout[name], autorange, range, dtick: undefined }] as const]
        : [],
  );
  return { data, layout: { ...layout, ...Object.fromEntries(axes) } };
}

/** A plot shows the current frame, the pass, or something that is no part of the project. */
function subjectOf() {
  const { passes, chosen, current, project: whole } = useProject.getState();
  const { view } = useShell.getState();
  const project = chosen && view !== 'passes' ? onePass(whole, passes, chosen).project : whole;
  if (current && view === 'digitize') {
    const { frame } = current;
    return { owner: frame.name, frame, provenance: figureProvenance(project, { frame }) };
  }
  const waves = view === 'waves' || view === 'passes';
  const tag = waves ? quantityTag(project.settings.waves) : '';
  return current && (waves || view === 'section')
    ? { owner: project.name, tag, provenance: figureProvenance(project, { waves }) }
    : { owner: 'Ionowave', provenance: { ionowave_version: VERSION } };
}

/** Saves a plot once it has caught up with the document. `look` gives null when it is gone. */
export async function savePlot(look: () => ShownPlot | null, format: ImageFormat): Promise<void> {
  const outcome = await runExport(async (signal) => {
    const plot = await when(() => {
      const shown = look();
      if (!shown) throw new Cancelled();
      return shown.element.closest('[aria-busy=true]') ? null : shown;
    }, signal);
    const { label, element } = plot;
    const { owner, tag, frame, provenance } = subjectOf();
    const size = frame || element.clientHeight > element.clientWidth ? COLUMN : WIDE;
    const figure = zoomed(plot);
    if (figure.data.length === 0) return fail({ code: 'empty_plot' });
    const sheet = await plotSheet(figure, size, frame && isUnchecked(frame));
    const blob = await imageOf(sheet, format, label, provenance);
    return ok({ blob, fileName: figureNameOf(owner, label, format, tag), notes: [] });
  });
  announce(outcome);
}
