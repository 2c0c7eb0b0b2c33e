// The ESLint rule that keeps imports pointing down. It compares whole paths, since folders on
// different floors share names.
import { dirname, relative, resolve, sep } from 'node:path';

const ROOT = resolve(import.meta.dirname, '../..');
const BELOW_APPS = ['src/project', 'src/formats', 'src/core', 'package.json'];
const UI = ['shell', 'views', 'dialogs', 'figures', 'widgets', 'state'].map((at) => `src/ui/${at}`);

/** A folder may import from those after it in any one of these lists. */
const ORDERS = [
  [...UI, 'workers', ...BELOW_APPS],
  ['src/cli', ...BELOW_APPS],
  ['src/cli', 'src/library', 'src/core', 'package.json'],
];

/** @param {string} path */
const folderOf = (path) =>
  /^(src\/ui\/views\/[^/]+|src\/ui\/[^/]+|src\/[^/]+|[^/]+)/.exec(
    relative(ROOT, path).replaceAll(sep, '/'),
  )?.[0] ?? '';

/** @type {(from: string, to: string) => boolean} */
const mayImport = (from, to) =>
  from === to ||
  ORDERS.some((order) => {
    const [upper, lower] = [from, to].map((at) => order.findIndex((top) => at.startsWith(top)));
    return upper >= 0 && upper < lower;
  });

/** @type {import('eslint').Rule.RuleModule} */
export const direction = {
  create: (context) => ({
    /** @param {import('estree').Literal} node */
    'Literal.source[value=/^\\./]'(node) {
      const from = folderOf(context.filename);
      const to = folderOf(resolve(dirname(context.filename), String(node.value)));
      if (!mayImport(from, to)) context.report({ node, message: `${from} must not import ${to}.` });
    },
  }),
};
