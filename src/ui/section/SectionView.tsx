import { useCallback, useMemo } from 'react';
import { describeSectionProblem, type SectionProblem } from '../../core/section/messages';
import type { SectionGrid } from '../../core/section/types';
import { isSimulated } from '../../project/document';
import type { Settings } from '../../project/schema';
import { sectionSoundings } from '../../project/series';
import type { Palette } from '../plot/figure';
import { Plot } from '../plot/Plot';
import { Absentees } from '../shared/Absentees';
import { Segments } from '../shared/controls';
import { Note } from '../shared/Note';
import { editSettings, frameNamed, openFrame, useProject } from '../state/project';
import { useInvertedPass, useJob } from '../state/usePassResult';
import { analysisWorker } from '../workers';
import { sectionFigure } from './figure';
import { PassFacts } from './PassFacts';
import './section.css';

const SHOWS = [
  ['fn', 'Plasma frequency'],
  ['percent', '% of IRI'],
] as const;
const ABSCISSAS = [
  ['mlat', 'Geomagnetic latitude'],
  ['lat', 'Latitude'],
  ['distance', 'Distance'],
  ['time', 'Time'],
] as const;

const change = (part: Partial<Settings['section']>): void =>
  editSettings('change the section', (settings) => Object.assign(settings.section, part));

function openNearest({ x, ids }: SectionGrid, at: number): void {
  const away = x.map((each, i) => (ids[i] === null ? Infinity : Math.abs(each - at)));
  const frame = frameNamed(ids[away.indexOf(Math.min(...away))]);
  if (frame) openFrame(frame.id);
}

function Isolines({ grid, shows }: { grid: SectionGrid; shows: Settings['section']['shows'] }) {
  const simulated = useProject((state) => isSimulated(state.project));
  const figure = useCallback(
    (palette: Palette) => sectionFigure(grid, shows, simulated, palette),
    [grid, shows, simulated],
  );
  const values = shows === 'fn' ? grid.fnMhz : grid.percentOfIri;
  if (values.every((row) => row.every((value) => value === null))) {
    return (
      <div className="placeholder muted">
        There is nothing to draw yet. Digitize some frames first.
      </div>
    );
  }
  return (
    <Plot
      label="Orbit-plane section"
      figure={figure}
      onPick={(point) => openNearest(grid, Number(point.x))}
    />
  );
}

function Failure({ problem }: { problem: SectionProblem }) {
  return (
    <div className="placeholder">
      <Note level="warning">{describeSectionProblem(problem)}</Note>
      {problem.code === 'pass_turns' && (
        <button onClick={() => change({ abscissa: 'distance' })}>Plot against distance</button>
      )}
    </div>
  );
}

export default function SectionView() {
  const pass = useInvertedPass();
  const { abscissa, shows } = useProject((state) => state.project.settings.section);
  const map = useProject((state) => state.project.settings.inversion.map);
  const { result, busy } = useJob(
    useMemo(
      () =>
        pass &&
        (() =>
          analysisWorker.call(async (worker) =>
            worker.section(sectionSoundings(pass), { map }, abscissa),
          )),
      [pass, map, abscissa],
    ),
  );
  const grid = result?.ok ? result.value.grid : result;

  return (
    <section className="section-view" aria-label="Section" aria-busy={busy}>
      <div className="toolbar">
        <Segments
          label="Quantity"
          value={shows}
          options={SHOWS}
          onChange={(to) => change({ shows: to })}
        />
        <span className="muted">against</span>
        <Segments
          label="Abscissa"
          value={abscissa}
          options={ABSCISSAS}
          onChange={(to) => change({ abscissa: to })}
        />
        <span className="muted push">Click a column to open its ionogram.</span>
      </div>
      <div className="section-plot fades">
        {!grid && <div className="placeholder muted">Inverting the pass…</div>}
        {grid &&
          (grid.ok ? (
            <Isolines grid={grid.value} shows={shows} />
          ) : (
            <Failure problem={grid.problem} />
          ))}
      </div>
      <aside className="stack fades" aria-label="The pass" tabIndex={0}>
        {result?.ok && (
          <PassFacts section={result.value.section} gaps={grid?.ok ? grid.value.gaps : []} />
        )}
        <Absentees />
      </aside>
    </section>
  );
}
