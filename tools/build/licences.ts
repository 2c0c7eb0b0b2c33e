import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const TABLES = ['CREDITS.md', 'LICENSES.txt'].map((name) => `src/core/models/tables/${name}`);

/** Its package is MIT, but the binary in it is libjpeg-turbo, whose licence asks for this line. */
const JPEG =
  '# libjpeg-turbo (IJG and BSD-3-Clause)\n\nThis software is based in part on the work of the Independent JPEG Group.';

/** The folders of the bundled packages. Vite's own list leaves out what only a worker uses. */
const packages = new Set<string>();

/** For the build of each worker, and of the page. */
export const collectPackages = (): Plugin => ({
  name: 'collect-packages',
  apply: 'build',
  moduleParsed({ id }) {
    const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];
    if (folder) packages.add(folder);
  },
});

function noticeOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    name: string;
    license?: string;
  };
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`# ${name} (${license ?? 'see below'})`, ...texts].join('\n\n');
}

/** Ships the notices that the licences of the bundled code and tables ask for. */
export const licenceNotices = (): Plugin => ({
  ...collectPackages(),
  generateBundle() {
    const notices = new Set([...packages].map(noticeOf).sort());
    const source = [...TABLES.map((path) => readFileSync(path, 'utf8')), JPEG, ...notices].join(
      '\n\n',
    );
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
  },
});
