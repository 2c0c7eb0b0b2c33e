import type { InversionSettings } from '../../../../../core/inversion/sounding';
import { isPartial, LEAST_COVERED_SHARE } from '../../../../../core/lab/exercise/goals';
import type { MarkedFrame, Marking } from '../../../../../core/lab/exercise/marking';
import { summariseMisses } from '../../../../../core/lab/exercise/misses';
import { km, percent } from '../../../../../core/language/numbers';
import { phrase, t } from '../../../../../core/language/translate';
import { Table, type TableData } from '../../chart/Table';
import { Goals } from './Goals';
import { compared, orNone } from './numbers';
import { WaveReport } from './WaveReport';

const METHOD_NOTES: Record<InversionSettings['method'], string> = {
  smooth: phrase('The profiles are from the smooth inversion.'),
  paper: phrase(
    'The profiles are from the inversion by layers and a Gaussian. It leans on the last points: if they stop short of the trace’s end, hmF2 comes out too low.',
  ),
};

/** A pixel and a half: less than that is within a steady hand’s scatter. */
const NOTABLY_DEEP_KM = 6;

const singleTable = ({ peak, truth }: MarkedFrame): TableData => ({
  head: [t('Quantity'), t('Your value'), t('True value'), t('Your error')],
  rows: [
    [t('foF2, MHz'), ...compared(peak?.foF2Mhz, truth.foF2Mhz, 2)],
    [t('hmF2, km'), ...compared(peak?.hmF2Km, truth.hmF2Km, 0)],
  ],
});

const passTable = (frames: readonly MarkedFrame[]): TableData => ({
  head: [
    t('Ionogram'),
    t('Your foF2, MHz'),
    t('True foF2'),
    t('foF2 error'),
    t('Your hmF2, km'),
    t('True hmF2'),
    t('hmF2 error'),
    t('Profile error, % RMS'),
    t('Point miss, px RMS'),
  ],
  rows: frames.map(({ peak, truth, profileRmsPercent, points }, i) => [
    String(i + 1),
    ...compared(peak?.foF2Mhz, truth.foF2Mhz, 2),
    ...compared(peak?.hmF2Km, truth.hmF2Km, 0),
    orNone(profileRmsPercent, 1),
    orNone(summariseMisses(points).rmsPx, 1),
  ]),
});

interface Props {
  marking: Marking;
  method: InversionSettings['method'];
}

export function Summary({ marking, method }: Props) {
  const { frames, wave } = marking;
  const points = frames.flatMap((frame) => frame.points);
  const { tooDeepKm, astray } = summariseMisses(points);
  const peakless = frames.filter(({ peak }) => !peak).length;
  const confused = points.filter(({ liesOn }) => liesOn !== null).length;
  const partial = frames.filter((frame) => frame.profile.length > 0 && isPartial(frame)).length;
  const remarks = [
    t(METHOD_NOTES[method]),
    peakless > 0 &&
      t(
        'Ionograms with no peak: {count} of {total}. A peak needs accepted points right to the end of the trace, where it falls steeply.',
        { count: peakless, total: frames.length },
      ),
    partial > 0 &&
      t(
        'Profiles that span less than {share} of the heights from the peak to the satellite: {count} of {total}. They do not meet the goal for fN.',
        { share: percent(LEAST_COVERED_SHARE), count: partial, total: frames.length },
      ),
    astray > 0 &&
      t('Points that are not on their trace: {count} of {total}.', {
        count: astray,
        total: points.length,
      }),
    confused > 0 &&
      t(
        'Points that lie on another mode’s trace: {count}. X is the trace that reaches the highest frequency.',
        { count: confused },
      ),
    tooDeepKm !== null &&
      tooDeepKm > NOTABLY_DEEP_KM &&
      t(
        'Your points lie typically {depth} too deep. The virtual depth is the echo’s upper edge, not its middle.',
        { depth: km(tooDeepKm) },
      ),
  ];
  return (
    <>
      <Goals marking={marking} />
      {wave && <WaveReport wave={wave} frames={frames} />}
      <Table label={t('The peak')} {...(wave ? passTable(frames) : singleTable(frames[0]))} />
      <ul className="remarks">
        {remarks.map((remark) => remark && <li key={remark}>{remark}</li>)}
      </ul>
    </>
  );
}
