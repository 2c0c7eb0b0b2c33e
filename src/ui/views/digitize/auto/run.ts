// Finds markers and traces in a pool of workers, and puts them in as one undo step.
import { produce } from 'immer';
import { t } from '../../../../core/language/translate';
import type { Scaled } from '../../../../core/scaling/auto/types';
import { AXIS_NAMES } from '../../../../core/scaling/calibration';
import { otherAxisOnly } from '../../../../core/scaling/markers/otherAxis';
import type { FoundCalibration } from '../../../../core/scaling/markers/types';
import { geometryOf, hasMarkers, isCalibrated } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { hasTrace } from '../../../../project/derived/points';
import {
  hasNoDoubts,
  isAutomatic,
  reviewQueue,
  setFoundCalibration,
  setScaled,
} from '../../../../project/edits/automatic';
import type { Frame } from '../../../../project/schema';
import { dismiss, notify, useNotices } from '../../../state/notices';
import { edit, openFrame, useProject } from '../../../state/project';
import { runTask } from '../../../state/tasks';
import { focusStage, setTool } from '../editor';
import { newPool, runsOf, type Scaler } from './pool';

export interface Plan {
  label: string;
  entries: PassEntry[];
  /** Whether to look for a frame's markers. */
  calibrates: (frame: Frame) => boolean;
  scales: boolean;
}

interface Finding {
  /** As it was when the work began. */
  frame: Frame;
  markers: FoundCalibration | null;
  scaled: Scaled | null;
}

/** The nearest other frame whose calibration an operator has made or approved. */
function approvedNear(entry: PassEntry): Frame | null {
  const { pass } = useProject.getState();
  const place = pass.findIndex(({ frame }) => frame.id === entry.frame.id);
  const candidates = pass
    .map(({ frame }, i) => ({ frame, away: Math.abs(i - place) }))
    .filter(
      ({ frame, away }) =>
        away > 0 && frame.image && !frame.review?.markers && isCalibrated(geometryOf(frame)),
    );
  return candidates.sort((a, b) => a.away - b.away).at(0)?.frame ?? null;
}

async function examine(
  scaler: Scaler,
  entry: PassEntry,
  plan: Plan,
  guess: Scaled['guess'],
): Promise<Finding> {
  const { frame, sounding } = entry;
  const { images, project } = useProject.getState();
  const { image } = frame;
  const blob = image && images.get(image.id);
  if (!image || !blob) return { frame, markers: null, scaled: null };

  const found = plan.calibrates(frame)
    ? await scaler.call((worker) =>
        worker.calibrate(blob, image, project.settings.sounder, approvedNear(entry)),
      )
    : null;
  // An axis that is known by itself, as a CDF's depth is, is better than any that could be found.
  const known = AXIS_NAMES.filter((axis) => frame.markers[axis].length > 0);
  const markers =
    found && known.length === 1 ? otherAxisOnly(found, known[0], frame.orientation) : found;
  const ready = markers ? produce(frame, (draft) => setFoundCalibration(draft, markers)) : frame;
  const scales = plan.scales && sounding && isCalibrated(geometryOf(ready));
  return {
    frame,
    markers,
    scaled: scales
      ? await scaler.call((worker) => worker.scale(blob, ready, sounding, guess))
      : null,
  };
}

function apply(label: string, findings: readonly Finding[]): void {
  const now = new Map(useProject.getState().project.frames.map((frame) => [frame.id, frame]));
  // What was found holds only for a frame that has not been recalibrated or moved meanwhile.
  const holds = ({ frame }: Finding): boolean =>
    (['markers', 'orientation', 'depthZeroKm', 'attributes'] as const).every(
      (key) => now.get(frame.id)?.[key] === frame[key],
    );
  const byId = new Map(findings.filter(holds).map((finding) => [finding.frame.id, finding]));
  edit(
    { label, frameId: findings.length === 1 ? findings[0].frame.id : undefined },
    ({ frames }) => {
      for (const frame of frames) {
        const { markers, scaled } = byId.get(frame.id) ?? {};
        if (markers) setFoundCalibration(frame, markers);
        if (scaled) setScaled(frame, scaled);
      }
    },
  );
}

/** Names what each frame that was not scaled lacks, in the order of the pass. */
function reportSkipped(findings: readonly Finding[]): void {
  const ids = new Set(findings.flatMap(({ frame, scaled }) => (scaled ? [] : frame.id)));
  const skipped = useProject.getState().pass.filter(({ frame }) => ids.has(frame.id));
  const warn = (text: string, entries: readonly PassEntry[]): void => {
    const names = entries.map(({ frame }) => frame.name);
    const earlier = useNotices.getState().notices.find((notice) => notice.text === text);
    if (names.length > 0) notify('warning', text, names);
    else if (earlier) dismiss(earlier.id);
  };
  warn(
    t('These frames were not scaled, because they lack a time or a position.'),
    skipped.filter(({ sounding }) => !sounding),
  );
  warn(
    t(
      'These frames were not scaled, because they lack a calibration. Calibrate one, pass it on with Calibration → Copy to, and scale again.',
    ),
    skipped.filter(({ frame }) => !isCalibrated(geometryOf(frame))),
  );
}

function report(plan: Plan, findings: readonly Finding[]): void {
  const ids = new Set(findings.map(({ frame }) => frame.id));
  const frames = useProject
    .getState()
    .pass.flatMap(({ frame }) => (ids.has(frame.id) ? frame : []));
  const queue = reviewQueue(frames);
  const good = queue.filter(hasNoDoubts).length;
  const empty = queue.filter((frame) => frame.review?.scaling?.verdict === 'no_echo').length;
  if (findings.length > 1 && (!plan.scales || findings.some(({ scaled }) => scaled))) {
    const counts = { good, doubtful: queue.length - good - empty, empty };
    notify(
      'info',
      plan.scales
        ? t('Good: {good}. Doubtful: {doubtful}. No echo: {empty}.', counts)
        : t('Markers found with no doubts: {good}. With doubts: {doubtful}.', counts),
    );
  }
  if (plan.scales) reportSkipped(findings);
  if (queue.length > 0) openFrame(queue[0].id);
  if (!plan.scales) setTool('frequency');
  // Enter must accept the frame, not press again the button that began the run.
  if (!document.activeElement?.closest('input, textarea, [role=dialog]')) focusStage();
}

export async function runPlan(plan: Plan): Promise<void> {
  const pool = newPool(plan.entries.length);
  const stop = (): void => pool.forEach((scaler) => scaler.stop());
  const projectId = useProject.getState().id;
  const findings = await runTask(
    plan.scales ? t('Scaling') : t('Finding markers'),
    stop,
    async (progress) => {
      const found: Finding[] = [];
      const runs = runsOf(plan.entries, pool.length).map(async (entries, i) => {
        let guess: Scaled['guess'] = null;
        for (const entry of entries) {
          const finding: Finding = await examine(pool[i], entry, plan, guess);
          guess = finding.scaled?.guess ?? guess;
          progress(found.push(finding), plan.entries.length);
        }
      });
      await Promise.all(runs).finally(stop);
      return found;
    },
  );
  if (!findings || useProject.getState().id !== projectId) return;
  apply(plan.label, findings);
  report(plan, findings);
}

const usable = ({ frame }: PassEntry): boolean => frame.image !== null && frame.unusable === null;

/** Frames with no trace, or only such points as an earlier run left for review. */
export const unscaled = (entry: PassEntry): boolean =>
  usable(entry) &&
  (!hasTrace(entry.frame) ||
    (entry.frame.review !== undefined && entry.frame.points.every(isAutomatic)));

export const uncalibrated = (entry: PassEntry): boolean =>
  usable(entry) && !hasMarkers(entry.frame);
