import { describeCodeReason } from '../../../core/film/code/messages';
import type { CheckedCode } from '../../../core/film/code/roll';
import { describeFilmRemark } from '../../../core/film/messages';
import type { FilmPlace } from '../../../core/film/roll';
import type { ScanLook } from '../../../core/film/scan';
import type { ScanClues } from '../../../core/models/orbit/placement';
import { describeCalibrationDoubt } from '../../../core/scaling/markers/messages';
import { isCalibrated } from '../../../core/scaling/markers/roll';
import { capped } from '../../input';
import { warn } from '../../output';

export interface ScanOutcome extends FilmPlace {
  path: string;
  look: ScanLook | null;
  code: CheckedCode;
  clues: ScanClues;
}

const NAMES_SHOWN = 3;

/** Each remark with what it is about, which leaves out the numbers that differ from scan to scan. */
function remarksOn({
  look,
  code,
  remarks,
  placement,
}: ScanOutcome): [about: string, text: string][] {
  if (!look) return [];
  const read = code.status === 'doubtful' ? ` It may read ${code.text}.` : '';
  const reasons = code.reasons.filter(
    (reason) => reason.code !== 'no_neighbours' && !(placement && code.timeMs === null),
  );
  return [
    ...look.found.doubts.map((doubt): [string, string] => [
      doubt.code,
      describeCalibrationDoubt(doubt),
    ]),
    ...reasons.map((reason): [string, string] => [
      reason.code + read,
      describeCodeReason(reason) + read,
    ]),
    ...remarks
      .filter((remark) => remark.code !== 'no_time')
      .map((remark): [string, string] => [remark.code, describeFilmRemark(remark)]),
  ];
}

/** Says each thing once, for all the scans that it holds for, and then what is missing. */
export function reportScans(outcomes: readonly ScanOutcome[]): void {
  if (outcomes.length === 0) return;
  const groups = new Map<string, { text: string; paths: string[] }>();
  for (const outcome of outcomes) {
    for (const [about, text] of remarksOn(outcome))
      if (!groups.get(about)?.paths.push(outcome.path))
        groups.set(about, { text, paths: [outcome.path] });
  }
  const commonestFirst = [...groups.values()].sort((a, b) => b.paths.length - a.paths.length);
  const line = ({ text, paths }: (typeof commonestFirst)[number]): string =>
    paths.length > NAMES_SHOWN
      ? `${paths[0]}, and likewise ${paths.length - 1} more: ${text}`
      : `${paths.join(', ')}: ${text}`;
  capped(commonestFirst, line, 30).forEach(warn);

  const count = (holds: (outcome: ScanOutcome) => unknown): number => outcomes.filter(holds).length;
  const estimated = count(({ placement }) => placement?.positionSource === 'station');
  const placed = count(({ placement }) => placement) - estimated;
  warn(
    `Of ${outcomes.length} scans: ${count(({ look }) => look && isCalibrated(look.found))} calibrated, ` +
      `${count(({ code, placement }) => (code.timeMs ?? placement) !== null)} dated, ${placed} placed, ${estimated} with an estimated place.`,
  );
  if (placed < outcomes.length)
    warn(
      'For true positions give --positions: the Canadian Space Agency’s orbit_check table, element sets from Space-Track, or an ephemeris.',
    );
}
