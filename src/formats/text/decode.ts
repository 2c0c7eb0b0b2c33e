function markedEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // Without a mark, UTF-16 shows in the zero half of every digit and separator.
  const head = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > head.length / 8 && zeros[0] === 0) return 'utf-16le';
  if (zeros[0] > head.length / 8 && zeros[1] === 0) return 'utf-16be';
  return null;
}

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Bytes that are not valid in the encoding that they name, or in UTF-8 if they name none. */
function decodeInvalid(bytes: Uint8Array, marked: string | null): string {
  const damaged = new TextDecoder(marked ?? 'utf-8').decode(bytes);
  if (marked || countOf(damaged, /[^\0-\x7f\uFFFD]/g) > countOf(damaged, /\uFFFD/g)) return damaged;

  // Cyrillic letters come in runs. Alone in a Latin word, the same bytes are accented letters.
  const cyrillic = new TextDecoder('windows-1251').decode(bytes);
  const inLatinWords = countOf(cyrillic, /[a-z][а-я]|[а-я][a-z]/gi);
  const isWestern = inLatinWords > countOf(cyrillic, /[а-я](?=[а-я])/gi);
  return isWestern ? new TextDecoder('windows-1252').decode(bytes) : cyrillic;
}

/** Text in UTF-8 or UTF-16, or failing those in Windows-1251 or 1252. Null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | null {
  const marked = markedEncoding(bytes);
  let text;
  try {
    text = new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = decodeInvalid(bytes, marked);
  }
  // DOS programs end a file with Ctrl+Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return text.includes('\0') ? null : text.replace(/^\uFEFF+/, '');
}
