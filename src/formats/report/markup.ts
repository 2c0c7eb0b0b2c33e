/** HTML or SVG that is safe to write as it stands. Any other text is escaped on its way in. */
export interface Markup {
  readonly markup: string;
}

type Part = Markup | string | number | null | false | readonly Part[];

/** Characters that XML 1.0 forbids even when escaped: controls, lone surrogates, U+FFFE and U+FFFF. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function textOf(part: Part): string {
  if (part === null || part === false) return '';
  if (typeof part === 'number') return String(Number(part.toFixed(2)));
  if (typeof part === 'string') {
    return part.replace(FORBIDDEN, '\ufffd').replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);
  }
  return 'markup' in part ? part.markup : part.map(textOf).join('');
}

/** A template whose values stay text. Numbers are taken as coordinates, and keep two decimals. */
export const markup = (strings: TemplateStringsArray, ...parts: Part[]): Markup => ({
  markup: strings.reduce((text, next, i) => text + textOf(parts[i - 1]) + next),
});
