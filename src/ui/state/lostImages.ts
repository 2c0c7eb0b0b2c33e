// An image that came from the browser's storage is gone with that storage, even while it is open.
import { t } from '../../core/language/translate';
import { missingImages, type Bundle } from '../../project/document';
import { heldProject, updateHeld } from './held';
import { notify } from './notices';
import { checkpoints } from './storedState';

const isReadable = (blob: Blob): Promise<boolean> =>
  blob
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

export async function dropUnreadableImages(key: string): Promise<void> {
  const blobs = [...(heldProject(key)?.images.values() ?? [])];
  const readable = await Promise.all(blobs.map(isReadable));
  const lost = new Set(blobs.filter((_, i) => !readable[i]));
  const held = heldProject(key);
  if (!held || lost.size === 0) return;
  const images = new Map([...held.images].filter(([, blob]) => !lost.has(blob)));
  const checkpoint = checkpoints.get(held.id);
  if (checkpoint) checkpoint.missing = missingImages({ ...held, images }).map(({ id }) => id);
  updateHeld(key, { images });
}

export function reportMissingImages(bundle: Bundle): void {
  const names = missingImages(bundle).map(({ fileName }) => fileName);
  if (names.length === 0) return;
  const text = t(
    'These images are missing from the project. Their points and markers are kept: open the images again to put them back.',
  );
  notify('warning', text, names);
}
