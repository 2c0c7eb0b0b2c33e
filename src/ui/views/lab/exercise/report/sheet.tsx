import type { Exercise } from '../../../../../core/lab/exercise/exercise';
import { shownTitle } from '../../../../../core/lab/exercise/graded';
import type { Marking } from '../../../../../core/lab/exercise/marking';
import { t } from '../../../../../core/language/translate';
import { VERSION } from '../../../../../core/version';
import { exerciseLink } from '../../../../../project/exercise/fragment';
import type { ExerciseWork } from '../../../../../project/schema';
import { dateTime } from '../../../../widgets/dates';
import { GLOSSARY } from '../../../../widgets/glossary';
import { useProject } from '../../../../state/project';
import { FrameReport } from './FrameReport';
import { Origins } from './Origins';
import { downloadPage } from './page';
import { Summary } from './Summary';

const MINUTE_MS = 60_000;

/** A page with no script has no tooltips, so it lists its terms. */
const PROFILE_TERMS = ['foF2', 'hmF2', 'fN', 'virtualDepth'] as const;
const WAVE_TERMS = ['mlat', 'trend', 'amplitude', 'wavelength'] as const;

export function downloadSheet(exercise: Exercise, work: ExerciseWork, marking: Marking): void {
  const { settings } = useProject.getState().project;
  const title = shownTitle(exercise);
  const student = work.student.trim();
  const now = dateTime(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS).slice(0, -3);
  const body = (
    <main className="report sheet">
      <h1>{title}</h1>
      <p>{student ? t('Student: {name}', { name: student }) : t('The student gave no name.')}</p>
      <p className="muted">
        {t('The ionograms are simulated. Written by Ionowave {version} on {time} UT.', {
          version: VERSION,
          time: now,
        })}
      </p>
      <Origins />
      {exercise.byHand && <p>{t('Automatic scaling is off in this exercise.')}</p>}
      <Summary marking={marking} method={settings.inversion.method} />
      {marking.frames.map((frame, i) => (
        <section key={i} className="stack">
          {marking.wave && <h2>{t('Ionogram {number}', { number: i + 1 })}</h2>}
          <FrameReport frame={frame} />
        </section>
      ))}
      <ul className="remarks muted">
        {[...PROFILE_TERMS, ...(marking.wave ? WAVE_TERMS : [])].map((term) => (
          <li key={term}>{t(GLOSSARY[term])}</li>
        ))}
      </ul>
      <p className="muted">
        {t('The exercise’s link: {link}', { link: exerciseLink(location.href, work.code) })}
      </p>
    </main>
  );
  downloadPage(title, [title, student].filter(Boolean).join(' - '), body);
}
