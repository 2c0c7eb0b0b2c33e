import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLI, ionowave, scratchFolder } from '../../test/cli';
import { demoFolder } from '../../test/simulated/demoFolder';

const scaling = (at, out = 't.csv') => [
  'scale',
  '--soundings',
  at('soundings.csv'),
  '--out',
  at(out),
  '--threads',
  '1',
];
const idsIn = (path: string) => [...new Set(readFileSync(path, 'utf8').match(/^d\d(?=,)/gm))];

/** The command runs in a shell line, as `"$@"`. */
const inShell = (line: string, args: string[]) =>
  spawnSync('sh', ['-c', line, 'sh', process.execPath, CLI, ...args], { encoding: 'utf8' });

async function killedAt(words: string, args: string[]) {
  const child = spawn(process.execPath, [CLI, ...args]);
  child.stderr.on('data', (text) => String(text).includes(words) && child.kill('SIGKILL'));
  return (await once(child, 'close'))[1];
}

describe.skipIf(process.platform !== 'linux')('a run that is cut off', () => {
  it('keeps its finished frames, and goes on to the table of an unbroken run', async () => {
    const { at, folder } = await demoFolder(4);
    ionowave(...scaling(at, 'whole.csv'));
    expect(await killedAt('[2/4]', scaling(at))).toBe('SIGKILL');
    expect(idsIn(at('t.csv')).slice(0, 2)).toEqual(['d0', 'd1']);

    appendFileSync(at('t.csv.unfinished'), '\n["cut');
    utimesSync(at('d0.png'), 1, 1);
    const { stderr } = ionowave(...scaling(at));
    expect(stderr).toMatch(/d0: good\.[^]*d1: good, kept from the last run/);
    expect(readFileSync(at('t.csv'), 'utf8')).toBe(readFileSync(at('whole.csv'), 'utf8'));
    expect(readdirSync(folder).filter((name) => name.startsWith('t.'))).toEqual(['t.csv']);
  });

  it('finishes its table when its reader stops reading', async () => {
    const { at } = await demoFolder(2);
    inShell('"$@" 2>&1 | head -n 1', scaling(at));
    expect(idsIn(at('t.csv'))).toEqual(['d0', 'd1']);
  });

  it('finds an --out that cannot be written before any work', async () => {
    const { at } = await demoFolder(1);
    for (const args of [
      ['scale', '--soundings', at('soundings.csv'), '--out', '/proc/t.csv'],
      ['import', at('d0.png'), '--out', '/proc/frames'],
    ]) {
      const { status, stderr } = ionowave(...args);
      expect(status).toBe(1);
      expect(stderr).toMatch(/^\/proc\S*: Nothing can be written in this folder.*\n$/);
    }
  });

  it('leaves no cut file when a write fails', async () => {
    const out = scratchFolder();
    const args = ['import', (await demoFolder(1)).at('d0.png'), '--out', out];
    const { status, stderr } = inShell('trap "" XFSZ; ulimit -f 2; "$@"', args);
    expect(status).toBe(1);
    expect(stderr).toMatch(/\.png: The file is larger than the system allows/);
    expect(readdirSync(out, { recursive: true })).toEqual(['.unfinished']);
  });

  it.skipIf(!existsSync('/dev/full'))('names a full output, with no stack trace', () => {
    expect(
      inShell('"$@" >/dev/full', ['iri', '--soundings', 'examples/soundings.csv']),
    ).toMatchObject({
      status: 1,
      stderr: 'The output could not be written: The disk is full.\n',
    });
  });
});
