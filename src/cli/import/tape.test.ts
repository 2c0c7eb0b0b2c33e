import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFile, scratchFolder } from '../../../test/cli';
import { simulatedWav, type TapeSpec } from '../../../test/files/tape';

const wav = (spec: TapeSpec = {}) => simulatedWav({ sampleRateHz: 11_025, frames: 2, ...spec });

function imported(bytes: Uint8Array, ...flags: string[]) {
  const out = scratchFolder();
  const run = ionowave('import', scratchFile('rec.wav', bytes), '--out', out, ...flags);
  const read = (name: string) => readFileSync(join(out, name));
  const frames = () =>
    Papa.parse(String(read('soundings.csv')), { header: true, skipEmptyLines: true }).data.map(
      (row) => ({
        ...row,
        lines: decode(read(row.file)).width,
        frequency: JSON.parse(String(read(row.calibration))).frequency,
      }),
    );
  return { ...run, frames };
}

describe('ionowave import of a recording', () => {
  it('needs no flags, and leaves time and position empty with a warning', () => {
    const run = imported(wav());
    expect(run.status).toBe(0);
    expect(run.stderr).toMatch(/unconfirmed[^]*no --start[^]*position is missing/);
    expect(run.frames()).toMatchObject([
      { id: 'rec_001', time: '', lat: '', lines: 338 },
      { id: 'rec_002', time: '', lat: '', lines: 338 },
    ]);
  });

  it('takes the start time in its zone, the rate and the plan', () => {
    const flags = '--start 1988-05-31T21:06:30+04:00 --line-rate 40 --plan 1:1,200:10.95';
    const frames = imported(wav({ lineRateHz: 40, lines: 200 }), ...flags.split(' ')).frames();
    expect(frames[0].time).toBe('1988-05-31T17:06:30Z');
    expect(Date.parse(frames[1].time) - Date.parse(frames[0].time)).toBe(8000);
    expect(frames[1].frequency).toEqual([
      { px: 0.5, mhz: 1 },
      { px: 199.5, mhz: 10.95 },
    ]);
  });

  it('keeps a frame that the file cuts short, but gives it no frequencies', () => {
    const run = imported(wav().subarray(0, -40_000));
    expect(run.stderr).toMatch(/cut short[^]*rec_002: It has 25\d lines/);
    expect(run.frames().map(({ frequency }) => frequency.length)).toEqual([3, 0]);
  });

  it.each([
    [['--start', '1988-05-31 17:06:30'], 2, /needs its zone/],
    [['--start', '05/06/1988 17:06:30Z'], 2, /either way round/],
    [['--line-rate', 'fast'], 2, /from 10 to 200/],
    [['--plan', '1:2,9:1'], 2, /line:MHz/],
    [['--preset', 'isis-2'], 1, /rec\.wav: No transmitter pulses/],
    [['--channel', '2'], 1, /no channel 2/],
  ])('refuses %j', (flags, status, message) => {
    const run = imported(wav({ frames: 1 }), ...flags);
    expect([run.status, run.stderr]).toEqual([status, expect.stringMatching(message)]);
  });
});
