// Finds the text in the source: what is marked for translation, and what should have been.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const MARKERS = ['t', 'phrase', 'plural'];
/** Names and symbols that are the same in every language. */
export const UNTRANSLATED =
  /\b(Ionowave|foF2|foE|hmF2|NmF2|fxF2|fzI|f[NHTXZOxzo]s?|mg|IRI|IGRF|URSI|CCIR|UTC?|TLE|ISIS|Alouette|NASA|CDF|netCDF|MATLAB|MAT|CSV|JSON|SVG|PNG|JPEG|TIFF|BMP|GIF|WebP|HTML|WAV|PCM|EXIF|xlsx|zip|Ctrl|Shift|Alt|Enter|Esc|Tab|Del|Delete|Backspace|Home|End|Page (Up|Down)|English)\b/g;
const TEXT_NAMES =
  /^(label|title|aria-label|placeholder|alt|text|unit|shown|caption|hint|summary)$/;

const words = (text: string) =>
  text
    .replace(/<[^>]*>|%\{[^}]*\}|&\w+;/g, '')
    .replace(UNTRANSLATED, '')
    .match(/[A-Za-z]{2,}/g) ?? [];

const nameOf = (node) => node.name?.getText().replaceAll("'", '');
const calleeOf = (node) =>
  ts.isCallExpression(node) || ts.isNewExpression(node) ? node.expression.getText() : '';

/** Literals that no user reads: code, style, and the messages of faults. */
const isCode = (node) =>
  ts.findAncestor(
    node,
    (above) =>
      ts.isImportDeclaration(above) ||
      ts.isTypeNode(above) ||
      ts.isTaggedTemplateExpression(above) ||
      /Error$|querySelector|closest$|matches$|matchMedia$/.test(calleeOf(above)) ||
      (!ts.isFunctionLike(above) &&
        /^(className|keys?|font|family|transform|d|viewBox)$/.test(nameOf(above) ?? '')) ||
      (ts.isBinaryExpression(above) && /^[!=]==$/.test(above.operatorToken.getText())) ||
      (ts.isCaseClause(above) && above.expression === node),
  );

function readsAsText(node, text: string) {
  if (words(text).length === 0) return false;
  if (ts.isJsxText(node)) return true;
  const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
  if (TEXT_NAMES.test(nameOf(holder) ?? '')) return true;
  const plain = text.replace(UNTRANSLATED, 'name');
  return /[A-Za-z]{2}[,.:]? [a-z]{2}|^[A-Z][a-z]+[.…]?$| (km|MHz)\b/.test(plain);
}

/** `// not-translated: why` exempts the statement, property or file that it leads. */
const isExempt = (node) =>
  ts.findAncestor(node, (above) =>
    above.getFullText().slice(0, above.getLeadingTriviaWidth()).includes('not-translated:'),
  );

function scan(path: string) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const shown = /^src\/ui\/|messages\.ts$/.test(path);
  const marked = [];
  const faults = [];
  const where = (node) => `${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;

  function visit(node) {
    const callee = calleeOf(node);
    if (MARKERS.includes(callee)) {
      const counted = callee === 'plural';
      const text = node.arguments[counted ? 2 : 0];
      if (ts.isStringLiteralLike(text)) marked.push({ text: text.text, counted });
      else if (callee !== 't' || ts.isTemplateExpression(text))
        faults.push(`${where(node)}: the text must be a plain literal`);
      if (callee !== 'phrase' && !ts.findAncestor(node, ts.isFunctionLike))
        faults.push(`${where(node)}: translated at import, before the language is known`);
      node.arguments.filter((each) => !ts.isStringLiteralLike(each)).forEach(visit);
      return;
    }
    const text = ts.isTemplateExpression(node)
      ? [node.head, ...node.templateSpans.map((span) => span.literal)].map((p) => p.text).join('0')
      : (ts.isStringLiteralLike(node) || ts.isJsxText(node)) && node.text;
    if (shown && text && readsAsText(node, text) && !isCode(node) && !isExempt(node))
      faults.push(`${where(node)}: not translated: ${text.trim()}`);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return { path, marked, faults };
}

export const scanSources = () =>
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => scan(`src/${name.replaceAll('\\', '/')}`));
