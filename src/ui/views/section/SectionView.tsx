import { useCallback, useMemo } from 'react';
import { fixed } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import { describeSectionProblem, type SectionProblem } from '../../../core/section/messages';
import type { ContextAbscissa, SectionAbscissa, SectionGrid } from '../../../core/section/types';
import { sectionSoundings } from '../../../project/derived/series';
import { isSimulated } from '../../../project/document';
import type { Settings } from '../../../project/schema';
import type { Palette } from '../../widgets/plot/figure';
import { Plot } from '../../widgets/plot/Plot';
import { Absentees } from '../../widgets/Absentees';
import { Checkbox, Segments, Select } from '../../widgets/controls';
import { Note } from '../../widgets/Note';
import { translated } from '../../widgets/options';
import { PassPicker } from '../../widgets/PassPicker';
import { SoundingPicker } from '../../widgets/SoundingPicker';
import { Term } from '../../widgets/Term';
import { editSettings, frameNamed, openFrame, useProject } from '../../state/project';
import { useInvertedPass, useJob } from '../../state/usePassResult';
import { analysisWorker } from '../../state/workers';
import { sectionFigure } from '../../figures/section';
import { PassFacts } from './PassFacts';
import './section.css';

const SHOWS = [
  ['fn', phrase('Plasma frequency')],
  ['percent', phrase('% of IRI')],
] as const;
const ABSCISSAS = [
  ['mlat', phrase('Geomagnetic latitude')],
  ['lat', phrase('Latitude')],
  ['distance', phrase('Distance')],
  ['time', phrase('Time')],
  ['more', phrase('More')],
] as const;
const MORE_ABSCISSAS = [
  ['dipLat', phrase('Dip latitude')],
  ['lShell', phrase('L at the satellite')],
  ['zenith', phrase('Solar zenith angle')],
  ['localTime', phrase('Local time')],
  ['mlt', phrase('Magnetic local time')],
] as const;

const isOfContext = (abscissa: SectionAbscissa): abscissa is ContextAbscissa =>
  MORE_ABSCISSAS.some(([each]) => each === abscissa);

/** Over a smaller climb, reaching each satellite would add only a few rows, so it is not offered. */
const LEAST_CLIMB_KM = 50;

const change = (part: Partial<Settings['section']>): void =>
  editSettings(t('change the section'), (settings) => Object.assign(settings.section, part));

function openNamed(name: string | null): void {
  const frame = frameNamed(name);
  if (frame) openFrame(frame.id);
}

function openNearest({ x, ids }: SectionGrid, at: number): void {
  const away = x.map((each, i) => (ids[i] === null ? Infinity : Math.abs(each - at)));
  openNamed(ids[away.indexOf(Math.min(...away))]);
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
        {t(
          'There is nothing to draw yet. Digitize some frames, or open a series that has fN at heights.',
        )}
      </div>
    );
  }
  return (
    <Plot
      label={t('Orbit-plane section')}
      figure={figure}
      onPick={(point) => openNearest(grid, Number(point.x))}
    />
  );
}

function Failure({ problem }: { problem: SectionProblem }) {
  return (
    <div className="placeholder">
      <Note level="warning">{describeSectionProblem(problem)}</Note>
      {problem.code === 'same_time' &&
        problem.ids.map((name) => (
          <button key={name} onClick={() => openNamed(name)}>
            {t('Open “{name}”', { name })}
          </button>
        ))}
      {['pass_turns', 'abscissa_turns', 'abscissa_unknown'].includes(problem.code) && (
        <button onClick={() => change({ abscissa: 'distance' })}>
          {t('Plot against distance')}
        </button>
      )}
    </div>
  );
}

export default function SectionView() {
  const pass = useInvertedPass();
  const {
    abscissa,
    shows,
    ownHeights = false,
  } = useProject((state) => state.project.settings.section);
  const map = useProject((state) => state.project.settings.inversion.map);
  const { result, busy } = useJob(
    useMemo(
      () =>
        pass &&
        (() =>
          analysisWorker.call(async (worker) =>
            worker.section(sectionSoundings(pass), { map, ownHeights }, abscissa),
          )),
      [pass, map, ownHeights, abscissa],
    ),
  );
  const grid = result?.ok ? result.value.grid : result;
  const estimated = result?.ok && result.value.section.estimated;
  const track = result?.ok ? result.value.section.track.points : [];
  const altsKm = track.map(({ altKm }) => altKm);
  const climbs = Math.max(...altsKm) - Math.min(...altsKm) > LEAST_CLIMB_KM;

  return (
    <section className="section-view" aria-label={t('Section')} aria-busy={busy}>
      <div className="toolbar">
        <Segments
          label={t('Quantity')}
          value={shows}
          options={translated(SHOWS)}
          onChange={(to) => change({ shows: to })}
        />
        <Term of={shows === 'fn' ? 'fN' : 'iri'} />
        <span className="muted">{t('against')}</span>
        <Segments
          label={t('Abscissa')}
          value={estimated ? 'time' : isOfContext(abscissa) ? 'more' : abscissa}
          options={translated(ABSCISSAS).filter(([each]) => !estimated || each === 'time')}
          onChange={(to) => change({ abscissa: to === 'more' ? 'dipLat' : to })}
        />
        {isOfContext(abscissa) && !estimated && (
          <Select
            bare
            label={t('Other abscissa')}
            value={abscissa}
            options={translated(MORE_ABSCISSAS)}
            onChange={(to) => change({ abscissa: to })}
          />
        )}
        {abscissa === 'mlat' && !estimated && <Term of="mlat" />}
        <span className="muted push">{t('Click a column to open its ionogram.')}</span>
      </div>
      <div className="section-plot fades">
        {!grid && <div className="placeholder muted">{t('Inverting the pass…')}</div>}
        {grid &&
          (grid.ok ? (
            <Isolines grid={grid.value} shows={shows} />
          ) : (
            <Failure problem={grid.problem} />
          ))}
      </div>
      <aside className="stack fades" aria-label={t('The pass')} tabIndex={0}>
        <PassPicker />
        {climbs && (
          <Checkbox
            label={t('Up to each sounding’s own height')}
            checked={ownHeights}
            onChange={(to) => change({ ownHeights: to })}
          />
        )}
        {result?.ok && (
          <PassFacts section={result.value.section} gaps={grid?.ok ? grid.value.gaps : []} />
        )}
        <Absentees />
        <SoundingPicker
          details={
            new Map(
              (estimated ? [] : track).map(({ id, mlatDeg }) => [id, `Φ ${fixed(mlatDeg, 1)}°`]),
            )
          }
        />
      </aside>
    </section>
  );
}
