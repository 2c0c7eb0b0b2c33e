import { useCallback, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Curves } from '../../../../core/inversion/curves';
import type { Inversion } from '../../../../core/inversion/inversion';
import { t } from '../../../../core/language/translate';
import type { PassEntry } from '../../../../project/derived/pass';
import { asInversion, tabulatedOf } from '../../../../project/derived/series';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import type { Palette } from '../../../widgets/plot/figure';
import { Plot } from '../../../widgets/plot/Plot';
import { Boundary } from '../../../widgets/Boundary';
import { Segments } from '../../../widgets/controls';
import { Note } from '../../../widgets/Note';
import {
  isPending,
  updateInversions,
  useInversions,
  type Comparison,
} from '../../../state/inversions';
import { useProject } from '../../../state/project';
import { Review } from '../auto/Review';
import { stepsFor } from '../nextStep';
import { profileFigure, type ProfileScale } from '../../../figures/profile';
import { Context } from './Context';
import { Numbers, Remarks } from './Findings';
import { Quality, SideChoice } from './Quality';
import './profile.css';

const SCALES = [
  ['fn', 'fN(h)'],
  ['ne', 'N(h)'],
] as const;

const useScale = create<{ scale: ProfileScale }>(() => ({ scale: 'fn' }));

interface PlotProps {
  inversion: Inversion | null;
  curves: Curves | null;
  other: Comparison | null;
}

function ProfilePlot({ inversion, curves, other }: PlotProps) {
  const { scale } = useScale();
  const simulated = useProject((state) => state.current?.frame.simulated ?? false);
  const tabulated = useProject(({ current }) => current && tabulatedOf(current.frame));
  const figure = useCallback(
    (palette: Palette) =>
      profileFigure(
        inversion,
        curves,
        scale,
        simulated,
        palette,
        other,
        tabulated && asInversion(tabulated).profile,
      ),
    [inversion, curves, scale, simulated, other, tabulated],
  );
  return <Plot label={t('Electron density profile')} figure={figure} />;
}

/** The current frame's profile, its numbers, and what it still needs. */
export function ProfilePane({ entry, note }: { entry: PassEntry; note: ReactNode }) {
  const { frame, sounding } = entry;
  const { answers, drawn, failure } = useInversions();
  const { scale } = useScale();
  // For the moment that a new answer takes, this frame's last one stays up, marked as busy.
  const answer = sounding ? answers.get(frame.id) : undefined;
  const inversion = answer?.inversion ?? null;
  const { curves = null, other = null } = drawn?.frameId === frame.id ? drawn : {};
  const busy = sounding !== null && (isPending(entry, answers) || drawn?.key !== entry.key);

  return (
    <section className="profile" aria-label={t('Profile')} aria-busy={busy && failure === null}>
      <div className="toolbar">
        <h2 title={frame.name} translate="no">
          {frame.name}
        </h2>
        <div className="push">
          <Segments
            label={t('Quantity plotted')}
            value={scale}
            options={SCALES}
            onChange={(to) => useScale.setState({ scale: to })}
          />
        </div>
      </div>
      <div className="profile-plot fades">
        {sounding ? (
          <Boundary part="profile">
            <ProfilePlot {...{ inversion, curves, other }} />
          </Boundary>
        ) : (
          <div className="placeholder muted">
            {t('The electron density profile will appear here.')}
          </div>
        )}
      </div>
      <div className="findings stack" tabIndex={0} role="group" aria-label={t('Results')}>
        {note}
        {failure !== null && (
          <Note level="error">
            {t('The inversion could not run: {cause}', { cause: failure })}{' '}
            <button className="link" onClick={() => void updateInversions()}>
              {t('Try again')}
            </button>
          </Note>
        )}
        <Review frame={frame} />
        {tabulatedOf(frame) && (
          <Note level="info">
            {t(
              'The section and the waves take this frame’s values from a series table, until it has a trace.',
            )}
          </Note>
        )}
        {stepsFor(entry, inversion).map(({ text, action, go, level, or }) => (
          <Note key={text} level={level ?? 'info'}>
            {text}{' '}
            <button className="link" onClick={go}>
              {action}
            </button>
            {or && (
              <>
                {'\u00a0· '}
                <CommandButton command={or} className="link" />
              </>
            )}
          </Note>
        ))}
        {answer && (
          <div className="stack fades">
            <Quality frame={frame} inversion={answer.inversion} />
            <SideChoice inversion={answer.inversion} />
            <Remarks answer={answer} />
            <Numbers inversion={answer.inversion} other={other} />
            <Context entry={entry} inversion={answer.inversion} />
          </div>
        )}
      </div>
    </section>
  );
}
