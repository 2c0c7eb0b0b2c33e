/** The plasma under the peak, as ground echoes give it and as IRI has it. */
import type { Iri } from '../models/iri';
import { integrate } from '../numerics/integrate';
import { slabKm, type Bottomside } from '../physics/ground';
import { densityM3 } from '../physics/plasma';
import { BASE_HEIGHT_KM } from './sounding';
import type { Peak, Topside } from './topside';

/** A TEC unit is 10¹⁶ m⁻², and a km is 10³ m. */
const TECU_PER_M3_KM = 1e-13;
/** A content that is less certain than this share of itself is the prior's, not the echoes'. */
const VAGUEST_CONTENT = 0.25;
/** For a date without IRI. */
const USUAL_BOTTOMSIDE: Bottomside = { widthKm: 80, floorShare: 0.1 };
const NARROWEST_KM = 20;
const HIGHEST_FLOOR = 0.5;

/** The electron content from 100 km up to the peak. */
export interface BottomsideContent {
  /** As the ground echoes give it. */
  contentTecu: number;
  contentSigmaTecu: number;
  /** Of IRI pinned to the same peak. Null for a date without IRI. */
  iriContentTecu: number | null;
}

function iriSlabKm(iri: Iri, peak: Peak): number {
  const profile = iri.profile(peak);
  const share = (heightKm: number): number => profile.densityM3(heightKm) / densityM3(peak.foF2Mhz);
  return integrate(share, BASE_HEIGHT_KM, peak.hmF2Km, 0.05);
}

/** The two numbers that give IRI's content, with its E layer for the floor. */
export function modelledBottomside(iri: Iri | null, peak: Peak): Bottomside {
  if (!iri) return USUAL_BOTTOMSIDE;
  const floorShare = Math.min(HIGHEST_FLOOR, (iri.foEMhz / peak.foF2Mhz) ** 2);
  const overFloorKm = iriSlabKm(iri, peak) - floorShare * (peak.hmF2Km - BASE_HEIGHT_KM);
  const widthKm = (2 * overFloorKm) / Math.sqrt(Math.PI) / (1 - floorShare);
  return { widthKm: Math.max(NARROWEST_KM, widthKm), floorShare };
}

/** Null unless there are enough ground echoes. */
export function contentOf({ peak, ground }: Topside, iri: Iri | null): BottomsideContent | null {
  if (!peak.ok || !ground || ground.contentShare > VAGUEST_CONTENT) return null;
  const tecuPerKm = TECU_PER_M3_KM * densityM3(peak.value.foF2Mhz);
  const contentTecu = tecuPerKm * slabKm(ground.bottomside, peak.value.hmF2Km - BASE_HEIGHT_KM);
  return {
    contentTecu,
    contentSigmaTecu: contentTecu * ground.contentShare,
    iriContentTecu: iri && tecuPerKm * iriSlabKm(iri, peak.value),
  };
}
