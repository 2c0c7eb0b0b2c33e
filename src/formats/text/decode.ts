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

/** Text in UTF-8 or UTF-16, or failing those in Windows-1251. Null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): string | null {
  let text;
  try {
    text = new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1251').decode(bytes);
  }
  // DOS programs end a file with Ctrl+Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return text.includes('\0') ? null : text.replace(/^\uFEFF+/, '');
}
