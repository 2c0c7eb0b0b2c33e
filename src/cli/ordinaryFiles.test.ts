import { spawnSync } from 'node:child_process';
import { strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CLI, ionowave, scratchFile } from '../../test/cli';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { readCalibration, describeCalibrationFileProblem } from '../formats/json/calibration';
import { mappedGrid, readForeignTable } from '../formats/table/mapping';
import { readTraces } from '../formats/table/traces';

const ZONES = ['UTC', 'Europe/Moscow', 'America/Los_Angeles'];

describe.skipIf(!hasReferenceData)('a workbook', () => {
  const iri = (name: string, TZ: string) =>
    spawnSync(process.execPath, [CLI, 'iri', '--soundings', referencePath('faults/files', name)], {
      env: { ...process.env, TZ },
      encoding: 'utf8',
    }).stdout;

  it.each(['iso-date-cells.xlsx', 'date1904-true.xlsx', 'chart-sheet.xlsx'])(
    '%s reads as its control does, in any zone',
    (name) => {
      const control = iri('control.xlsx', 'UTC');
      expect(control).toMatch(/^a +\d/m);
      expect(ZONES.map((zone) => iri(name, zone))).toEqual(ZONES.map(() => control));
    },
  );
});

it('asks for the order of day and month once, and takes it from a flag', () => {
  const iri = (date: string, ...flags: string[]) =>
    ionowave(
      'iri',
      '--soundings',
      scratchFile('s.csv', `id,time,lat,lon,alt_km\na,${date} 17:06:30,42,38,960`),
      ...flags,
    );
  expect(iri('03.06.1988')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--date-order day-first'),
  });
  expect(iri('03.06.1988', '--date-order', 'day-first').stdout).toBe(iri('1988-06-03').stdout);
  expect(iri('03.06.1988', '--date-order=month-first').stdout).toBe(iri('1988-03-06').stdout);
  expect(iri('03.06.1988', '--date-order', 'dmy').status).toBe(2);
});

it.each([
  'x,Curve1\n"1,798",0\n"1,868",209\n"12,5","305,5"',
  '"1,798","0"\n"1,868","209"\n"12,5","305,5"',
  '1,798, 0\n1,868, 209\n12,5, 305,5',
  '1,798; 0\n1,868; 209\n12,5; 305,5',
  '1,798 0\n1,868 209\n12,5 305,5',
])('splits a digitizer’s table with decimal commas: %j', (text) => {
  const mapping = {
    kind: 'traces',
    columns: { f_mhz: 0, depth_km: 1 },
    fixed: { id: 'a', mode: 'X' },
    unit: 'MHz',
  };
  const { rows } = readTraces(mappedGrid(readForeignTable(strToU8(text)).value, mapping)).value;
  expect(rows.flatMap((row) => [row.frequencyMhz, row.depthKm])).toEqual([
    1.798, 0, 1.868, 209, 12.5, 305.5,
  ]);
});

describe('a calibration that was edited', () => {
  const text =
    '{\n"frequency": [{"px": 1, "mhz": 1}, {"px": 9, "mhz": 2},],\n// by eye\n"depth": [{"px": 1, "km": 0}, {"px": 9, "km": 100}],\n}';
  const refusal = (bad: string) => describeCalibrationFileProblem(readCalibration(bad).problem);

  it('may have trailing commas and comments', () => {
    expect(readCalibration(text).value.depth).toEqual([
      { px: 1, value: 0 },
      { px: 9, value: 100 },
    ]);
  });

  it('names the line of a mistake, and is called cut short only where it is', () => {
    expect(refusal(text.replace('100', '100,5'))).toMatch(/line 4 goes wrong at “5}/);
    expect(refusal(text.slice(0, -20))).toMatch(/cut short/);
  });
});
