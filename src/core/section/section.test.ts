import { describe, expect, it } from 'vitest';
import { orbitPass } from '../../../test/simulated/passes';
import { sampleIri, tableHeightsKm } from '../inversion/profile';
import { loadIri } from '../models/iri';
import { stepsOf } from './course';
import { sectionGrid } from './grid';
import { buildSection } from './section';
import { SECTION_ABSCISSAS } from './types';

/** Soundings whose fN is 1.1 times IRI's, measured from 300 km up. */
const inverted = (pass) =>
  Promise.all(
    pass.map(async (sounding) => {
      const iri = (await loadIri(sounding.place)).value.profile();
      const profile = sampleIri(iri, tableHeightsKm(sounding.place.altKm)).map((sample) => ({
        ...sample,
        fnMhz: 1.1 * sample.fnMhz,
        source: sample.heightKm < 300 ? 'iri' : 'measured',
      }));
      const peak = { foF2Mhz: 1.1 * iri.foF2Mhz, hmF2Km: 295 };
      return { ...sounding, inversion: { status: 'ok', peak, profile } };
    }),
  );
const sectionOf = async (soundings) => (await buildSection(soundings, { map: 'ursi' })).value;

describe('the table', () => {
  it('runs from 100 km to the lowest satellite, and compares N with IRI', async () => {
    const pass = orbitPass({ count: 4 });
    pass[2].place.altKm = 875;
    const soundings = await inverted(pass);
    const { heightsKm, columns } = await sectionOf(soundings.toReversed());
    expect([heightsKm[0], heightsKm.at(-1), heightsKm.length]).toEqual([100, 870, 78]);
    expect(columns[1]).toMatchObject({ id: 's1', ...soundings[1].inversion.peak });
    expect(columns[1].fnMhz[30]).toBe(soundings[1].inversion.profile[30].fnMhz);
    expect(columns[1].modelled).toEqual(heightsKm.map((heightKm) => heightKm < 300));
    expect(columns[1].percentOfIri).toEqual(heightsKm.map(() => expect.closeTo(121, 9)));
  });

  it('rises above a satellite that looks up', async () => {
    const soundings = (await inverted(orbitPass({ count: 2 }))).map(({ id, place, inversion }) => {
      const profile = inversion.profile.filter(
        ({ heightKm }) => heightKm >= 350 && heightKm <= 460,
      );
      return {
        id,
        place: { ...place, altKm: 350 },
        inversion: { ...inversion, profile, looks: 'up' },
      };
    });
    const { heightsKm, columns } = await sectionOf(soundings);
    expect(heightsKm.at(-1)).toBe(460);
    expect(columns[0].fnMhz.filter(Boolean)).toHaveLength(12);
  });

  it('has only the measured heights of a trace with no peak', async () => {
    const soundings = await inverted(orbitPass({ count: 2 }));
    const profile = soundings[0].inversion.profile.filter((sample) => sample.heightKm >= 500);
    soundings[0].inversion = { status: 'no_peak', peak: null, profile };
    const [column] = (await sectionOf(soundings)).columns;
    expect(column).toMatchObject({ status: 'no_peak', foF2Mhz: null, hmF2Km: null });
    expect(column.fnMhz.findIndex((fnMhz) => fnMhz !== null)).toBe(40);
    expect(column.modelled).not.toContain(true);
  });

  it('warns of two passes, and of a date that IRI does not have', async () => {
    const soundings = await inverted(orbitPass({ count: 2 }));
    soundings[1].place.timeMs = Date.parse('2028-01-01');
    const { warnings, columns } = await sectionOf(soundings);
    expect(warnings.map((warning) => warning.code)).toEqual(['several_passes', 'no_iri']);
    expect(columns[1].percentOfIri[30]).toBeNull();
  });
});

describe('the grid', () => {
  it.each(SECTION_ABSCISSAS)(
    'ascends in %s on a southward pass, and bridges no gap',
    async (abscissa) => {
      const all = await inverted(orbitPass({ count: 16, startDeg: 125 }));
      all[2].inversion = null;
      all[10].inversion = { status: 'failed', peak: null, profile: [] };
      const section = await sectionOf(all.filter((_, i) => ![5, 11, 12, 13].includes(i)));
      const grid = sectionGrid(section, abscissa).value;
      const inFlight = (list) => (abscissa.endsWith('lat') ? list.toReversed() : list);

      expect(Math.min(...stepsOf(grid.x))).toBeGreaterThan(0);
      const drawn = inFlight(grid.fnMhz[30]).map((fnMhz) => (fnMhz === null ? '.' : '#'));
      expect(drawn.join('')).toBe('##.##.####...##');
      expect(grid.foF2Mhz[grid.ids.indexOf('s7')]).toBe(all[7].inversion.peak.foF2Mhz);
      const idAt = (x) => grid.ids[grid.x.indexOf(x)];
      expect(
        inFlight(grid.gaps).map((g) => [...inFlight([g.fromX, g.toX]).map(idAt), g.ids, g.missing]),
      ).toEqual([
        ['s1', 's3', ['s2'], 0],
        ['s4', 's6', [], 1],
        ['s9', 's14', ['s10'], 3],
      ]);
    },
  );

  it('refuses a latitude that turns, but not distance or time', async () => {
    const section = await sectionOf(await inverted(orbitPass({ startDeg: 75, count: 80 })));
    const codes = SECTION_ABSCISSAS.map((abscissa) => sectionGrid(section, abscissa).problem?.code);
    expect(codes).toEqual(['pass_turns', 'pass_turns', undefined, undefined]);
  });

  it('goes on once one of two soundings at one time is left out', async () => {
    const [a, b, c] = await inverted(orbitPass({ count: 3 }));
    const twin = {
      ...c,
      id: 'twin',
      place: { ...c.place, timeMs: b.place.timeMs },
      inversion: null,
    };
    expect(await sectionOf([a, twin, b, c])).toEqual(await sectionOf([a, b, c]));
    const { ids } = sectionGrid(
      await sectionOf([a, twin, { ...b, inversion: null }]),
      'time',
    ).value;
    expect(ids).toEqual(['s0', 'twin']);
  });

  it('has time alone for estimated places, however they are known to be', async () => {
    const [a, b] = await inverted(orbitPass({ count: 2 }));
    const flagged = { inversion: { ...b.inversion, flags: ['position_estimated'] } };
    for (const mark of [{ estimated: true }, flagged]) {
      const place = { ...a.place, timeMs: b.place.timeMs };
      const section = await sectionOf([a, { ...b, place, ...mark }]);
      expect(section.warnings).toEqual([{ code: 'positions_estimated' }]);
      expect(sectionGrid(section, 'mlat').value).toMatchObject({
        abscissa: 'time',
        estimated: true,
      });
    }
  });

  it('refuses one sounding, or two at one time or place', async () => {
    const [a, b, c] = await inverted(orbitPass({ count: 3 }));
    const problemOf = async (soundings) => sectionGrid(await sectionOf(soundings), 'mlat').problem;
    const moved = (place) => ({ ...b, place: { ...b.place, ...place } });
    expect(await problemOf([a])).toEqual({ code: 'one_sounding' });
    expect(await problemOf([a, moved({ timeMs: a.place.timeMs }), c])).toMatchObject({
      code: 'same_time',
      ids: ['s0', 's1'],
    });
    const { latDeg, lonDeg } = a.place;
    expect((await problemOf([a, moved({ latDeg, lonDeg }), c])).code).toBe('same_position');
  });
});
