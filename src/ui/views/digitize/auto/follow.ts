import { phrase, t } from '../../../../core/language/translate';
import type { Mode } from '../../../../core/physics/plasma';
import { geometryOf } from '../../../../project/derived/geometry';
import { isAutomatic } from '../../../../project/derived/proposals';
import { setFollowed } from '../../../../project/edits/automatic';
import { editHeld, heldProject } from '../../../state/held';
import { notify } from '../../../state/notices';
import { useProject } from '../../../state/project';
import { newScaler } from '../../../state/workers/pool';

const follower = newScaler();

/** Fills in the current frame's trace between and beyond the operator's points, in their undo step. */
export async function followClicks(mode: Mode, gesture: string): Promise<void> {
  const { key, current, images } = useProject.getState();
  const frame = current?.frame;
  const blob = frame?.image && images.get(frame.image.id);
  if (!frame || !blob) return;
  const { uprightOf } = geometryOf(frame);
  const clicks = frame.points.flatMap((point) =>
    point.kind === mode && !isAutomatic(point) ? (uprightOf(point.at) ?? []) : [],
  );
  if (clicks.length < 2) return;

  const edge = await follower.call((worker) => worker.follow(blob, frame, clicks));
  // A later click or an undo has made this answer stale.
  const index = heldProject(key)?.project.frames.indexOf(frame) ?? -1;
  if (index < 0) return;
  if (edge.length === 0) notify('info', t('No echo could be followed from these points.'));
  else
    editHeld(key, { label: phrase('follow the echo'), frameId: frame.id, gesture }, ({ frames }) =>
      setFollowed(frames[index], mode, edge),
    );
}
