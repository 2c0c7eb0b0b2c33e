import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFile, scratchFolder } from '../../../test/cli';
import { hasReferenceData, referencePath, referenceRows } from '../../../test/reference/data';
import { passOffIri } from '../../../test/simulated/archive';
import { orbitPass } from '../../../test/simulated/passes';
import { median } from '../../core/numerics/basics';
import { isoTime } from '../../core/place';

const HEADER = 'id,time,lat,lon,alt_km';
const placeCells = (id, { timeMs, latDeg, lonDeg, altKm }) => [
  id,
  isoTime(timeMs),
  latDeg,
  lonDeg,
  altKm,
];

const linesOf = (day: string, value: (i: number) => unknown) =>
  orbitPass({ count: 30, start: `1988-05-${day}T17:06:30Z` }).map(({ id, place }, i) =>
    [...placeCells(day + id, place), value(i)].join(),
  );
const tableOf = (lines: string[], more = '') =>
  scratchFile('s.csv', [`${HEADER},foF2_mhz${more}`, ...lines].join('\n'));

function expectSame(row, alone) {
  const [{ amplitude, wavelength_km }] = alone.harmonics;
  const { verdict, false_alarm_probability } = alone;
  expect(row).toMatchObject({ amplitude, wavelength_km, verdict, false_alarm_probability });
}

describe('ionowave passes', () => {
  const [empty, wavy] = [
    linesOf('20', () => ''),
    linesOf('21', (i) => 8 + 0.4 * Math.cos(i) + 0.03 * Math.sin(i * i)),
  ];

  it('joins a pass that lies in two tables, and numbers passes as waves --pass does', () => {
    const { passes, waves } = ionowave(
      'passes',
      tableOf(wavy.slice(12)),
      tableOf([...wavy.slice(0, 12), ...empty]),
      '--json',
    ).json();
    expect(passes).toMatchObject([
      {
        pass: 1,
        soundings: 30,
        values: 0,
        verdict: null,
        message: expect.stringContaining('Too few points'),
      },
      { pass: 2, start: '1988-05-21T17:06:30Z', soundings: 30, verdict: 'real', significant: true },
    ]);
    expect(waves).toMatchObject({ tested: 1, significant: 1 });
    const both = ['waves', tableOf([...wavy, ...empty]), '--column', 'foF2_mhz'];
    expectSame(passes[1], ionowave(...both, '--pass', '2', '--json').json());
    expect(ionowave(...both, '--pass', '3')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('holds 2'),
    });
  });

  it('is named by waves, when that fits several passes as one', () => {
    const table = tableOf([...wavy.slice(0, 2), ...linesOf('22', () => 7).slice(0, 2)]);
    expect(ionowave('waves', table, '--column', 'foF2_mhz').stderr).toMatch(
      /holds 2 passes.*--pass.*ionowave passes/,
    );
  });

  it('follows the passes that the app’s user has made', () => {
    const lines = empty.map((line, i) => `${line},${i < 10 ? 'north' : 'south'},1.0`);
    const { passes } = ionowave(
      'passes',
      tableOf(lines, ',pass,ionowave_version'),
      '--json',
    ).json();
    expect(passes.map(({ soundings }) => soundings)).toEqual([10, 20]);
  });

  it('recovers a planted error of IRI from imported profiles', async () => {
    const planted = { scale: 1.3, growth: 0.2, count: 4 };
    const profiles = [
      ...(await passOffIri({ ...planted, day: 0 })),
      ...(await passOffIri({ ...planted, day: 1 })),
    ];
    const rows = profiles.flatMap(({ id, place, peak, profile }) =>
      profile.map(({ heightKm, fnMhz }) =>
        [...placeCells(id, place), peak.foF2Mhz, peak.hmF2Km, heightKm, fnMhz].join(),
      ),
    );
    const out = scratchFolder();
    ionowave(
      'import',
      scratchFile('p.csv', [`${HEADER},foF2_mhz,hmF2_km,h_km,fn_mhz`, ...rows].join('\n')),
      '--out',
      out,
    );
    expect(
      ionowave('passes', join(out, 'series.csv'), '--out', out, '--bins', '200,90,24').status,
    ).toBe(0);
    const fits = referenceRows(join(out, 'topside.csv'));
    expect(fits).toHaveLength(8);
    expect(median(fits.map((fit) => fit.h0_km / fit.iri_h0_km))).toBeCloseTo(1.3, 2);
    expect(median(fits.map(({ g }) => g))).toBeCloseTo(0.2, 2);
    const top = referenceRows(join(out, 'iri-bias.csv')).at(-1);
    expect(top).toMatchObject({ h_from_km: 800, soundings: 8, passes: 2 });
    expect(top.ne_over_iri).toBeGreaterThan(3);
  });

  it.skipIf(!hasReferenceData)(
    'gives the six real ISIS-1 passes as waves does, from one table',
    { timeout: 120_000 },
    () => {
      const folder = referencePath('real/isis1-series');
      const paths = readdirSync(folder).map((name) => join(folder, name));
      const joined = join(scratchFolder(), 'all.csv');
      writeFileSync(
        joined,
        paths
          .toReversed()
          .map((path) => readFileSync(path, 'utf8'))
          .join('\n'),
      );
      const { passes } = ionowave('passes', joined, '--json').json();
      expect(passes).toHaveLength(6);
      // This one turns near the pole.
      expectSame(passes[4], ionowave('waves', paths[4], '--column', 'foF2_mhz', '--json').json());
    },
  );
});
