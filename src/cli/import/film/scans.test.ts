import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFolder } from '../../../../test/cli';
import { hasReferenceData, referencePath, referenceRows } from '../../../../test/reference/data';
import { codedFilm, lineAt } from '../../../../test/simulated/code/film';
import { AS_SCANNED } from '../../../core/scaling/orientation';
import { encodePng } from '../../../formats/image/writePng';

const SIDEWAYS = { ...AS_SCANNED, quarterTurns: 1, mirrored: true };
const TIMES = ['1963-01-03T12:50:40Z', '1963-01-03T12:50:58Z', '1963-01-06T04:03:33Z'];
const PATHS = ['1/Image0008.png', '1/Image0009.png', '2/Image0008.png'];

const rowsIn = (out: string) =>
  Papa.parse(readFileSync(join(out, 'soundings.csv'), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;

let scans;

/** Two simulated rolls with dot codes, a failed download and a stray note. */
function rolls() {
  const root = scratchFolder();
  scans ??= TIMES.map((time, seed) =>
    encodePng(codedFilm(lineAt('dots', time), { seed: seed + 1, orientation: SIDEWAYS })),
  );
  for (const roll of ['1', '2']) mkdirSync(join(root, 'film', roll), { recursive: true });
  PATHS.forEach((path, i) => writeFileSync(join(root, 'film', path), scans[i]));
  writeFileSync(join(root, 'film/2/Image0009.jpg'), '<html>Not found</html>');
  writeFileSync(join(root, 'film/notes.txt'), 'Resolute Bay');
  return (name: string) => join(root, name);
}

describe('ionowave import, of film', () => {
  it('gives every scan of every roll a row, which scale and invert take as it is', () => {
    const at = rolls();
    const { status, stderr } = ionowave('import', at('film'), '--out', at('out'));
    expect(status).toBe(0);
    expect(stderr).toMatch(
      /Image0009.jpg: This is not a PNG[^]*Of 4 scans: 3 calibrated, 3 dated, 0 placed, 3 with an estimated place[^]*--positions/,
    );
    expect(rowsIn(at('out'))).toMatchObject([
      ...PATHS.map((path, i) => ({
        id: path.replace('/', '-').replace('.png', ''),
        scan: at(`film/${path}`),
        time: TIMES[i],
        sounder: 'alouette-1',
        station: '1',
        position_source: 'station',
        alt_sigma_km: expect.stringMatching(/^\d\d\./),
        calibration: expect.stringMatching(/json$/),
      })),
      { scan: at('film/2/Image0009.jpg'), time: '', lat: '', file: '' },
    ]);
    expect(readdirSync(at('out')).filter((name) => !/\.(png|json)$/.test(name))).toEqual([
      'soundings.csv',
    ]);

    const table = ['--soundings', at('out/soundings.csv')];
    const statuses = ionowave('scale', ...table, '--out', at('t.csv'), '--json')
      .json()
      .soundings.map((each) => each.status === 'failed');
    expect(statuses).toEqual([false, false, false, true]);
    expect(
      ionowave('invert', ...table, '--traces', at('t.csv'), '--json').json().soundings[3].status,
    ).toBe('failed');
  });

  it('places what an ephemeris covers, and doubts a satellite that its station cannot see', () => {
    const at = rolls();
    const rows = ['12:50:00Z,10,20,1010', '12:51:00Z,13.4,20.3,1012'].map(
      (row) => `1963-01-03T${row}`,
    );
    writeFileSync(at('orbit.csv'), ['time,lat,lon,alt_km', ...rows].join('\n'));
    const { stderr } = ionowave(
      'import',
      at('film/1/Image0008.png'),
      at('film/2/Image0008.png'),
      '--out',
      at('out'),
      '--positions',
      at('orbit.csv'),
    );
    const [covered, other] = rowsIn(at('out'));
    expect(covered).toMatchObject({
      position_source: 'ephemeris',
      flags: expect.stringContaining('position_doubtful'),
    });
    expect(Number(covered.lat)).toBeCloseTo(12.27, 1);
    expect(other.position_source).toBe('station');
    expect(stderr).toMatch(/below the horizon of Resolute Bay/);
  });

  it('refuses a file that holds no positions before it reads a scan', () => {
    const at = rolls();
    expect(
      ionowave('import', at('film'), '--out', at('out'), '--positions', at('film/notes.txt')),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^\S*notes.txt: This is not a file of positions.*\n$/),
    });
    expect(ionowave('import', at('film'), '--out', at('out'), '--year-base', '1961').status).toBe(
      2,
    );
  });

  it('counts the numerals’ year from 1960 and says so, unless it is told', () => {
    const path = join(scratchFolder(), 'scan.png');
    writeFileSync(
      path,
      encodePng(codedFilm(lineAt('numerals', '1963-12-13T12:16:39Z', 3), { seed: 1 })),
    );
    const rowWith = (...flags: string[]) => {
      const out = scratchFolder();
      ionowave('import', path, '--out', out, ...flags);
      return rowsIn(out)[0];
    };
    expect(rowWith()).toMatchObject({
      time: '1963-12-13T12:16:39Z',
      flags: expect.stringContaining('year_uncertain'),
    });
    expect(rowWith('--year-base', '1962')).toMatchObject({
      time: '1965-12-13T12:16:39Z',
      flags: expect.not.stringContaining('year'),
    });
  });

  it.skipIf(!hasReferenceData)(
    'dates and places real ISIS-2 frames from their pictures alone',
    () => {
      const folder = scratchFolder();
      const labels = referenceRows('real/isis2-film-orbit/labels.csv').slice(0, 3);
      labels.forEach(({ frame }, i) =>
        writeFileSync(
          join(folder, `${i}.png`),
          readFileSync(referencePath(`real/isis2-film-pass/${frame}.png`)),
        ),
      );
      const out = join(folder, 'out');
      ionowave(
        'import',
        folder,
        '--out',
        out,
        '--positions',
        referencePath('real/isis2-film-orbit/orbit-check-layout.csv'),
      );
      const rows = rowsIn(out);
      expect(rows.map(({ time }) => time)).toEqual(labels.map(({ time }) => time));
      rows.forEach((row, i) => {
        expect(Math.abs(row.lat - labels[i].lat)).toBeLessThan(0.1);
        expect(Math.abs(row.fh_sat_mhz - labels[i].fh_spike_mhz)).toBeLessThan(0.02);
      });
    },
  );
});
