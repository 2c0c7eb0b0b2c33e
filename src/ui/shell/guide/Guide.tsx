import { useEffect, useRef } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { focusStage } from '../../views/digitize/editor';
import { Term } from '../../widgets/Term';
import { useProject } from '../../state/project';
import './guide.css';
import { LESSONS, type Lesson } from './lessons';
import { CUSP_POINTS, POINTS_ASKED, STEPS, tracePoints, useProgress } from './steps';
import { closeGuide, isDemo, rememberGuideSeen, START_GUIDE, suitsGuide, useGuide } from './store';

const OFFER = phrase('New to ionograms? Five short steps take you to your first profile.');

/** The button that was pressed goes away, so the keys are given to the ionogram. */
const andFocus = (action: () => void) => (): void => {
  action();
  focusStage();
};

/** The project whose offer has had the focus. It takes it once, and not at each return to the editor. */
let offeredIn: string | null = null;

function focusOffer(button: HTMLElement | null, projectKey: string): void {
  if (!button || offeredIn === projectKey) return;
  offeredIn = projectKey;
  if (!document.activeElement?.closest('input, [role=dialog], [role=menu]')) button.focus();
}

/** A strip above the editor, which leads through one frame of the demo and covers none of it. */
export function Guide() {
  const { step, onCusp } = useProgress();
  const phase = useGuide((state) => state.phase);
  const fits = useProject(
    ({ project }) => phase !== 'closed' && (step ? isDemo : suitsGuide)(project),
  );
  const placed = useProject(({ current }) => (current ? tracePoints(current.frame) : 0));
  useEffect(() => {
    if (step === 'done') rememberGuideSeen();
  }, [step]);
  const offer = useRef<HTMLButtonElement>(null);
  const projectKey = useProject((state) => state.key);
  useEffect(() => focusOffer(offer.current, projectKey), [projectKey]);
  useEffect(() => {
    if (step === 'frame')
      document.querySelector('.frame-row.todo')?.scrollIntoView({ block: 'nearest' });
  }, [step]);
  if (!fits) return null;

  const { text, byTouch = text, term }: Lesson = step ? LESSONS[step] : { text: OFFER };
  const number = STEPS.findIndex((each) => each === (step === 'doubt' ? 'cusp' : step)) + 1;
  const place = number > 0 && { number, total: STEPS.length };
  return (
    <section className="guide" aria-label={t('First steps')} data-step={step}>
      <p aria-live="polite" aria-atomic>
        <strong>{place ? t('Step {number} of {total}', place) : t('First steps')}</strong>
        <span>{t(matchMedia('(pointer: coarse)').matches ? byTouch : text)}</span>
      </p>
      {term && <Term of={term} />}
      <div className="guide-end push">
        {step === 'trace' && t('{done} of {total}', { done: placed, total: POINTS_ASKED })}
        {step === 'cusp' && t('{done} of {total}', { done: onCusp, total: CUSP_POINTS })}
        {step === null && (
          <button ref={offer} className="primary" onClick={andFocus(START_GUIDE.run)}>
            {t('Show me')}
          </button>
        )}
        <button className={step === 'done' ? 'primary' : undefined} onClick={andFocus(closeGuide)}>
          {step === 'done' ? t('Finish') : t('Skip the guide')}
        </button>
      </div>
    </section>
  );
}
