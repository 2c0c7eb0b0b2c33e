// The panes move with the window's shape, so no lesson says on which side one is.
import { phrase } from '../../../core/language/translate';
import type { TermName } from '../../widgets/glossary';
import type { Step } from './steps';

export interface Lesson {
  text: string;
  /** For a touch screen, which has no keys and no right button. */
  byTouch?: string;
  term?: TermName;
}

export const LESSONS: Record<Step, Lesson> = {
  frame: {
    text: phrase(
      'Each line in the list of frames is one ionogram. Open one that is still to do: click it, or press N.',
    ),
    byTouch: phrase(
      'Each line in the list of frames is one ionogram. Tap one that is outlined in green.',
    ),
  },
  tool: {
    text: phrase(
      'The dark curves are echoes from below the satellite. Begin where they do: choose Cut-off in the toolbar, or press C.',
    ),
    byTouch: phrase(
      'The dark curves are echoes from below the satellite. Begin where they do: tap Cut-off in the toolbar.',
    ),
    term: 'cutoff',
  },
  cutoff: {
    text: phrase(
      'Click in the green ring, where the X trace leaves depth 0. With no mouse, use the arrows and Space.',
    ),
    byTouch: phrase('Tap in the green ring, where the X trace leaves depth 0. Two fingers zoom.'),
    term: 'modes',
  },
  trace: {
    text: phrase(
      'Now click the upper edge of the X trace in each ring. Drag a point to correct it, or right-click to delete it.',
    ),
    byTouch: phrase(
      'Now tap the upper edge of the X trace in each ring. Drag a point to correct it, or tap it and delete it.',
    ),
    term: 'virtualDepth',
  },
  cusp: {
    text: phrase(
      'The peak comes from the cusp, where the trace plunges. Mark the trace at all three rings, down to the last.',
    ),
    term: 'cusp',
  },
  doubt: {
    text: phrase(
      'Not yet: the profile has a warning. Read it, then move any stray point onto the upper edge of the trace, or delete it.',
    ),
  },
  done: {
    text: phrase(
      'That is your first profile, with its peak: foF2 and hmF2. More points make it surer. Section and Waves show the whole pass.',
    ),
    term: 'foF2',
  },
};
