import Papa from 'papaparse';

/** No row is near this long, so what has not ended by then has a quotation mark left open. */
const LONGEST_ROW_CHARS = 2 ** 20;
/** Parsed at a time, however large the pieces that arrive. */
const SLICE_BYTES = 2 ** 18;

/**
 * Hands each row of a UTF-8 table to `take`, while that returns true, holding only a slice of the
 * file at a time. Gives false if a quotation mark is left open.
 */
export async function streamRecords(
  pieces: AsyncIterable<Uint8Array>,
  take: (cells: string[]) => boolean,
): Promise<boolean> {
  const decoder = new TextDecoder();
  let [rest, delimiter] = ['', ''];
  const parse = (isLast: boolean) => {
    // A lone CR ends a line too, but one at a slice's end may be half of a CRLF.
    rest = rest.replace(isLast ? /\r(?!\n)/g : /\r(?=[^\n])/g, '\n');
    delimiter ||= /[,;\t|]/.exec(rest)?.[0] ?? '';
    const parser = new Papa.Parser({ delimiter: delimiter || ',', newline: '\n' });
    const parsed = parser.parse(rest, 0, !isLast) as Papa.ParseResult<string[]>;
    rest = rest.slice(parsed.meta.cursor);
    return parsed;
  };
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += SLICE_BYTES) {
      rest += decoder.decode(piece.subarray(at, at + SLICE_BYTES), { stream: true });
      if (!parse(false).data.every(take)) return true;
      if (rest.length > LONGEST_ROW_CHARS) return false;
    }
  }
  const { data, errors } = parse(true);
  if (errors.length === 0) data.every(take);
  return errors.length === 0;
}
