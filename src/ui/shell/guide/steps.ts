// The step follows from the work done so far, so the guide goes back with Undo.
import type { Inversion } from '../../../core/inversion/inversion';
import type { Frame } from '../../../project/schema';
import { useEditor, type Tool } from '../../views/digitize/editor';
import { useInversions } from '../../state/inversions';
import { useProject } from '../../state/project';
import { useGuide } from './store';

export const STEPS = ['frame', 'tool', 'cutoff', 'trace', 'cusp', 'done'] as const;
export type Step = (typeof STEPS)[number];

/** Enough to show the trace's shape. */
export const POINTS_ASKED = 8;

export const tracePoints = (frame: Frame): number =>
  frame.points.filter(({ kind }) => kind === 'X').length;

function stepOn(frame: Frame, tool: Tool, inversion: Inversion | null): Step {
  if (!frame.points.some(({ kind }) => kind === 'cutoffX'))
    return tool === 'cutoffX' ? 'cutoff' : 'tool';
  if (tracePoints(frame) < POINTS_ASKED) return 'trace';
  return inversion?.peak ? 'done' : 'cusp';
}

/** Null unless the guide is running. */
export function useStep(): Step | null {
  const { phase, frameId } = useGuide();
  const frame = useProject((state) => state.current?.frame);
  const tool = useEditor((state) => state.tool);
  // The last answer stands while a new one is computed, so that the step does not flicker.
  const answer = useInversions((state) => frame && state.answers.get(frame.id));
  if (phase !== 'running' || !frame) return null;
  return frame.id === frameId ? stepOn(frame, tool, answer?.inversion ?? null) : 'frame';
}
