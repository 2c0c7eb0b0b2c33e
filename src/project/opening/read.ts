// Tells files apart by their content and reads them. This runs in a worker.
import { readCdfIonogram } from '../../formats/cdf/ionogram';
import { decodeImage } from '../../formats/image/decode';
import { imageSize } from '../../formats/image/size';
import { checkFileSize } from '../../formats/limits';
import { openMat } from '../../formats/mat/traces';
import { POSITIONS_HEAD_BYTES, positionsKind } from '../../formats/positions/kind';
import { sniff, SNIFF_BYTES, type FileKind } from '../../formats/sniff';
import type { DateOrder } from '../../formats/text/time';
import { openWav } from '../../formats/wav/read';
import { readProjectFile } from '../file';
import { decodeBitmap } from './bitmap';
import { openedFrame, openedImage } from './images';
import { refused, stemOf, type Content, type Opened } from './opened';
import { readReadyContent } from './ready';
import { readTableContent, readTextContent } from './text';

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** The header is checked before any pixel is allocated, and the pixels before the file is taken. */
async function readImage(bytes: Uint8Array, file: File): Promise<Content> {
  const header = imageSize(bytes);
  if (!header.ok) return refused({ code: 'bad_image', cause: header.problem });
  const { format, isUnended } = header.value;
  // A browser would show the part that is there.
  const whole = isUnended ? decodeImage(bytes) : null;
  if (whole && !whole.ok) return refused({ code: 'bad_image', cause: whole.problem });
  const bitmap = await decodeBitmap(file).catch(() => null);
  if (!bitmap) return refused({ code: 'damaged_image', format });
  if (!bitmap.ok) return refused({ code: 'bad_image', cause: bitmap.problem });
  const size = { width: bitmap.value.width, height: bitmap.value.height };
  bitmap.value.close();
  return { kind: 'image', ...openedImage(bytes, file.name, `image/${format.toLowerCase()}`, size) };
}

function readCdf(bytes: Uint8Array, { name }: File): Content {
  const read = readCdfIonogram(bytes, stemOf(name));
  if (!read.ok) return refused({ code: 'bad_cdf', cause: read.problem });
  const warnings = read.value.warnings.map((cause) => ({ from: 'cdf' as const, cause }));
  return { kind: 'frames', frames: [openedFrame(read.value.frame)], warnings };
}

function readMat(bytes: Uint8Array, { name }: File): Content {
  const read = openMat(bytes, stemOf(name));
  if (!read.ok) return refused({ code: 'bad_mat', cause: read.problem });
  const mat = read.value;
  if (mat.kind !== 'frames') return { ...mat, kind: 'foreignMat' };
  const warnings = mat.warnings.map((cause) => ({ from: 'mat' as const, cause }));
  return { kind: 'frames', frames: mat.frames.map(openedFrame), warnings, recorded: mat.recorded };
}

/** Only its header: the sound is streamed later, in the tape dialog. */
async function readRecording(file: File): Promise<Content> {
  const wav = await openWav(file);
  if (!wav.ok) return refused({ code: 'bad_wav', cause: wav.problem });
  const { read, ...header } = wav.value;
  return { kind: 'recording', file, header };
}

/** Readers of the kinds that are held in memory whole. */
const READERS: Partial<
  Record<
    FileKind,
    (bytes: Uint8Array, file: File, dateOrder?: DateOrder) => Content | Promise<Content>
  >
> = {
  png: readImage,
  jpeg: readImage,
  tiff: readImage,
  bmp: readImage,
  gif: readImage,
  webp: readImage,
  cdf: (bytes, file) => readReadyContent(bytes) ?? readCdf(bytes, file),
  mat: readMat,
  mat4: readMat,
  mat73: readMat,
  text: (bytes, { name }, dateOrder) =>
    readReadyContent(bytes, dateOrder) ?? readTextContent(bytes, name, dateOrder),
};

/** A project, or a workbook with a table on each sheet. */
async function readZip(file: File, path: string, dateOrder?: DateOrder): Promise<Opened[]> {
  const bundle = await readProjectFile(file);
  if (bundle.ok) return [{ path, kind: 'project', bundle: bundle.value }];
  const { code } = bundle.problem;
  if ((code === 'not_a_project' || code === 'damaged_archive') && !checkFileSize(file.size)) {
    const { isWorkbook, readSheets } = await import('../../formats/xlsx/workbook');
    const bytes = await bytesOf(file);
    const sheets = isWorkbook(bytes) ? readSheets(bytes) : null;
    if (sheets && !sheets.ok)
      return [{ path, ...refused({ code: 'bad_table', cause: sheets.problem }) }];
    if (sheets) {
      const several = sheets.value.length > 1;
      return sheets.value.map(({ name, csv }) => ({
        path: several ? `${path} [${name}]` : path,
        ...(readReadyContent(csv, dateOrder) ?? readTableContent(csv, dateOrder)),
      }));
    }
    if (code === 'not_a_project') return [{ path, ...refused({ code: 'other_zip' }) }];
  }
  return [{ path, ...refused({ code: 'bad_project', cause: bundle.problem }) }];
}

async function readContent(file: File, kind: FileKind, dateOrder?: DateOrder): Promise<Content> {
  if (kind === 'wav') return readRecording(file);
  if (kind === 'empty') return refused({ code: 'empty_file' });
  if (kind === 'office') return refused({ code: 'bad_table', cause: { code: 'old_workbook' } });
  if (kind === 'text') {
    const positions = positionsKind(await bytesOf(file.slice(0, POSITIONS_HEAD_BYTES)));
    if (positions === 'orbit_check') return { kind: 'orbitCheck', file };
    if (positions === 'station_table')
      return refused({ code: 'bad_positions', cause: { code: positions } });
  }
  const read = READERS[kind];
  if (!read) return refused({ code: 'unknown_kind', kind });
  const cause = checkFileSize(file.size, kind);
  return cause ? refused({ code: 'too_large', cause }) : read(await bytesOf(file), file, dateOrder);
}

export async function readFile(file: File, path: string, dateOrder?: DateOrder): Promise<Opened[]> {
  const kind = sniff(await bytesOf(file.slice(0, SNIFF_BYTES)));
  if (kind === 'zip') return readZip(file, path, dateOrder);
  return [{ path, ...(await readContent(file, kind, dateOrder)) }];
}
