import { describe, expect, it } from 'vitest';
import { hasReferenceData, referenceRows } from '../../../../test/reference/data';
import { ISIS_CLUES } from '../../../../test/reference/positions';
import { isisLabels } from '../../../../test/reference/spikes';
import { elementSet, passOver, simulatedOrbit } from '../../../../test/simulated/orbits';
import { localField } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import { readElementSets } from '../../models/orbit/tleLines';
import { DAY_MS } from '../../place';
import { elevationDeg, stationsNumbered } from '../stations';
import { estimatePlaces, expectedFhNear } from './estimate';
import { placeScans, settleYearBase } from './fromOrbit';
import { describePlaceProblem } from './messages';
import { arcDeg } from './tracks';

const START = Date.UTC(1962, 11, 4);
const names = (number, ...date) =>
  stationsNumbered(number, Date.UTC(...date)).map(({ name }) => name);
const fieldAt = (place) => localField(igrfAt(place.timeMs).value, place);
const orbit = simulatedOrbit('alouette-1', START);
const passOf = (station) => passOver(orbit, stationsNumbered(station, START)[0], START, 20);
const scansOf = (pass, station) =>
  pass.map((place) => ({
    timeMs: place.timeMs,
    station,
    sounder: 'alouette-1',
    fhSatMhz: fieldAt(place).fhMhz,
  }));

describe('stations', () => {
  it('follows the changes of number', () => {
    expect([names(3, 1965, 5, 30), names(3, 1965, 6, 1)]).toEqual([['Ottawa'], ['Fort Myers']]);
    expect([names(18, 1963, 3, 24), names(18, 1963, 3, 25), names(18, 1966, 0)]).toEqual([
      [],
      ['Winkfield'],
      ['Woomera'],
    ]);
    expect(names(8, 1963, 0)).toEqual(['Antofagasta', 'Santiago']);
  });

  it('puts the horizon where geometry does', () => {
    const horizonDeg = (Math.acos(6378.137 / 7378.137) * 180) / Math.PI;
    const from = (lonDeg) =>
      elevationDeg({ latDeg: 0, lonDeg: 0 }, { latDeg: 0, lonDeg, altKm: 1000, timeMs: 0 });
    expect([from(0), from(horizonDeg)]).toEqual([expect.closeTo(90, 3), expect.closeTo(0, 6)]);
  });

  it.skipIf(!hasReferenceData)('agrees with the archive’s list', () => {
    for (const { name, lat, lon, number_from_1965_07: number } of referenceRows('stations.csv'))
      if (number)
        expect(stationsNumbered(number, Date.UTC(1970, 0))).toEqual([
          { name, latDeg: lat, lonDeg: lon },
        ]);
  });
});

describe('with an orbit', () => {
  const sourceOf = (...sets) => ({ kind: 'tle', ...readElementSets(sets.join('\n')).value });
  const scans = scansOf(passOf(3), 3);
  const twoYearsMs = Date.UTC(1964, 11, 3) - START;

  it('doubts a place that the station cannot see', () => {
    const [seen, unseen] = placeScans(sourceOf(elementSet('alouette-1', START)), [
      scans[0],
      { ...scans[0], station: 12 },
    ]);
    expect(seen.value.doubts).toEqual([]);
    expect(describePlaceProblem(unseen.value.doubts[0])).toMatch(
      /\d+° below the horizon of Woomera/,
    );
  });

  it('settles the year, unless the orbit bears out both or neither', () => {
    const later = (ms) => (base) =>
      scans.map((scan) => ({
        ...scan,
        timeMs: scan.timeMs + ((base - 1960) / 2) * twoYearsMs + ms,
      }));
    const [first, second] = [
      elementSet('alouette-1', START),
      elementSet('alouette-1', START + twoYearsMs, 180),
    ];
    expect(settleYearBase(sourceOf(first, second), later(0))).toBe(1960);
    expect(settleYearBase(sourceOf(first), later(-twoYearsMs))).toBe(1962);
    expect(settleYearBase(sourceOf(first), () => scans)).toBeNull();
    expect(settleYearBase(sourceOf(first), later(3_000_000))).toBeNull();
    expect(settleYearBase(sourceOf(first), later(100 * DAY_MS))).toBeNull();
  });
});

describe('estimatePlaces', () => {
  it.each([1, 3, 7, 12])(
    'gives station %i’s pass one track, with its field and height',
    (station) => {
      const pass = passOf(station);
      const scans = scansOf(pass, station).map((scan, i) => ({
        ...scan,
        fhSatMhz: [scan.fhSatMhz, null][i % 2],
      }));
      // One spike is wrong, and the roll runs backward.
      const placed = estimatePlaces(
        scans.with(2, { ...scans[2], fhSatMhz: 0.3 }).reverse(),
      ).reverse();
      placed.forEach(({ value }, i) => {
        expect(value).toMatchObject({
          timeMs: pass[i].timeMs,
          positionSource: 'station',
          doubts: [{ code: 'place_estimated' }],
        });
        expect(Math.abs(value.altKm - pass[i].altKm)).toBeLessThan(2 * value.altSigmaKm);
        expect(Math.abs(fieldAt(value).fhMhz / fieldAt(pass[i]).fhMhz - 1)).toBeLessThan(0.04);
        if (i > 0)
          expect(arcDeg(value, placed[i - 1].value)).toBeCloseTo(arcDeg(pass[i], pass[i - 1]), 1);
      });
      const hint = expectedFhNear(scans[0]);
      expect(Math.abs(scans[0].fhSatMhz - hint.mhz)).toBeLessThan(3 * hint.sigmaMhz);
    },
  );

  const scan = { timeMs: START, station: 3, sounder: 'alouette-1' };

  it('says when the field too is a guess', () => {
    const [{ value }] = estimatePlaces([scan]);
    // A polar orbit's tracks crowd together poleward, so their middle is north of Ottawa.
    expect(value.latDeg - 45.4).toBeGreaterThan(0);
    expect(arcDeg(value, stationsNumbered(3, START)[0])).toBeLessThan(8);
    expect(value.doubts.map(({ code }) => code)).toEqual(['place_estimated', 'field_estimated']);
  });

  it.each([
    [{ timeMs: null }, /no time/],
    [{ station: null }, /no station/],
    [{ station: 77 }, /number 77 on 1962-12-04/],
    [{ sounder: null }, /sounder is not known/],
    [{ sounder: 'isis-1' }, /between 578.km and 3526.km/],
    [{ fhSatMhz: 0.45 }, /No pass in view of Ottawa/],
  ])('refuses %j', (change, sentence) => {
    expect(describePlaceProblem(estimatePlaces([{ ...scan, ...change }])[0].problem)).toMatch(
      sentence,
    );
  });

  it.skipIf(!hasReferenceData)('has the real ISIS-2 pass’s height within two sigma', () => {
    const labels = isisLabels();
    const scans = labels.map(({ place, fhMhz }) => ({
      ...ISIS_CLUES,
      timeMs: place.timeMs,
      fhSatMhz: fhMhz,
    }));
    estimatePlaces(scans).forEach(({ value }, i) => {
      expect(Math.abs(value.altKm - labels[i].place.altKm)).toBeLessThan(2 * value.altSigmaKm);
      expect(Math.abs(fieldAt(value).dipDeg - fieldAt(labels[i].place).dipDeg)).toBeLessThan(5);
    });
  });
});
