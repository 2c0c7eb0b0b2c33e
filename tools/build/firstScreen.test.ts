import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { scratchFile } from '../../test/cli';
import { firstScreenBudget } from './firstScreen';

const TABLE = JSON.stringify(join(import.meta.dirname, '../../src/core/models/tables/igrf.json'));

function buildOf(code: string, limitKb: number) {
  const input = scratchFile('main.js', code);
  return build({
    configFile: false,
    root: join(input, '..'),
    logLevel: 'silent',
    plugins: [firstScreenBudget(limitKb)],
    build: { rolldownOptions: { input } },
  });
}

test('the build fails above the limit, and on a table that is not lazy', async () => {
  const lazy = `import(${TABLE}).then(console.log);`;
  await expect(buildOf(lazy, 3)).resolves.toBeDefined();
  await expect(buildOf(lazy, 0.01)).rejects.toThrow('above the limit');
  const eager = `import table from ${TABLE}; console.log(table);`;
  await expect(buildOf(eager, 300)).rejects.toThrow('must not load');
});
