// The RIFF container (Microsoft and IBM, 1991) and its 64-bit form, RF64 (EBU Tech 3306).
import { fail, ok, type Result } from '../../core/result';
import type { WavProblem } from './messages';

/** As much of a Blob as is needed to stream it. */
export interface Bytes {
  size: number;
  slice: (start: number, end: number) => { arrayBuffer: () => Promise<ArrayBuffer> };
}

interface Chunks {
  format: DataView;
  dataOffset: number;
  /** Null where the recorder did not write the true size. It may reach past the file's end. */
  dataBytes: number | null;
}

const MOST_CHUNKS = 1000;
const FORMAT_BYTES = 40;
const SIZE_UNKNOWN = 0xffffffff;

export const viewOf = async (file: Bytes, start: number, count: number): Promise<DataView> =>
  new DataView(
    await file.slice(Math.min(start, file.size), Math.min(start + count, file.size)).arrayBuffer(),
  );

const textAt = ({ buffer }: DataView, start: number): string =>
  String.fromCharCode(...new Uint8Array(buffer.slice(start, start + 4)));

/** Whether the file ends at `offset`, or goes on with a chunk, with or without a pad byte first. */
async function isBoundary(file: Bytes, offset: number): Promise<boolean> {
  const next = await viewOf(file, offset, 9);
  const isChunkAt = (at: number): boolean =>
    /^[a-z_][\w ]{3}$/i.test(textAt(next, at)) && offset + next.getUint32(at + 4, true) < file.size;
  return next.byteLength < 9 || isChunkAt(0) || isChunkAt(1);
}

/**
 * A recorder that was stopped short leaves an earlier size, and one that ran on past 4 GiB a size
 * that has wrapped round. Either way more sound follows, where the next chunk should be.
 */
async function dataSize(file: Bytes, offset: number, stated: number | null) {
  return stated && (await isBoundary(file, offset + stated)) ? stated : null;
}

export async function findChunks(file: Bytes): Promise<Result<Chunks, WavProblem>> {
  const head = await viewOf(file, 0, 12);
  if (!['RIFF', 'RF64', 'BW64'].includes(textAt(head, 0)) || textAt(head, 8) !== 'WAVE') {
    return fail({ code: 'not_wav' });
  }
  let format: DataView | null = null;
  let data: Omit<Chunks, 'format'> | null = null;
  let longSize: number | null = null;
  let offset = 12;
  for (let n = 0; n < MOST_CHUNKS && offset + 8 <= file.size; n++) {
    const chunk = await viewOf(file, offset, 24);
    const id = textAt(chunk, 0);
    let size = chunk.getUint32(4, true);
    offset += 8;
    if (id === 'fmt ') format = await viewOf(file, offset, Math.min(size, FORMAT_BYTES));
    if (id === 'ds64' && chunk.byteLength === 24) longSize = Number(chunk.getBigUint64(16, true));
    if (id === 'data') {
      const stated = size === 0 || size === SIZE_UNKNOWN ? longSize : size;
      data = { dataOffset: offset, dataBytes: await dataSize(file, offset, stated) };
      size = data.dataBytes ?? file.size;
    }
    if (format && data) return ok({ format, ...data });
    offset += size;
    // A chunk of odd size is padded with a zero, which some writers leave out.
    if (size % 2 === 1 && !/^[a-z]/i.test(textAt(await viewOf(file, offset, 1), 0))) offset++;
  }
  return fail({ code: 'missing_chunk', chunk: format ? 'data' : 'fmt' });
}
