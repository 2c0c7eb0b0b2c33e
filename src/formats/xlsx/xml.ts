import { SaxesParser } from 'saxes';
import { decodeText } from '../text/decode';

export type XmlAttributes = Partial<Record<string, string>>;

interface Visitor {
  /** `parents` are the names of the elements that are open, the outermost first. */
  open?: (name: string, attributes: XmlAttributes, parents: readonly string[]) => void;
  close?: (name: string) => void;
  text?: (text: string, parents: readonly string[]) => void;
}

/** Writers choose their own namespace prefixes, so names come without them. */
export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Goes through a part of a workbook, which may be absent. It throws on XML that is not well formed. */
export function walk(part: Uint8Array | undefined, { open, close, text }: Visitor): void {
  if (!part) return;
  const parser = new SaxesParser();
  const parents: string[] = [];
  parser.on('opentag', (tag) => {
    const name = localName(tag.name);
    open?.(name, tag.attributes, parents);
    parents.push(name);
  });
  parser.on('closetag', () => {
    const name = parents.pop() ?? '';
    close?.(name);
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (run) => text?.(run, parents));
  parser.write(decodeText(part) ?? '').close();
}
