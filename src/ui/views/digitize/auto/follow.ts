import { phrase, t } from '../../../../core/language/translate';
import type { Mode } from '../../../../core/physics/plasma';
import { geometryOf } from '../../../../project/derived/geometry';
import { isAutomatic, setFollowed } from '../../../../project/edits/automatic';
import { notify } from '../../../state/notices';
import { editFrame, useProject } from '../../../state/project';
import { newScaler } from './pool';

const follower = newScaler();

/** Fills in the current frame's trace between and beyond the operator's points, in their undo step. */
export async function followClicks(mode: Mode, gesture: string): Promise<void> {
  const { current, images } = useProject.getState();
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
  if (!useProject.getState().project.frames.includes(frame)) return;
  if (edge.length === 0) notify('info', t('No echo could be followed from these points.'));
  else
    editFrame({ label: phrase('follow the echo'), frameId: frame.id, gesture }, (draft) =>
      setFollowed(draft, mode, edge),
    );
}
