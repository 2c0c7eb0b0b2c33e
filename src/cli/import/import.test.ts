import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFile, scratchFolder } from '../../../test/cli';
import { ionogramCdf, START_MS } from '../../../test/files/cdf';
import { matFile } from '../../../test/files/mat';
import { demoPass } from '../../core/simulation/demoPass';
import { readCalibration } from '../../formats/json/calibration';
import { tracesMat } from '../../formats/mat/traces';
import { readSoundings } from '../../formats/table/soundings';

const CDF = ionogramCdf();

function importInto(out, ...args) {
  const run = ionowave('import', ...args, '--out', out);
  const read = (name) => readFileSync(join(out, name));
  return { ...run, out, read, rows: () => readSoundings(read('soundings.csv')).value.rows };
}
const importing = (...args) => importInto(join(scratchFolder(), 'out'), ...args);

describe('import', () => {
  it('writes a CDF’s image, its calibration and a table that names both', () => {
    const run = importing(scratchFile('frame.dat', CDF));
    const [row] = run.rows();
    expect([run.status, run.stderr]).toEqual([0, '']);
    expect(row).toMatchObject({
      id: 'frame',
      timeMs: START_MS,
      latDeg: 44.2,
      altKm: 1412,
      fhSatMhz: 0.855,
    });
    expect(decode(run.read(row.file))).toMatchObject({ width: 162, height: 600 });
    expect(readCalibration(String(run.read(row.calibration))).value.frequency[0]).toEqual({
      px: 1,
      value: 0.1,
    });
    expect(readdirSync(run.out)).toEqual(['frame.json', 'frame.png', 'soundings.csv']);
  });

  it('turns our MAT file into tables that invert', async () => {
    const [{ place, points }] = (await demoPass()).frames;
    const name = '=../Космос, №"1"';
    const { out } = importing(
      scratchFile('t.mat', tracesMat([{ name, attributes: place, points }], {})),
    );
    const tables = ['--soundings', join(out, 'soundings.csv'), '--traces', join(out, 'traces.csv')];
    const [sounding] = ionowave('invert', ...tables, '--method', 'paper', '--json').json()
      .soundings;
    expect([sounding.id, sounding.status]).toEqual([name, 'ok']);
    expect(sounding.points.map((p) => p.f_mhz)).toEqual(points.map((p) => p.frequencyMhz));
  });

  it('lists another MAT file’s variables, and reads it through --map', () => {
    const path = scratchFile('a.mat', matFile({ freq: [1500, 2500], y: [0, 400] }));
    const unmapped = importing(path);
    expect([unmapped.status, existsSync(unmapped.out)]).toEqual([1, false]);
    expect(unmapped.stderr).toMatch(/freq +2 +1500, 2500[^]*--map frequency=freq/);

    const map = (...pairs) => importing(path, ...pairs.flatMap((pair) => ['--map', pair]));
    const run = map('frequency=freq', 'depth=y', 'mode=x');
    expect(String(run.read('traces.csv'))).toBe('id,mode,f_mhz,depth_km\na,X,1.5,0\na,X,2.5,400\n');
    expect(run.stderr).toMatch(/taken to be in kHz[^]*time or position is missing/);
    expect(map('frequency=freq', 'depth=z', 'mode=x').stderr).toMatch(/no variable z[^]*freq/);
    expect([map('frequency=freq').status, map('colour=y').status, map('y').status]).toEqual([
      2, 2, 2,
    ]);
  });

  it('reports each bad file by name and cause, and imports the others', () => {
    const bad = [
      scratchFile('a.png', 'words'),
      scratchFile('cut.cdf', CDF.subarray(0, 999)),
      'none.cdf',
      scratchFolder(),
    ];
    const run = importing(...bad, scratchFile('good.cdf', CDF));
    expect([run.status, run.rows().length]).toEqual([0, 1]);
    expect(run.stderr).toMatch(
      /a folder with no scan.*\n.*a.png: This is a text file.*\n.*cut.cdf: .*cut short.*\n.*no such file/,
    );
    expect(importing(...bad).status).toBe(1);
    expect([importing().status, ionowave('import', 'a.cdf').status]).toEqual([2, 2]);
  });

  it('gives every frame its own id and files, inside the folder', () => {
    const names = [
      'a.cdf',
      'a.cdf',
      'A.cdf',
      'a-2.cdf',
      '...cdf',
      '..\\..\\b.cdf',
      'nul.cdf',
      `${'я'.repeat(125)}.cdf`,
    ];
    const run = importing(...names.map((name) => scratchFile(name, CDF)));
    const distinct = (key) => new Set(run.rows().map((row) => row[key].toLowerCase())).size;
    expect([distinct('id'), distinct('file'), readdirSync(run.out).length]).toEqual([8, 8, 17]);
    expect(run.rows().filter(({ file }) => /^\.|[\\/]|^nul\./.test(file))).toEqual([]);
    expect(readdirSync(join(run.out, '..'))).toEqual(['out']);
  });

  it('loses nothing that is in the folder, and follows no link out of it', () => {
    const [out, outside] = [join(scratchFolder(), 'out'), scratchFile('outside', 'mine')];
    mkdirSync(out);
    symlinkSync(outside, join(out, 'a.png'));
    symlinkSync(outside, join(out, 'soundings.csv'));
    writeFileSync(join(out, 'a-2.json'), 'edited');
    const path = scratchFile('a.cdf', CDF);
    const run = importInto(out, path);
    expect(run.rows()[0].file).toBe('a-3.png');
    expect(
      [readFileSync(outside), run.read('a-2.json'), run.read('soundings.old-1.csv')].map(String),
    ).toEqual(['mine', 'edited', 'mine']);

    const before = readdirSync(out);
    expect([importInto(out, path).stderr, readdirSync(out)]).toEqual(['', before]);
  });
});
