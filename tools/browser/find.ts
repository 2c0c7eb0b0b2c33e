import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];

/** Some systems put a stub of that name on the PATH, which only prints how to install it. */
const runs = (path: string): boolean =>
  existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);

const onPath = (names: readonly string[]): string | undefined =>
  names
    .flatMap((name) =>
      (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
    )
    .find(runs);

async function installed(): Promise<string> {
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  if (process.platform === 'linux' && process.arch === 'x64') {
    // This one comes inside an npm package, so it needs no download. Its `args` are not used:
    // they turn off web security and crash a second context.
    const { default: packaged } = await import('@sparticuz/chromium');
    const path = await packaged.executablePath();
    if (runs(path)) return path;
  }
  spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  throw new Error(
    'No browser could be found or installed. Set IONOWAVE_BROWSER to a Chrome or Chromium executable.',
  );
}

/** The browser for tests and benchmarks: the setting, then one on the PATH, then one installed now. */
export async function findBrowser(): Promise<string> {
  const chosen = process.env.IONOWAVE_BROWSER;
  if (chosen && !existsSync(chosen))
    throw new Error(`IONOWAVE_BROWSER names “${chosen}”, which does not exist.`);
  // Kept in the environment, so that test workers do not search again.
  return (process.env.IONOWAVE_BROWSER = chosen || (onPath(NAMES) ?? (await installed())));
}

/** Firefox is optional, unless `IONOWAVE_FIREFOX` names it by its path or its command. */
export function findFirefox(): string | undefined {
  const chosen = process.env.IONOWAVE_FIREFOX;
  if (!chosen) return onPath(['firefox-esr', 'firefox', 'firefox.exe']);
  const found = existsSync(chosen) ? chosen : onPath([chosen]);
  if (!found) throw new Error(`IONOWAVE_FIREFOX names “${chosen}”, which does not exist.`);
  return found;
}
