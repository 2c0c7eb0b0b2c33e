import { densityM3 } from '../../physics/plasma';
import { ok, type Result } from '../../result';
import type { ModelProblem } from '../messages';
import { bottomside, type LowerLayers } from './bottomside';
import { calendarAt } from './calendar';
import { belowEPeak, eCriticalMhz, HME_KM } from './eLayer';
import { probableF1 } from './f1Layer';
import { bottomsideShape } from './f2Bottomside';
import { freePeak, type F2Peak } from './f2Peak';
import { loadMonthMaps } from './monthMaps';
import { siteAt, type Site } from './site';
import { indicesBetween, monthlyIndices } from './solarIndices';
import { mix } from './steps';
import { sunAt, type Sun } from './sun';
import { peakScaleKmOf, topside } from './topside';
import type { IriMap, SolarIndices } from './types';
import { valleyShape } from './valley';
import { FOF2_SHAPE, M3000_SHAPE, mapReader } from './worldMap';

export interface IriProfile extends F2Peak {
  /** The topside's scale height at the peak. */
  peakScaleKm: number;
  /** Valid from 100 km up. */
  densityM3(heightKm: number): number;
}

/** IRI-2007 at one time and place. Its foF2 and hmF2 are the free model's. */
export interface Iri extends F2Peak {
  foEMhz: number;
  indices: SolarIndices;
  warnings: ModelProblem[];
  /** The profile through a measured peak; whatever is not pinned stays the free model's. */
  profile(pin?: { foF2Mhz?: number; hmF2Km?: number }): IriProfile;
}

function assemble(
  site: Site,
  sun: Sun,
  indices: SolarIndices,
  maps: { foF2Mhz: number; m3000: number },
): Iri {
  const { rz12, firstForecastMonth } = indices;
  const foEMhz = eCriticalMhz(site, sun, rz12);
  const free = freePeak(maps, foEMhz, site, rz12);
  const belowE = belowEPeak(site, sun, rz12, foEMhz);
  const layers: LowerLayers = {
    nmEM3: densityM3(foEMhz),
    valley: valleyShape(site, sun),
    f1: probableF1(site, sun, rz12),
    f2: bottomsideShape(site, sun, rz12),
  };
  return {
    foF2Mhz: free.foF2Mhz,
    hmF2Km: free.hmF2Km,
    foEMhz,
    indices,
    warnings: firstForecastMonth ? [{ code: 'indices_forecast', firstForecastMonth }] : [],
    profile({ foF2Mhz = free.foF2Mhz, hmF2Km = free.hmF2Km } = {}) {
      const peak = { foF2Mhz, hmF2Km };
      const peakScaleKm = peakScaleKmOf(peak, maps.m3000, rz12);
      const above = topside(peak, peakScaleKm);
      const below = bottomside(layers, peak);
      return {
        foF2Mhz,
        hmF2Km,
        peakScaleKm,
        densityM3(heightKm) {
          if (heightKm >= hmF2Km) return above(heightKm);
          return heightKm >= HME_KM ? below(heightKm) : belowE(heightKm);
        },
      };
    },
  };
}

/** Loads the two months' maps that the date needs. Given indices replace the recorded ones. */
export async function loadIri(
  place: { timeMs: number; latDeg: number; lonDeg: number },
  options: { map?: IriMap; indices?: SolarIndices } = {},
): Promise<Result<Iri, ModelProblem>> {
  const { map = 'ursi', indices: given } = options;
  const site = siteAt(place.timeMs, place.latDeg, place.lonDeg);
  if (!site.ok) return site;
  const calendar = calendarAt(place.timeMs);
  const monthly = given ? ok([given, given]) : monthlyIndices(place.timeMs, calendar);
  if (!monthly.ok) return monthly;
  const monthMaps = await Promise.all(calendar.months.map(loadMonthMaps));

  const onDate = (ofMonth: (i: number) => number) =>
    mix(ofMonth(0), ofMonth(1), calendar.laterShare);
  const readFoF2 = mapReader(FOF2_SHAPE, site.value, calendar.utHours);
  const readM3000 = mapReader(M3000_SHAPE, site.value, calendar.utHours);
  const indices = given ?? indicesBetween(monthly.value, calendar);
  return ok(
    assemble(site.value, sunAt(site.value, calendar), indices, {
      foF2Mhz: onDate((i) => readFoF2(monthMaps[i][map], monthly.value[i].ig12)),
      m3000: onDate((i) => readM3000(monthMaps[i].m3000, monthly.value[i].rz12)),
    }),
  );
}
