// Tells files apart by their content and reads them. This runs in a worker.
import { parseTle } from '../../core/models/orbit/tle';
import { readCalibration } from '../../formats/calibration';
import { sniff } from '../../formats/sniff';
import { readSoundings } from '../../formats/table/soundings';
import { readTraces } from '../../formats/table/traces';
import { decodeText } from '../../formats/text/decode';
import { readProjectFile } from '../file';
import { openedImage } from './images';
import type { OpenProblem } from './messages';
import type { Content } from './opened';

const HEAD_BYTES = 1024;

const refused = (problem: OpenProblem): Content => ({ kind: 'refused', problem });

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

async function readImage(file: File, format: string): Promise<Content> {
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) return refused({ code: 'damaged_image', format: format.toUpperCase() });
  const size = { width: bitmap.width, height: bitmap.height };
  bitmap.close();
  return { kind: 'image', ...openedImage(await bytesOf(file), file.name, `image/${format}`, size) };
}

function readTables(bytes: Uint8Array): Content {
  const traces = readTraces(bytes);
  if (traces.ok) return { kind: 'traces', ...traces.value };
  const soundings = readSoundings(bytes);
  if (soundings.ok) return { kind: 'soundings', ...soundings.value };
  // Blame it as the table that it is most like.
  const [cause] = [soundings.problem, traces.problem].sort(
    (a, b) => ('missing' in a ? a.missing.length : 0) - ('missing' in b ? b.missing.length : 0),
  );
  return refused({ code: 'bad_table', cause });
}

function readText(bytes: Uint8Array, fileName: string): Content {
  const text = decodeText(bytes) ?? '';
  if (/^\s*[{[]/.test(text)) {
    const calibration = readCalibration(text);
    return calibration.ok
      ? { kind: 'calibration', calibration: calibration.value }
      : refused({ code: 'bad_calibration', cause: calibration.problem });
  }
  if (/^\s*1 [ \dA-Z]\d{4}[UCS] /m.test(text)) {
    const orbit = parseTle(text);
    return orbit.ok
      ? { kind: 'tle', text }
      : refused({ code: 'bad_elements', cause: orbit.problem });
  }
  const table = readTables(bytes);
  const posesAsImage = /\.(png|jpe?g|tiff?|bmp|gif|webp)$/i.test(fileName);
  return table.kind === 'refused' && posesAsImage ? refused({ code: 'text_not_image' }) : table;
}

async function readProject(file: File): Promise<Content> {
  const bundle = await readProjectFile(file);
  return bundle.ok
    ? { kind: 'project', bundle: bundle.value }
    : refused({ code: 'bad_project', cause: bundle.problem });
}

export async function readFile(file: File): Promise<Content> {
  const kind = sniff(await bytesOf(file.slice(0, HEAD_BYTES)));
  switch (kind) {
    case 'png':
    case 'jpeg':
      return readImage(file, kind);
    case 'zip':
      return readProject(file);
    case 'text':
      return readText(await bytesOf(file), file.name);
    default:
      return refused({ code: kind === 'empty' ? 'empty_file' : 'unknown_kind' });
  }
}
