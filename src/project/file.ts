// The project file: a zip of project.json and the original images.
import {
  BlobReader,
  BlobWriter,
  TextReader,
  ZipReader,
  ZipWriter,
  type FileEntry,
} from '@zip.js/zip.js';
import { fail, ok, type Result } from '../core/result';
import { imageSize } from '../formats/image/size';
import { imagesOf, missingImages, type Bundle } from './document';
import type { ProjectProblem } from './messages';
import { restore, stamped } from './restore';
import type { FrameImage } from './schema';

const DOCUMENT = 'project.json';
const IMAGE_ENTRY = /^images\/([\w-]+)\.\w+$/;
const MEGABYTE = 2 ** 20;
const LIMITS_MB = { document: 256, whole: 8192 };
const IN_PLACE = { useWebWorkers: false };

const entryName = ({ id, mediaType }: FrameImage): string =>
  `images/${id}.${/^image\/(\w+)$/.exec(mediaType)?.[1] ?? 'bin'}`;

export async function writeProjectFile({ project, images }: Bundle): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), IN_PLACE);
  const missing = missingImages({ project, images }).map(({ id }) => id);
  await zip.add(DOCUMENT, new TextReader(JSON.stringify(stamped(project, missing), null, 1)));
  for (const image of new Map(imagesOf(project).map((each) => [each.id, each])).values()) {
    const blob = images.get(image.id);
    if (blob) await zip.add(entryName(image), new BlobReader(blob), { level: 0 });
  }
  return zip.close();
}

async function unpack(entry: FileEntry): Promise<Result<Blob, ProjectProblem>> {
  try {
    return ok(await entry.getData(new BlobWriter(), { ...IN_PLACE, checkCrc32: true }));
  } catch {
    return fail({ code: 'damaged_entry', entry: entry.filename });
  }
}

function checkSizes(entries: readonly FileEntry[]): ProjectProblem | null {
  let totalMb = 0;
  for (const { filename, uncompressedSize } of entries) {
    const sizeMb = uncompressedSize / MEGABYTE;
    totalMb += sizeMb;
    const [megabytes, limit] = filename.endsWith(DOCUMENT)
      ? [sizeMb, LIMITS_MB.document]
      : [totalMb, LIMITS_MB.whole];
    if (megabytes > limit) {
      return { code: 'too_large', entry: filename, megabytes: Math.ceil(megabytes), limit };
    }
  }
  return null;
}

export async function readProjectFile(file: Blob): Promise<Result<Bundle, ProjectProblem>> {
  let entries: FileEntry[];
  try {
    const listed = await new ZipReader(new BlobReader(file), IN_PLACE).getEntries();
    entries = listed.filter((entry) => !entry.directory);
  } catch {
    return fail({ code: 'damaged_archive' });
  }
  // Unzipping a project and zipping its folder again puts everything one level down.
  const document = entries.find(({ filename }) => filename.replace(/^[^/]+\//, '') === DOCUMENT);
  if (!document) return fail({ code: 'not_a_project' });
  const tooLarge = checkSizes(entries);
  if (tooLarge) return fail(tooLarge);

  const json = await unpack(document);
  if (!json.ok) return json;
  let stored: unknown;
  try {
    stored = JSON.parse(await json.value.text());
  } catch {
    return fail({ code: 'damaged_entry', entry: DOCUMENT });
  }

  const images = new Map<string, Blob>();
  const folderLength = document.filename.length - DOCUMENT.length;
  for (const entry of entries) {
    const id = IMAGE_ENTRY.exec(entry.filename.slice(folderLength))?.[1];
    if (id === undefined) continue;
    const image = await unpack(entry);
    if (!image.ok) return image;
    const size = imageSize(new Uint8Array(await image.value.arrayBuffer()));
    if (!size.ok && size.problem.code === 'too_many_pixels')
      return fail({ code: 'image_too_large', entry: entry.filename, cause: size.problem });
    images.set(id, image.value);
  }
  return restore(stored, images);
}
