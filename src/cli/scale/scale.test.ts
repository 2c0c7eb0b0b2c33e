import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ionowave } from '../../../test/cli';
import { harshFolder } from '../../../test/simulated/harshFolder';

const [CLEAN, SPREAD, EMPTY] = [1, 4, 19];
const PLACE = '1988-05-31T17:06:30Z,42,38,960';

function scaled(at: (name: string) => string, ...flags: string[]) {
  const run = ionowave('scale', '--soundings', at('soundings.csv'), '--out', at('t.csv'), ...flags);
  const lines = () => readFileSync(at('t.csv'), 'utf8').trim().split('\n');
  const ids = () => [...new Set(lines().map((line) => line.split(',')[0]))].slice(1);
  return { ...run, lines, ids };
}

describe('ionowave scale', { timeout: 60_000 }, () => {
  it('writes the good frames, and lists the others with their reasons', () => {
    const { at } = harshFolder(
      [CLEAN, SPREAD, EMPTY],
      [
        `gone,${PLACE},gone.png,s1.json`,
        `text,${PLACE},s1.json,s1.json`,
        `bent,${PLACE},s1.png,s1.png`,
        `none,${PLACE},,`,
      ],
    );
    const run = scaled(at);
    expect(run.status).toBe(0);
    expect(run.ids()).toEqual(['s1']);
    expect(run.lines()[0]).toBe('id,mode,f_mhz,depth_km,source,verdict,flags');
    expect(run.lines()[1]).toMatch(/^s1,X,[\d.]+,0,automatic,good,[a-z_ ]*$/);
    expect(run.stdout).toMatch(/s4 +doubtful +0 +The echoes are spread/);
    expect(run.stdout).toMatch(/s19 +no_echo +0 +No trace/);
    expect(run.stdout).toMatch(/gone +failed .*gone.png: There is no such file/);
    expect(run.stdout).toMatch(/text +failed .*s1.json: This is not a PNG/);
    expect(run.stdout).toMatch(/bent +failed .*s1.png: This is not valid JSON/);
    expect(run.stdout).toMatch(/none +failed .*“file” is empty/);
    expect(run.stderr).toMatch(/\[1\/7] s1: good[^]*1 good, 1 doubtful, 1 no_echo, 4 failed/);
  });

  it('writes doubtful points when asked, and keeps the table that was there', () => {
    const { at } = harshFolder([SPREAD]);
    writeFileSync(at('t.csv'), 'by hand');
    const run = scaled(at, '--include-doubtful', '--json');
    expect(run.ids()).toEqual(['s4']);
    expect(run.json().soundings).toMatchObject([
      { id: 's4', status: 'doubtful', points: run.lines().length - 1 },
    ]);
    expect(readFileSync(at('t.old-1.csv'), 'utf8')).toBe('by hand');
  });

  it('lets --calibration override a row’s own', () => {
    const { at } = harshFolder([CLEAN]);
    writeFileSync(at('other.json'), readFileSync(at('s1.json')));
    writeFileSync(at('s1.json'), '{');
    expect(scaled(at, '--calibration', at('other.json')).ids()).toEqual(['s1']);
  });

  it('refuses unusable input and wrong usage, and then writes nothing', () => {
    const { at } = harshFolder([], [`gone,${PLACE},gone.png,`]);
    const table = at('soundings.csv');
    const refusal = (status: number, words: string) => ({
      status,
      stderr: expect.stringContaining(words),
    });
    expect(scaled(at)).toMatchObject(refusal(1, 'soundings.csv, line 2: '));
    expect(scaled(at, '--calibration', table)).toMatchObject(refusal(1, 'not valid JSON'));
    expect(ionowave('scale', '--soundings', table)).toMatchObject(refusal(2, '--out'));
    expect(scaled(at, '--out', table)).toMatchObject(refusal(2, 'overwrite the input'));
    expect(existsSync(at('t.csv'))).toBe(false);
  });
});
