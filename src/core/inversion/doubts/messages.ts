import { fixed, km, mhz } from '../../language/numbers';
import { t } from '../../language/translate';
import type { Catalogue } from '../../problem';

export interface Heights {
  lowKm: number;
  highKm: number;
}

const worded = ({ lowKm, highKm }: Heights) => ({ low: km(lowKm), high: km(highKm) });

export const doubtMessages = {
  peak_unlike_iri: (p: { heightKm: number; iriKm: number }) =>
    t('The peak at {height} lies far from IRI’s, at {iri}. That is rare, but possible.', {
      height: km(p.heightKm),
      iri: km(p.iriKm),
    }),
  dense_too_high: (p: { fnMhz: number; heightKm: number }) =>
    t('fN reaches {fn} at {height}, far more than is usual at that height.', {
      fn: mhz(p.fnMhz, 1),
      height: km(p.heightKm),
    }),
  layer_too_thin: ({ scaleKm }: { scaleKm: number }) =>
    t('The density changes by a factor of e in each {scale}, which is too fast for a topside.', {
      scale: km(scaleKm),
    }),
  depths_halved: ({ heightKm }: { heightKm: number }) =>
    t(
      'The depths may be halved by a wrong range marker: doubled, they bring the profile down to {height}. Check the depth scale.',
      { height: km(heightKm) },
    ),
  depths_doubled: () =>
    t(
      'The depths may be doubled by a wrong range marker, or be the path there and back. Check the depth scale.',
    ),
  depths_in_ms: ({ deepestKm }: { deepestKm: number }) =>
    t(
      'No echo is deeper than {depth}, which no ionosphere gives. The depths may be delays in ms: each ms is 150 km.',
      { depth: km(deepestKm, 1) },
    ),
  depths_as_heights: () =>
    t(
      'The depths may be given as heights above the ground: the points fit a profile only when taken so. Depth is counted down from the satellite.',
    ),
  height_mistyped: (p: { altKm: number; likelyKm: number }) =>
    t('The satellite’s height, {height}, may be mistyped: about {likely} would suit the traces.', {
      height: km(p.altKm),
      likely: km(p.likelyKm),
    }),
  off_orbit: (p: Heights & { sounder: string; latDeg: number }) =>
    t(
      '{sounder} flew between {low} and {high}, and up to latitude {latitude}°. The height or the latitude may be mistyped.',
      { ...worded(p), sounder: t(p.sounder), latitude: fixed(p.latDeg, 0) },
    ),
  dip_in_radians: (p: { dipDeg: number; igrfDeg: number }) =>
    t('The dip, {dip}, may be in radians: IGRF gives {igrf}° there. Give it in degrees.', {
      dip: fixed(p.dipDeg, 2),
      igrf: fixed(p.igrfDeg, 1),
    }),
  dip_unlike_igrf: (p: { dipDeg: number; igrfDeg: number }) =>
    t('The dip is set to {dip}°, but IGRF gives {igrf}° there. Check the dip and the position.', {
      dip: fixed(p.dipDeg, 1),
      igrf: fixed(p.igrfDeg, 1),
    }),
  traces_disagree: (p: { missKm: number; scatterKm: number }) =>
    t(
      'The O and X traces disagree: the O/X check is {miss}, on points that scatter by {scatter}. Check the modes, the two scales, fH and the dip.',
      { miss: km(p.missKm), scatter: km(p.scatterKm) },
    ),
  wide_gap: (p: Heights) =>
    t(
      'No echo comes from between {low} and {high}. That part of the profile is a guess, and the heights beyond it rest on that guess.',
      worded(p),
    ),
  content_unlike_iri: (p: { contentTecu: number; iriTecu: number }) =>
    t('The ground echoes give {content} TECU below the peak, where the modelled part has {iri}.', {
      content: fixed(p.contentTecu, 1),
      iri: fixed(p.iriTecu, 1),
    }),
  other_solution: (p: { foF2Mhz: number; hmF2Km: number }) =>
    t('If the echoes come from above, foF2 is {foF2} and hmF2 is {hmF2}.', {
      foF2: mhz(p.foF2Mhz, 2),
      hmF2: km(p.hmF2Km),
    }),
  position_estimated: () =>
    t('The satellite’s position is an estimate, and any error in its height is in every height.'),
} satisfies Catalogue;
