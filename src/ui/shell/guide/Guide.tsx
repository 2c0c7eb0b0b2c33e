import { useEffect } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { focusStage } from '../../views/digitize/editor';
import type { TermName } from '../../widgets/glossary';
import { Term } from '../../widgets/Term';
import { useProject } from '../../state/project';
import './guide.css';
import { POINTS_ASKED, STEPS, tracePoints, useStep, type Step } from './steps';
import { closeGuide, isDemo, rememberGuideSeen, START_GUIDE, suitsGuide, useGuide } from './store';

const OFFER = phrase('New to ionograms? Five short steps take you to your first profile.');

const LESSONS: Record<Step, { text: string; term?: TermName }> = {
  frame: {
    text: phrase(
      'Each line on the left is one ionogram. Open one that is still to do: click it, or press N.',
    ),
  },
  tool: {
    text: phrase(
      'The dark curves are echoes from below the satellite. Begin where they do: choose Cut-off in the toolbar, or press C.',
    ),
    term: 'cutoff',
  },
  cutoff: {
    text: phrase(
      'Click in the green ring, where the X trace leaves depth 0. With no mouse, use the arrows and Space.',
    ),
    term: 'modes',
  },
  trace: {
    text: phrase(
      'Now click the upper edge of the X trace in each ring. Drag a point to correct it, or right-click to delete it.',
    ),
    term: 'virtualDepth',
  },
  cusp: {
    text: phrase(
      'The peak comes from the cusp, where the trace plunges. Click its last bend, in the rings. If no peak appears, read the notes under the profile.',
    ),
    term: 'cusp',
  },
  done: {
    text: phrase(
      'That is your first profile, with its peak, foF2 and hmF2, on the right. More points make it surer. Section and Waves show the whole pass.',
    ),
    term: 'foF2',
  },
};

/** The button that was pressed goes away, so the keys are given to the ionogram. */
const andFocus = (action: () => void) => (): void => {
  action();
  focusStage();
};

/** A strip above the editor, which leads through one frame of the demo and covers none of it. */
export function Guide() {
  const step = useStep();
  const phase = useGuide((state) => state.phase);
  const fits = useProject(
    ({ project }) => phase !== 'closed' && (step ? isDemo : suitsGuide)(project),
  );
  const placed = useProject(({ current }) => (current ? tracePoints(current.frame) : 0));
  useEffect(() => {
    if (step === 'done') rememberGuideSeen();
  }, [step]);
  if (!fits) return null;

  const { text, term } = step ? LESSONS[step] : { text: OFFER, term: undefined };
  const underWay = step !== null && step !== 'done';
  const place = underWay && { number: STEPS.indexOf(step) + 1, total: STEPS.length - 1 };
  return (
    <section className="guide" aria-label={t('First steps')} data-step={step}>
      <p aria-live="polite" aria-atomic>
        <strong>{place ? t('Step {number} of {total}', place) : t('First steps')}</strong>
        <span>{t(text)}</span>
      </p>
      {term && <Term of={term} />}
      <div className="guide-end push">
        {step === 'trace' && t('{done} of {total}', { done: placed, total: POINTS_ASKED })}
        {step === null && (
          <button className="primary" onClick={andFocus(START_GUIDE.run)}>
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
