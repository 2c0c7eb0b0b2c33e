// Installs the product outside the checkout, from `npm pack` and from a git URL, and uses each as a
// user would: the command inverts, the served app loads, and the library's example compiles and runs.
import { chromium } from '@playwright/test';
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findBrowser } from '../browser/find';
import { serveBuilt } from '../browser/serveBuilt';

/** Of the first simulated sounding in examples/. */
const TRUE_FOF2_MHZ = 8.389;

const scratch = mkdtempSync(join(tmpdir(), 'ionowave-install-'));

const run = (command: string, cwd = '.'): string =>
  execSync(command, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });

function packed(): string {
  run(`npm pack --loglevel error --pack-destination "${scratch}"`);
  return join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? '');
}

/** A repository of the working tree as it is, so that what is not yet committed is checked too. */
function repository(): string {
  const folder = join(scratch, 'repository');
  run(`git init --quiet "${folder}"`);
  const git = `git --git-dir "${join(folder, '.git')}" --work-tree .`;
  run(`${git} add --all`);
  run(
    `${git} -c user.name=check -c user.email=check@localhost commit --quiet --no-gpg-sign -m Check`,
  );
  return `git+${pathToFileURL(folder).href}`;
}

function checkCommand(folder: string): void {
  for (const name of ['soundings.csv', 'traces.csv'])
    copyFileSync(join('examples', name), join(folder, name));
  const output = run(
    'npx --no ionowave invert --soundings soundings.csv --traces traces.csv --json',
    folder,
  );
  const [{ status, foF2_mhz }] = (
    JSON.parse(output) as { soundings: { status: string; foF2_mhz: number }[] }
  ).soundings;
  assert.equal(status, 'ok');
  assert.ok(Math.abs(foF2_mhz - TRUE_FOF2_MHZ) < 0.1, `foF2 is ${foF2_mhz} MHz`);
}

function checkLibrary(folder: string): void {
  copyFileSync('examples/wave.ts', join(folder, 'wave.ts'));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(`node "${tsc}" --strict --module nodenext --target es2022 wave.ts 1>&2`, folder);
  assert.match(run('node wave.js', folder), /A = 0\.20 MHz, L = 10°/);
}

async function checkApp(folder: string): Promise<void> {
  const server = await serveBuilt(join(folder, 'node_modules/ionowave/dist/cli/ionowave.js'));
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const page = await browser.newPage({ locale: 'en-GB' });
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Open the demo pass' }).click();
    await page.locator('.js-plotly-plot').waitFor({ timeout: 60_000 });
  } finally {
    await browser.close();
    server.stop();
  }
}

try {
  for (const [name, source] of Object.entries({ package: packed(), git: repository() })) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(`npm install --prefer-offline --no-audit --no-fund --loglevel error "${source}"`, folder);
    checkCommand(folder);
    checkLibrary(folder);
    await checkApp(folder);
    console.log(`Installed from ${name}: the command, the library and the app work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
