// Profiles that others have scaled. They come as rows of a series, with no peak unless one is stated.
import type { Result } from '../../core/result';
import { sniff } from '../sniff';
import { decodeText } from '../text/decode';
import type { DateOrder } from '../text/time';
import { isCrcText, readCrcText } from './crc';
import { isCrcCdf, readCrcCdf } from './crcCdf';
import { isHeightTable, readHeightTable } from './heights';
import type { ArchiveProblem } from './messages';
import type { ReadyProfiles } from './profile';

/** Enough of a text for a header under any title, and some rows. */
export const PROFILES_HEAD_BYTES = 32_768;

function headOf(bytes: Uint8Array): string {
  const text = decodeText(bytes.subarray(0, PROFILES_HEAD_BYTES)) ?? '';
  return bytes.length > PROFILES_HEAD_BYTES ? text.replace(/(?<=[\r\n])[^\r\n]*$/, '') : text;
}

/** By content, from the whole file. A damaged one still counts, so that its fault can be named. */
export function isReadyProfiles(bytes: Uint8Array): boolean {
  const kind = sniff(bytes);
  if (kind !== 'text') return kind === 'cdf' && isCrcCdf(bytes);
  const head = headOf(bytes);
  return isCrcText(head) || isHeightTable(new TextEncoder().encode(head));
}

export function readReadyProfiles(
  bytes: Uint8Array,
  dateOrder?: DateOrder,
): Result<ReadyProfiles, ArchiveProblem> {
  if (sniff(bytes) === 'cdf') return readCrcCdf(bytes);
  return isCrcText(headOf(bytes))
    ? readCrcText(decodeText(bytes) ?? '')
    : readHeightTable({ bytes, dateOrder });
}
