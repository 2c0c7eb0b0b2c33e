import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Exercise } from '../../../../../core/lab/exercise/exercise';
import { shownTitle } from '../../../../../core/lab/exercise/graded';
import type { Marking } from '../../../../../core/lab/exercise/marking';
import { language, t } from '../../../../../core/language/translate';
import { VERSION } from '../../../../../core/version';
import type { Markup } from '../../../../../formats/report/markup';
import { pageHtml } from '../../../../../formats/report/page';
import { exerciseLink } from '../../../../../project/exercise/fragment';
import type { ExerciseWork } from '../../../../../project/schema';
import { dateTime } from '../../../../widgets/dates';
import { download } from '../../../../state/download';
import { GLOSSARY } from '../../../../widgets/glossary';
import { useProject } from '../../../../state/project';
import layout from '../../../../widgets/styles/layout.css?inline';
import tokens from '../../../../widgets/styles/tokens.css?inline';
import chart from '../../chart/chart.css?inline';
import { FrameReport } from './FrameReport';
import report from './report.css?inline';
import { Summary } from './Summary';

const MINUTE_MS = 60_000;

/** A page with no script has no tooltips, so it lists its terms. */
const PROFILE_TERMS = ['foF2', 'hmF2', 'fN', 'virtualDepth'] as const;
const WAVE_TERMS = ['mlat', 'trend', 'amplitude', 'wavelength'] as const;

/** React writes all that a student or a link gave as text, never as markup. */
function markupOf(content: ReactNode): Markup {
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(content));
  const page = holder.cloneNode(true) as HTMLElement;
  root.unmount();
  // With no script, a figure's button could do nothing.
  for (const button of page.querySelectorAll('figcaption button')) button.remove();
  return { markup: page.innerHTML };
}

/** One page with no script, which asks for no other file. */
export function downloadSheet(exercise: Exercise, work: ExerciseWork, marking: Marking): void {
  const { frames, settings } = useProject.getState().project;
  const points = frames.flatMap((frame) => (work.frameIds.includes(frame.id) ? frame.points : []));
  const automatic = points.filter((point) => point.origin === 'automatic').length;
  const title = shownTitle(exercise);
  const student = work.student.trim();
  const now = dateTime(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS).slice(0, -3);
  const body = markupOf(
    <main className="report sheet">
      <h1>{title}</h1>
      <p>{student ? t('Student: {name}', { name: student }) : t('The student gave no name.')}</p>
      <p className="muted">
        {t(
          'The ionograms are simulated. Written by Ionowave {version} on {time} UT. Points found by the program: {automatic} of {total}.',
          { version: VERSION, time: now, automatic, total: points.length },
        )}
      </p>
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
    </main>,
  );
  const head = { title, language: language(), generator: `Ionowave ${VERSION}` };
  const html = pageHtml(head, { markup: [tokens, layout, chart, report].join('\n') }, body);
  const name = [title, student].filter(Boolean).join(' - ');
  download(new Blob([html], { type: 'text/html' }), `${name}.html`);
}
