import { estimatePlaces } from '../../src/core/film/place/estimate';
import type { PlacedScan } from '../../src/core/film/place/fromOrbit';
import { stationsNumbered } from '../../src/core/film/stations';
import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS, type Sounding } from '../../src/core/inversion/sounding';
import { fieldPath, localField } from '../../src/core/models/fieldPath';
import { igrfAt, type Igrf } from '../../src/core/models/igrf';
import { rootMeanSquare } from '../../src/core/numerics/basics';
import { linearThrough } from '../../src/core/numerics/interpolate';
import { seededRandom } from '../../src/core/numerics/random';
import { predictTrace } from '../../src/core/physics/trace';
import { DAY_MS, type Place } from '../../src/core/place';
import { scaleIonogram } from '../../src/core/scaling/auto/scale';
import { measureResonances } from '../../src/core/scaling/spikes/measure';
import { topsideProfile } from '../../src/core/simulation/topsideShape';
import { ISIS_CLUES, ISIS_POSITION_FILES, isisPlaceErrors } from '../../test/reference/positions';
import { isisFrame, isisLabels } from '../../test/reference/spikes';
import { passOver, simulatedOrbit } from '../../test/simulated/orbits';
import type { Figure, Group } from './figure';

const DEPTH_KM = 400;

function igrfOf({ timeMs }: Place): Igrf {
  const igrf = igrfAt(timeMs);
  if (!igrf.ok) throw new Error(igrf.problem.code);
  return igrf.value;
}

function estimated(placed: PlacedScan) {
  if (!placed.ok) throw new Error(placed.problem.code);
  const { timeMs, latDeg, lonDeg, altKm, altSigmaKm, doubts } = placed.value;
  const [latSigmaDeg] = doubts.flatMap((doubt) =>
    'latSigmaDeg' in doubt ? doubt.latSigmaDeg : [],
  );
  return { place: { timeMs, latDeg, lonDeg, altKm }, altSigmaKm: altSigmaKm ?? NaN, latSigmaDeg };
}

/** NaN where the profile does not reach. */
async function fnBelow(sounding: Sounding): Promise<number> {
  const { profile } = await invertSounding(sounding, DEFAULT_SETTINGS);
  if (profile.length === 0) return NaN;
  const fnAt = linearThrough(
    profile.map((s) => s.heightKm),
    profile.map((s) => s.fnMhz),
  );
  return fnAt(sounding.place.altKm - DEPTH_KM);
}

/** An estimate against the truth. `fnPercent` is null where even the true place gives no profile. */
async function compare(sounding: Sounding, placed: PlacedScan) {
  const { place, altSigmaKm, latSigmaDeg } = estimated(placed);
  const [trueMhz, mhz] = [await fnBelow(sounding), await fnBelow({ ...sounding, place })];
  return {
    heightSigmas: Math.abs(place.altKm - sounding.place.altKm) / altSigmaKm,
    latDeg: place.latDeg - sounding.place.latDeg,
    latSigmaDeg,
    fnPercent: Number.isNaN(trueMhz) ? null : 100 * Math.abs(mhz / trueMhz - 1),
  };
}

function summary(
  what: string,
  all: Awaited<ReturnType<typeof compare>>[],
  mostPercent?: number,
): Figure[] {
  const fn = all.flatMap(({ fnPercent }) => fnPercent ?? []);
  const name = `${what}: fN ${DEPTH_KM} km below`;
  return [
    {
      name: `${what}: height, the worst of ${all.length}`,
      value: Math.max(...all.map((e) => e.heightSigmas)),
      unit: ' σ',
      atMost: 2,
    },
    {
      name: `${what}: latitude, RMS error`,
      value: rootMeanSquare(all.map((e) => e.latDeg)),
      unit: '°',
    },
    {
      name: `${what}: latitude, RMS stated`,
      value: rootMeanSquare(all.map((e) => e.latSigmaDeg)),
      unit: '°',
    },
    { name: `${name}, RMS`, value: rootMeanSquare(fn), unit: '%', atMost: 5 },
    {
      name: `${name}, the worst of ${fn.length}`,
      value: Math.max(...fn),
      unit: '%',
      atMost: mostPercent,
    },
  ];
}

export const positions: Group = {
  title: 'Positions of the real ISIS-2 pass',
  needsReferenceData: true,
  async measure() {
    const figures: Figure[] = [];
    for (const file of ISIS_POSITION_FILES) {
      const { deg, km } = await isisPlaceErrors(file, 'time');
      figures.push(
        { name: `\`${file}\`, the worst angle`, value: deg, unit: '°', atMost: 0.1 },
        { name: `\`${file}\`, the worst height`, value: km, unit: ' km', atMost: 2 },
      );
    }
    const soundings: Sounding[] = [];
    for (const label of isisLabels()) {
      const { image, calibration } = isisFrame(label);
      const { fh, fn } = measureResonances(image, calibration);
      const sounding = { place: label.place, fhSatMhz: fh?.mhz, fnSatMhz: fn?.mhz };
      const { points } = await scaleIonogram({ image, calibration, sounding });
      soundings.push({ ...sounding, points });
    }
    const placed = estimatePlaces(
      soundings.map(({ place, fhSatMhz }) => ({ ...ISIS_CLUES, timeMs: place.timeMs, fhSatMhz })),
    );
    const errors = await Promise.all(soundings.map((sounding, i) => compare(sounding, placed[i])));
    return [...figures, ...summary('With no orbit', errors, 5)];
  },
};

/** Resolute Bay, Tromsø, Winkfield, Ottawa, Fort Myers, Kano, Quito, Singapore, Santiago, Johannesburg, Woomera, Byrd. */
const STATIONS = [43, 25, 15, 50, 3, 53, 5, 48, 8, 16, 18, 51];
const FRAMES = 11;
const FH_NOISE = 0.007;

export const estimatedPlaces: Group = {
  title: 'Places estimated on simulated passes',
  async measure() {
    const { uniform, normal } = seededRandom(12);
    const errors = [];
    for (const sounder of ['alouette-1', 'isis-2'] as const) {
      for (const station of [...STATIONS, ...STATIONS]) {
        const startMs = Date.UTC(1971, 5);
        const orbit = simulatedOrbit(sounder, startMs);
        const whole = passOver(
          orbit,
          stationsNumbered(station, startMs)[0],
          startMs + 200 * uniform() * DAY_MS,
          FRAMES,
        );
        const pass = whole
          .slice(Math.floor(uniform() * (whole.length - FRAMES + 1)))
          .slice(0, FRAMES);
        const igrf = igrfOf(pass[0]);
        const scans = pass.map((place) => ({
          sounder,
          station,
          timeMs: place.timeMs,
          fhSatMhz: localField(igrf, place).fhMhz * (1 + FH_NOISE * normal()),
        }));
        const i = Math.floor(FRAMES * uniform());
        const shape = {
          foF2Mhz: 4 + 6 * uniform(),
          hmF2Km: 300,
          scaleHeightKm: 55,
          scaleHeightGrowth: 0.18,
        };
        const points = predictTrace(
          'X',
          fieldPath(igrf, pass[i]),
          topsideProfile(shape, pass[i].altKm),
          25,
        );
        errors.push(
          await compare(
            { place: pass[i], points, fhSatMhz: scans[i].fhSatMhz },
            estimatePlaces(scans)[i],
          ),
        );
      }
    }
    return summary('Simulated', errors);
  },
};
