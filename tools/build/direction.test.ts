import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

/** How many of the ways to import `target` the project's lint refuses in `filePath`. */
async function refused(filePath: string, target: string) {
  const code = `import a from '${target}';
    import type { B } from '${target}';
    import '${target}';
    export { c } from '${target}';
    export * from '${target}';
    await import('${target}');
    type D = typeof import('${target}');`;
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'ionowave/direction').length;
}

test.each([
  ['src/ui/views/digitize/profile/a.tsx', '../../lab/a'],
  ['src/ui/views/passes/a.tsx', '../waves'],
  ['src/ui/views/digitize/a.tsx', '../../shell/a'],
  ['src/ui/dialogs/export/a.ts', '../../views/section/a'],
  ['src/ui/figures/a.ts', '../dialogs/a'],
  ['src/ui/widgets/plot/a.ts', '../../figures/a'],
  ['src/ui/state/a.ts', '../widgets/a'],
  ['src/ui/shell/a.ts', '../../cli/a'],
  ['src/cli/a.ts', '../../workers/a'],
  ['workers/a.ts', '../src/ui/state/a'],
  ['src/library/a.ts', '../formats/a'],
  ['src/formats/a.ts', '../project/a'],
  ['src/core/a.ts', '../formats/a'],
  ['src/core/a.ts', '../../test/a'],
])('lint refuses in %s every import of %s', async (file, target) => {
  expect(await refused(file, target)).toBe(7);
});

test.each([
  ['src/ui/shell/a.ts', '../views/lab/a'],
  ['src/ui/views/lab/wave/a.ts', '../chart/a'],
  ['src/ui/views/section/a.ts', '../../figures/waves/a'],
  ['src/ui/views/waves/a.ts', '../../../core/section/a'],
  ['src/ui/state/a.ts', '../../../workers/a'],
])('lint lets %s import %s', async (file, target) => {
  expect(await refused(file, target)).toBe(0);
});
