import { produce } from 'immer';
import { expect, test } from 'vitest';
import { loadIri } from '../../core/models/iri';
import { multiplesOf } from '../../core/numerics/basics';
import { isoTime } from '../../core/place';
import { compareWithIri } from '../../core/refine/compare';
import { sectionGrid } from '../../core/section/grid';
import { buildSection } from '../../core/section/section';
import { entriesOf, passesOf } from '../derived/passes';
import { modelledProfiles } from '../derived/refine';
import { sectionSoundings } from '../derived/series';
import { emptyProject } from '../document';
import { biasRows } from '../export/passes';
import { mergeFiles } from './merge';
import { readFile } from './read';

/** Three soundings of a climbing satellite, round local midnight, with 1.5 times IRI's density. */
async function table(day: number) {
  const lines = ['id,time,lat,lon,alt_km,h_km,ne_m3'];
  for (const i of [0, 1, 2]) {
    const timeMs = Date.UTC(1988, 4, day, 23, 59, 20 + 30 * i);
    const place = { timeMs, latDeg: 40 + 2 * i, lonDeg: 0, altKm: 700 + 50 * i };
    const iri = (await loadIri(place, { map: 'ursi' })).value.profile();
    for (const heightKm of multiplesOf(10, 500, place.altKm)) {
      const where = [isoTime(timeMs), place.latDeg, 0, place.altKm];
      lines.push([`s${i}`, ...where, heightKm, 1.5 * iri.densityM3(heightKm)].join());
    }
  }
  return readFile(new File([lines.join('\n')], 'ready.csv'), 'ready.csv');
}

const opened = (project, files, keepsBoth = false) =>
  produce(project, (draft) => void mergeFiles(draft, files, undefined, keepsBoth));

const project = opened(emptyProject(), await table(1));
const pass = entriesOf(project).map((entry) => ({ entry, inversion: null }));

test('ready profiles have no peak, and reach the section up to their own heights', async () => {
  const section = async (ownHeights: boolean) =>
    (await buildSection(sectionSoundings(pass), { map: 'ursi', ownHeights })).value;
  expect((await section(false)).heightsKm.at(-1)).toBe(700);
  const { heightsKm, columns } = await section(true);
  expect(heightsKm.at(-1)).toBe(800);
  expect(columns.map(({ hmF2Km }) => hmF2Km)).toEqual([null, null, null]);
  expect(columns.map(({ percentOfIri }) => percentOfIri.at(-1))).toEqual([
    null,
    null,
    expect.closeTo(150, 1),
  ]);
});

test('local time as the section’s abscissa runs on through midnight', async () => {
  const section = (await buildSection(sectionSoundings(pass), { map: 'ursi' })).value;
  const seconds = sectionGrid(section, 'localTime').value.x.map((hours) => 3600 * (hours - 24));
  expect(seconds.map(Math.round)).toEqual([-40, -10, 20]);
});

test('they give IRI’s error, with one bin for each height whatever the local time', async () => {
  const compared = await Promise.all(modelledProfiles(pass).map((p) => compareWithIri(p, 'ursi')));
  const rows = biasRows([compared], 'heightKm');
  expect(rows.map(({ from, free }) => [from.heightKm, free.soundings])).toEqual([
    [500, 3],
    [600, 3],
    [700, 3],
    [800, 1],
  ]);
  for (const { free } of rows) expect(free.ratio).toBeCloseTo(1.5, 3);
});

test('another pass with the same ids can be added beside the first', async () => {
  const both = opened(project, await table(5), true);
  expect(passesOf(both).map(({ entries }) => entries.length)).toEqual([3, 3]);
  expect(both.frames.slice(0, 3)).toEqual(project.frames);
});
