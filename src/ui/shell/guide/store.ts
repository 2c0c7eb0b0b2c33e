// Whether the guide to a first profile is on offer, running, or put away.
import { create } from 'zustand';
import { phrase, t } from '../../../core/language/translate';
import { hasOnlySimulated } from '../../../project/document';
import type { Frame, Project } from '../../../project/schema';
import type { Command } from '../../widgets/commands/command';
import { setTool } from '../../views/digitize/editor';
import { fitView } from '../../views/digitize/stage/view';
import { openDemo } from '../../dialogs/opening/open';
import { attempt } from '../../state/notices';
import { recall, remember } from '../../state/preferences';
import { useProject } from '../../state/project';
import { ask, closeDialog, showView } from '../../state/shell';

interface GuideState {
  phase: 'offered' | 'running' | 'closed';
  /** The frame on which the newcomer is working. */
  frameId: string | null;
}

const PHASES: Partial<Record<string, GuideState['phase']>> = { seen: 'closed', running: 'running' };

export const useGuide = create<GuideState>(() => ({
  phase: PHASES[recall('guide') ?? ''] ?? 'offered',
  frameId: recall('guide.frame'),
}));

const isBlank = (frame: Frame): boolean => frame.points.length === 0 && frame.unusable === null;

/** An exercise is simulated too, but it has its own instructions. */
export const isDemo = (project: Project): boolean =>
  hasOnlySimulated(project) && project.exercise === null;

/** There is a frame to practise on, and a finished one to show where to click. */
export const suitsGuide = (project: Project): boolean =>
  isDemo(project) && project.frames.some(isBlank) && !project.frames.every(isBlank);

export const rememberGuideSeen = (): void => remember('guide', 'seen');

export function closeGuide(): void {
  rememberGuideSeen();
  useGuide.setState({ phase: 'closed', frameId: null });
}

function adoptBlankFrame(): void {
  const { current, project } = useProject.getState();
  const { phase, frameId } = useGuide.getState();
  if (phase !== 'running' || !current || current.frame.id === frameId) return;
  if (!isBlank(current.frame) || !isDemo(project)) return;
  remember('guide.frame', current.frame.id);
  useGuide.setState({ frameId: current.frame.id });
}
useProject.subscribe(adoptBlankFrame);

const mayLeaveExercise = async (): Promise<boolean> =>
  (await ask({
    title: t('Leave the exercise?'),
    text: t('The guide works on the demo pass. Your exercise stays in the list of projects.'),
    choices: [{ label: t('Start the guide') }],
  })) !== null;

async function startGuide(): Promise<void> {
  closeDialog();
  if (useProject.getState().project.exercise && !(await mayLeaveExercise())) return;
  if (!suitsGuide(useProject.getState().project)) await openDemo();
  if (!suitsGuide(useProject.getState().project)) return;
  showView('digitize');
  setTool('X');
  fitView();
  remember('guide', 'running');
  useGuide.setState({ phase: 'running', frameId: null });
  adoptBlankFrame();
}

export const START_GUIDE: Command = {
  label: phrase('First steps, on the demo pass'),
  run: () => attempt(t('The demo pass could not be made.'), startGuide),
};
