// The step follows from the work done so far, so the guide goes back with Undo.
import type { Inversion } from '../../../core/inversion/inversion';
import { readPoints } from '../../../project/derived/points';
import type { Frame } from '../../../project/schema';
import { useEditor, type Tool } from '../../views/digitize/editor';
import { neighbourWith } from '../../views/digitize/neighbours';
import { useInversions } from '../../state/inversions';
import { useProject } from '../../state/project';
import { useGuide } from './store';

/** The numbered steps. After them the profile is either in doubt or done. */
export const STEPS = ['frame', 'tool', 'cutoff', 'trace', 'cusp'] as const;
export type Step = (typeof STEPS)[number] | 'doubt' | 'done';

/** Enough to show the trace's shape. */
export const POINTS_ASKED = 8;
/** The last points of a demo trace, which lie on its cusp. */
export const CUSP_POINTS = 3;

export const tracePoints = (frame: Frame): number =>
  frame.points.filter(({ kind }) => kind === 'X').length;

/** How many of the inverted points lie nearer the neighbour's cusp than the rest of its trace. */
export function cuspPoints(inversion: Inversion | null, neighbour: Frame | null): number {
  const isX = ({ mode }: { mode: string }): boolean => mode === 'X';
  const [beforeMhz = 0, firstMhz = 0] = (neighbour ? readPoints(neighbour).points : [])
    .filter(isX)
    .map(({ frequencyMhz }) => frequencyMhz)
    .sort((a, b) => a - b)
    .slice(-CUSP_POINTS - 1);
  const fromMhz = (beforeMhz + firstMhz) / 2;
  return inversion?.points.filter((p) => isX(p) && p.frequencyMhz > fromMhz).length ?? 0;
}

export function stepOn(
  frame: Frame,
  tool: Tool,
  inversion: Inversion | null,
  onCusp: number,
): Step {
  if (!frame.points.some(({ kind }) => kind === 'cutoffX'))
    return tool === 'cutoffX' ? 'cutoff' : 'tool';
  if (tracePoints(frame) < POINTS_ASKED) return 'trace';
  if (!inversion || onCusp < CUSP_POINTS) return 'cusp';
  const isSound = inversion.peak && inversion.quality === 'good' && inversion.warnings.length === 0;
  return isSound ? 'done' : 'doubt';
}

/** The step is null unless the guide is running. */
export function useProgress(): { step: Step | null; onCusp: number } {
  const { phase, frameId } = useGuide();
  const frame = useProject((state) => state.current?.frame);
  const neighbour = useProject((state) =>
    phase === 'running' ? neighbourWith(state, 'points') : null,
  );
  const tool = useEditor((state) => state.tool);
  // The last answer stands while a new one is computed, so that the step does not flicker.
  const inversion =
    useInversions((state) => frame && state.answers.get(frame.id)?.inversion) ?? null;
  if (phase !== 'running' || !frame) return { step: null, onCusp: 0 };
  const onCusp = cuspPoints(inversion, neighbour);
  return { step: frame.id === frameId ? stepOn(frame, tool, inversion, onCusp) : 'frame', onCusp };
}
