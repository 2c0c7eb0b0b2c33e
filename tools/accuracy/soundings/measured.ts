import { PAPER_SETTINGS } from '../../../src/core/inversion/sounding';
import { referenceRows } from '../../../test/reference/data';
import type { Case } from '../cases';
import type { Figure, Group } from '../figure';
import { named } from '../inversions';
import { errorsOf, invertCases, percentOf, type Outcome } from '../measure';
import { referenceCases } from '../reference';

const FOLDER = 'real/measured-shapes';
const SOUNDINGS_AN_IONOSPHERE = 4;
const WHOLE_REACH = 0.99;

type Limits = Partial<Record<'peaks' | 'foF2' | 'hmF2' | 'covered', number>>;

const isCovered = ({ known, inversion: { peak } }: Outcome): boolean =>
  peak !== null &&
  Math.abs(peak.foF2Mhz - known.foF2Mhz) <= 2 * (peak.foF2SigmaMhz ?? 0) &&
  Math.abs(peak.hmF2Km - known.hmF2Km) <= 2 * (peak.hmF2SigmaKm ?? 0);

/** Of the soundings that get a peak. Coverage is left out where the method gives no errors. */
export function peakFigures(outcomes: readonly Outcome[], limits: Limits = {}): Figure[] {
  const found = outcomes.filter(({ inversion }) => inversion.peak);
  const { foF2, hmF2 } = errorsOf(
    found.map((one) => ({ ...one, known: { ...one.known, profile: [] } })),
  );
  const covered = {
    name: 'both within 2σ',
    value: percentOf(found, isCovered),
    unit: '%',
    atLeast: limits.covered,
  };
  return [
    {
      name: `with a peak, of ${outcomes.length}`,
      value: found.length,
      unit: '',
      atLeast: limits.peaks,
    },
    { name: 'foF2, RMS', value: foF2.rms, unit: '%', atMost: limits.foF2 },
    { name: 'hmF2, RMS', value: hmF2.rms, unit: ' km', atMost: limits.hmF2 },
    ...(Number.isNaN(hmF2.medianSigma) ? [] : [covered]),
  ];
}

export async function groundFigures(): Promise<Figure[]> {
  const all = await invertCases(referenceCases(FOLDER, 'traces-with-ground.csv'));
  const { isWhole, isTuning } = halves();
  return [
    ...named('Ground echoes, all', peakFigures(all, { covered: 88 })),
    ...named(
      'Ground echoes, faded',
      peakFigures(
        all.filter((_, i) => !isWhole(i)),
        { peaks: 18, foF2: 1, hmF2: 10 },
      ),
    ),
    ...named('Ground echoes, first half', peakFigures(all.filter((_, i) => isTuning(i)))),
    ...named('Ground echoes, second half', peakFigures(all.filter((_, i) => !isTuning(i)))),
  ];
}

/** Every other ionosphere, from the first, is the half that priors may be tuned on. */
function halves() {
  const rows = referenceRows(`${FOLDER}/truth-peaks.csv`) as { reach: number }[];
  return {
    isWhole: (i: number) => rows[i].reach >= WHOLE_REACH,
    isTuning: (i: number) => Math.floor(i / SOUNDINGS_AN_IONOSPHERE) % 2 === 0,
  };
}

export const measured: Group = {
  title: 'Inversion of 40 soundings simulated through ten measured ionospheres',
  needsReferenceData: true,
  async measure() {
    const { isWhole, isTuning } = halves();
    const cases = referenceCases(FOLDER);
    const those = (holds: (i: number) => boolean): Case[] => cases.filter((_, i) => holds(i));
    const first = await invertCases(those((i) => isWhole(i) && isTuning(i)));
    const second = await invertCases(those((i) => isWhole(i) && !isTuning(i)));
    return [
      ...named(
        'Whole traces',
        peakFigures([...first, ...second], { peaks: 20, foF2: 1.1, hmF2: 9, covered: 88 }),
      ),
      ...named('Whole traces, first half', peakFigures(first)),
      ...named('Whole traces, second half', peakFigures(second)),
      ...named(
        'Whole traces, paper',
        peakFigures(await invertCases(those(isWhole), PAPER_SETTINGS)),
      ),
      ...named('Faded traces alone', peakFigures(await invertCases(those((i) => !isWhole(i))))),
      ...(await groundFigures()),
    ];
  },
};
