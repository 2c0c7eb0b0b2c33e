/** Questions where the layer lies, and names the slips whose undoing would put it in its place. */
import { median } from '../../numerics/basics';
import { plasmaFrequencyMhz } from '../../physics/plasma';
import { isTopside, type EchoPoint } from '../../physics/trace';
import type { InversionProblem } from '../messages';
import { runMethod } from '../method';
import type { Solution } from '../solve';
import { LOWEST_PEAK_KM, PAPER_SETTINGS } from '../sounding';
import type { MethodOutcome, Topside } from '../topside';
import { depthKmAt, heightKmAt } from '../vertical';

/** For a date without IRI. */
const USUAL_PEAK_KM = 330;
/** Real peaks scatter about IRI's by 30 km, and only storms and the evening equator lift them more than this. */
const USUAL_MISS_KM = 120;
/** Seen from below, a peak lies about this far above the satellite. */
const USUAL_RISE_KM = 50;
/** A topside three times IRI's fN has nine times its density. Thin plasma varies more than that. */
const TOO_DENSE = { ratio: 3, leastMhz: 3 };
/** O⁺ has a greater scale height than this even at 400 K. */
const THINNEST_SCALE_KM = 45;
/** A figure too many, or a wrong first one. */
const MISTYPED_KM = 1000;
/** A fit that leaves out more than this share of its points explains nothing. */
const MOST_LEFT_OUT_SHARE = 0.2;

function expectedPeakKm({ iri, vertical }: Solution): number {
  const modelKm = iri?.hmF2Km ?? USUAL_PEAK_KM;
  return vertical.looks === 'up' ? Math.max(modelKm, vertical.originKm + USUAL_RISE_KM) : modelKm;
}

const isUsual = (solution: Solution, peakKm: number): boolean =>
  peakKm >= LOWEST_PEAK_KM && Math.abs(peakKm - expectedPeakKm(solution)) <= USUAL_MISS_KM;

/** Where the fit put the peak, even if it was refused for its height. */
const fittedPeakKm = ({ peak }: Topside): number | null =>
  peak.ok ? peak.value.hmF2Km : 'heightKm' in peak.problem ? peak.problem.heightKm : null;

/** `suits` says whether the profile's far end, now at `endKm`, would be plausible at some height. */
function slipsThatRaise(
  solution: Solution,
  endKm: number,
  suits: (heightKm: number) => boolean,
): InversionProblem[] {
  const { vertical, sounding } = solution;
  const { altKm } = sounding.place;
  const heightKm = heightKmAt(vertical, 2 * depthKmAt(vertical, endKm));
  const slips: InversionProblem[] = suits(heightKm) ? [{ code: 'depths_halved', heightKm }] : [];
  const excessKm = endKm - expectedPeakKm(solution);
  const typoKm = MISTYPED_KM * Math.round(excessKm / MISTYPED_KM);
  const isTypo = typoKm > 0 && suits(endKm - typoKm);
  if (isTypo || slips.length === 0) {
    const likelyKm = isTypo ? altKm - typoKm : Math.round((altKm - excessKm) / 10) * 10;
    slips.push({ code: 'height_mistyped', altKm, likelyKm });
  }
  return slips;
}

export function questionHeights(solution: Solution, topside: Topside): InversionProblem[] {
  const { iri, vertical } = solution;
  const { fn2, bottomKm } = topside.profile;
  const found: InversionProblem[] = [];
  const eFolds = Math.log(fn2(bottomKm) / fn2(0));
  if (vertical.looks === 'down' && bottomKm < THINNEST_SCALE_KM * eFolds) {
    found.push({ code: 'layer_too_thin', scaleKm: bottomKm / eFolds });
  }

  const peakKm = fittedPeakKm(topside);
  if (peakKm !== null && peakKm > expectedPeakKm(solution) + USUAL_MISS_KM) {
    if (topside.peak.ok) {
      found.push({
        code: 'peak_unlike_iri',
        heightKm: peakKm,
        iriKm: iri?.hmF2Km ?? USUAL_PEAK_KM,
      });
    }
    found.push(...slipsThatRaise(solution, peakKm, (heightKm) => isUsual(solution, heightKm)));
  } else if (peakKm === null && iri && vertical.looks === 'down') {
    const model = iri.profile();
    const fnMhz = Math.sqrt(fn2(bottomKm));
    const suits = (heightKm: number): boolean =>
      heightKm >= LOWEST_PEAK_KM &&
      fnMhz <=
        TOO_DENSE.ratio * plasmaFrequencyMhz(model.densityM3(Math.max(heightKm, iri.hmF2Km)));
    const heightKm = heightKmAt(vertical, bottomKm);
    if (fnMhz > TOO_DENSE.leastMhz && heightKm > iri.hmF2Km + USUAL_MISS_KM && !suits(heightKm)) {
      found.push({ code: 'dense_too_high', fnMhz, heightKm });
      found.push(...slipsThatRaise(solution, heightKm, suits));
    }
  }
  return found;
}

export const explainsMost = ({ used, leftOut }: Pick<MethodOutcome, 'used' | 'leftOut'>): boolean =>
  leftOut.size <= MOST_LEFT_OUT_SHARE * (used.size + leftOut.size);

/** Whether the numbers fall with frequency, as heights do and as depths seldom do. */
function fallOverall(points: readonly EchoPoint[]): boolean {
  const sorted = points
    .filter((point) => isTopside(point) && point.depthKm !== 0)
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz)
    .map(({ depthKm }) => depthKm);
  const third = Math.ceil(sorted.length / 3);
  return median(sorted.slice(-third)) < median(sorted.slice(0, third));
}

/**
 * For points that no profile explains: the slips whose undoing lets one. The trials take the
 * paper's method, which is quick and bends to nothing.
 */
export function slipsOfDepth(solution: Solution): InversionProblem[] {
  const { sounding, vertical } = solution;
  const { altKm } = sounding.place;
  const trial = (undo: (depthKm: number) => number): Topside | null => {
    const points = sounding.points.filter(isTopside).map((point) => ({
      ...point,
      depthKm: point.depthKm === 0 ? 0 : undo(point.depthKm),
    }));
    const outcome = runMethod({ ...sounding, points }, vertical, PAPER_SETTINGS);
    return outcome.topside.ok && explainsMost(outcome) ? outcome.topside.value : null;
  };
  const holdsPeak = (topside: Topside | null): boolean =>
    topside !== null && topside.peak.ok && isUsual(solution, topside.peak.value.hmF2Km);

  // A height that was rounded to the km must still give the cut-off its depth of 0.
  const asHeights = trial((heightKm) => (Math.abs(altKm - heightKm) < 1 ? 0 : altKm - heightKm));
  if (holdsPeak(asHeights) || (asHeights && fallOverall(sounding.points)))
    return [{ code: 'depths_as_heights' }];
  return holdsPeak(trial((depthKm) => depthKm / 2)) ? [{ code: 'depths_doubled' }] : [];
}
