// Decoded images: the current frame's and its neighbours', within a fixed budget of memory.
import { create } from 'zustand';
import { phrase } from '../../../../core/language/translate';
import type { FrameImage } from '../../../../project/schema';
import { causeOf } from '../../../state/notices';
import { useProject } from '../../../state/project';
import { imagesWorker } from '../../../state/workers';

/** Two 38-megapixel scans, or some sixty ordinary frames. */
const BUDGET_BYTES = 340e6;
const MOST_PICTURES = 24;
const NEIGHBOURS = [0, 1, -1, 2];

const MISSING = phrase('Its image is missing.');

export interface Picture {
  full: ImageBitmap;
  overview: ImageBitmap | null;
}

/** By image id, least recently wanted first. A string is the reason that decoding failed. */
export const usePictures = create<{ pictures: ReadonlyMap<string, Picture | string> }>(() => ({
  pictures: new Map(),
}));

export function pictureOf(image: FrameImage | null): Picture | null {
  const picture = image && usePictures.getState().pictures.get(image.id);
  return typeof picture === 'object' ? picture : null;
}

const bytesOf = (size: { width: number; height: number } | null): number =>
  size ? 4 * size.width * size.height : 0;

const weightOf = (picture: Picture | string): number =>
  typeof picture === 'string' ? 0 : bytesOf(picture.full) + bytesOf(picture.overview);

/** The current image, then as many neighbours as fit. */
function wantedImages(): FrameImage[] {
  const { entries, current } = useProject.getState();
  if (!current) return [];
  const place = entries.indexOf(current);
  let bytes = 0;
  return NEIGHBOURS.filter((step) => place + step >= 0)
    .flatMap((step) => entries.at(place + step)?.frame.image ?? [])
    .filter((image, i) => (bytes += bytesOf(image)) <= BUDGET_BYTES || i === 0);
}

function makeRoom(bytes: number, wanted: readonly FrameImage[]): void {
  const pictures = new Map(usePictures.getState().pictures);
  let total = [...pictures.values()].reduce((sum, picture) => sum + weightOf(picture), bytes);
  for (const [id, picture] of pictures) {
    if (wanted.some((image) => image.id === id)) continue;
    const failed = typeof picture === 'string';
    if (!failed && total <= BUDGET_BYTES && pictures.size < MOST_PICTURES) continue;
    total -= weightOf(picture);
    pictures.delete(id);
    if (failed) continue;
    picture.full.close();
    picture.overview?.close();
  }
  usePictures.setState({ pictures });
}

let decoding = false;

/** One image at a time, so that paging quickly through large scans cannot pile them up. */
async function decodeWanted(): Promise<void> {
  if (decoding) return;
  decoding = true;
  for (;;) {
    const wanted = wantedImages();
    const { images } = useProject.getState();
    const image = wanted.find(({ id }) => {
      const known = usePictures.getState().pictures.get(id);
      return !known || (known === MISSING && images.has(id));
    });
    if (!image) break;
    makeRoom(bytesOf(image), wanted);
    const blob = images.get(image.id);
    const picture = blob
      ? await imagesWorker.call((worker) => worker.decode(blob)).catch(causeOf)
      : MISSING;
    usePictures.setState(({ pictures }) => ({
      pictures: new Map(pictures).set(image.id, picture),
    }));
  }
  decoding = false;
}

/** Keeps the wanted images decoded until the returned function is called. */
export function keepPicturesReady(): () => void {
  void decodeWanted();
  return useProject.subscribe(() => void decodeWanted());
}
