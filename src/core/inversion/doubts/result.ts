/** Questions a solution as a careful operator would. It changes no number. */
import type { BottomsideContent } from '../bottomside';
import { gapsOf } from '../gaps';
import type { InversionProblem } from '../messages';
import type { Solution } from '../solve';
import type { Topside, TraceCheck } from '../topside';
import { heightKmAt } from '../vertical';
import { questionGiven } from './given';
import { explainsMost, questionHeights, slipsOfDepth } from './heights';

/** Scatter alone gives a typical miss of 1.2 times itself, and a method's own bias up to 20 km. */
const DISAGREEMENT = { leastKm: 20, timesScatter: 3, leastPoints: 5 };
/** A wrong fH parts the traces only at their ends, but by far more than a ledge does. */
const PARTING = { leastKm: 100, timesScatter: 15 };
/** A gap as long as half of a usual topside, across which the density does change. */
const WIDE_GAP = { leastKm: 300, leastDensityRatio: 1.5 };
/** IRI's bottomside is a monthly median, good to some tens of percent. */
const USUAL_CONTENT_RATIO = 2;
const TROUBLES = new Set<InversionProblem['code']>(['poor_fit', 'peak_too_low']);

function questionCheck(check: TraceCheck | undefined): InversionProblem[] {
  const { leastKm, timesScatter, leastPoints } = DISAGREEMENT;
  if (!check || check.count < leastPoints) return [];
  const { rmsKm: missKm, typicalKm, secondWorstKm, scatterKm } = check;
  return typicalKm > Math.max(leastKm, timesScatter * scatterKm) ||
    secondWorstKm > Math.max(PARTING.leastKm, PARTING.timesScatter * scatterKm)
    ? [{ code: 'traces_disagree', missKm, scatterKm }]
    : [];
}

const questionGaps = ({ vertical }: Solution, topside: Topside): InversionProblem[] =>
  gapsOf(topside).flatMap(({ fromKm, toKm }) => {
    const { fn2 } = topside.profile;
    const isWide =
      toKm - fromKm >= WIDE_GAP.leastKm && fn2(toKm) >= WIDE_GAP.leastDensityRatio * fn2(fromKm);
    const endsKm = [fromKm, toKm].map((depthKm) => heightKmAt(vertical, depthKm));
    return isWide
      ? { code: 'wide_gap', lowKm: Math.min(...endsKm), highKm: Math.max(...endsKm) }
      : [];
  });

function questionModel(
  { iri, vertical }: Solution,
  { peak }: Topside,
  content: BottomsideContent | null,
): InversionProblem[] {
  if (!iri || !peak.ok || vertical.looks === 'up') return [];
  if (peak.value.foF2Mhz < iri.foEMhz) return [{ code: 'peak_under_e_layer', foEMhz: iri.foEMhz }];
  if (!content?.iriContentTecu) return [];
  const { contentTecu, contentSigmaTecu, iriContentTecu: iriTecu } = content;
  const isUnlike =
    contentTecu - 2 * contentSigmaTecu > USUAL_CONTENT_RATIO * iriTecu ||
    contentTecu + 2 * contentSigmaTecu < iriTecu / USUAL_CONTENT_RATIO;
  return isUnlike ? [{ code: 'content_unlike_iri', contentTecu, iriTecu }] : [];
}

function otherSolution({ alternative }: Solution): InversionProblem[] {
  if (!alternative?.topside.ok || !alternative.topside.value.peak.ok) return [];
  const { foF2Mhz, hmF2Km } = alternative.topside.value.peak.value;
  return [{ code: 'other_solution', foF2Mhz, hmF2Km }];
}

function isTroubled({ topside, warnings, used, leftOut }: Solution): boolean {
  if (!topside.ok) return topside.problem.code !== 'depths_in_ms';
  const { peak } = topside.value;
  return (
    !explainsMost({ used, leftOut }) ||
    [...warnings, ...(peak.ok ? [] : [peak.problem])].some(({ code }) => TROUBLES.has(code))
  );
}

export function questionResult(
  solution: Solution,
  oxCheck: TraceCheck | undefined,
  content: BottomsideContent | null,
): InversionProblem[] {
  const ofTraces = questionCheck(oxCheck);
  const slips = isTroubled(solution) || ofTraces.length > 0 ? slipsOfDepth(solution) : [];
  const ofInput = [...otherSolution(solution), ...slips, ...questionGiven(solution)];
  if (!solution.topside.ok) return ofInput;
  const topside = solution.topside.value;
  return [
    ...ofInput,
    // Once a slip explains everything, other guesses would only mislead.
    ...(slips.length > 0 ? [] : questionHeights(solution, topside)),
    ...ofTraces,
    ...questionGaps(solution, topside),
    ...questionModel(solution, topside, content),
  ];
}
