import { readCode } from '../../project/exercise/code';
import type { Frame } from '../../project/schema';
import { useProject } from './project';

/** The frame belongs to the open exercise, and its teacher has turned automatic scaling off. */
export function isByHand(frame: Frame | null): boolean {
  const { exercise } = useProject.getState().project;
  if (!frame || !exercise?.frameIds.includes(frame.id)) return false;
  const read = readCode(exercise.code);
  return read.ok && read.value.byHand === true;
}
