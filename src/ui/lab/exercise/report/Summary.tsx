import type { InversionSettings } from '../../../../core/inversion/sounding';
import type { MarkedFrame, Marking } from '../../../../core/lab/exercise/marking';
import { summariseMisses } from '../../../../core/lab/exercise/misses';
import { fixed } from '../../../shared/format';
import { Table, type TableData } from '../../chart/Table';
import { compared, orNone } from './numbers';
import { WaveReport } from './WaveReport';

const METHOD_NOTES: Record<InversionSettings['method'], string> = {
  smooth: 'The profiles are from the smooth inversion.',
  paper:
    'The profiles are from the inversion by layers and a Gaussian. Even with faultless points it puts hmF2 about 20 km too low and foF2 about 1% too high.',
};

/** A pixel and a half: less than that is within a steady hand’s scatter. */
const NOTABLY_DEEP_KM = 6;

const singleTable = ({ peak, truth }: MarkedFrame): TableData => ({
  head: ['Quantity', 'Yours', 'True', 'Error'],
  rows: [
    ['foF2, MHz', ...compared(peak?.foF2Mhz, truth.foF2Mhz, 2)],
    ['hmF2, km', ...compared(peak?.hmF2Km, truth.hmF2Km, 0)],
  ],
});

const passTable = (frames: readonly MarkedFrame[]): TableData => ({
  head: [
    'Ionogram',
    'Your foF2, MHz',
    'True foF2',
    'foF2 error',
    'Your hmF2, km',
    'True hmF2',
    'hmF2 error',
    'Profile error, % RMS',
    'Point miss, px RMS',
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

export function Summary({ marking: { frames, wave }, method }: Props) {
  const points = frames.flatMap((frame) => frame.points);
  const { tooDeepKm, astray } = summariseMisses(points);
  const peakless = frames.filter(({ peak }) => !peak).length;
  const confused = points.filter(({ liesOn }) => liesOn !== null).length;
  const remarks = [
    METHOD_NOTES[method],
    peakless > 0 &&
      `Ionograms with no peak: ${peakless} of ${frames.length}. A peak needs accepted points right to the end of the trace, where it falls steeply.`,
    astray > 0 && `Points that are not on their trace: ${astray} of ${points.length}.`,
    confused > 0 &&
      `Points that lie on another mode’s trace: ${confused}. X is the trace that reaches the highest frequency.`,
    tooDeepKm !== null &&
      tooDeepKm > NOTABLY_DEEP_KM &&
      `Your points lie typically ${fixed(tooDeepKm, 0)} km too deep. The virtual depth is the echo’s upper edge, not its middle.`,
  ];
  return (
    <>
      {wave && <WaveReport wave={wave} frames={frames} />}
      <Table label="The peak" {...(wave ? passTable(frames) : singleTable(frames[0]))} />
      <ul className="remarks">
        {remarks.map((remark) => remark && <li key={remark}>{remark}</li>)}
      </ul>
    </>
  );
}
