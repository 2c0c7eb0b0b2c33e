// Finds markers and traces in a pool of workers. Each is proposed in its frame as soon as it is found.
import { t } from '../../../../core/language/translate';
import type { Scaled } from '../../../../core/scaling/auto/types';
import { AXIS_NAMES } from '../../../../core/scaling/calibration';
import { otherAxisOnly } from '../../../../core/scaling/markers/otherAxis';
import { geometryOf, hasSameLayout, isCalibrated } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { hasProposedMarkers } from '../../../../project/derived/proposals';
import { proposeMarkers, proposeTraces } from '../../../../project/edits/automatic';
import type { Frame } from '../../../../project/schema';
import { openKey } from '../../../state/held';
import { causeOf } from '../../../state/notices';
import { runProjectTask, type ProjectTask } from '../../../state/projectTask';
import { Cancelled } from '../../../state/workers/client';
import { basisOf, type Plan } from './plan';
import { newPool, runsOf, type Scaler } from '../../../state/workers/pool';
import { reportRun, type Outcome } from './report';

/** The nearest other frame whose calibration an operator has made or approved. */
function approvedNear(pass: readonly PassEntry[], frameId: string): Frame | null {
  const place = pass.findIndex(({ frame }) => frame.id === frameId);
  const candidates = pass
    .map(({ frame }, i) => ({ frame, away: Math.abs(i - place) }))
    .filter(
      ({ frame, away }) =>
        away > 0 && frame.image && !hasProposedMarkers(frame) && isCalibrated(geometryOf(frame)),
    );
  return candidates.sort((a, b) => a.away - b.away).at(0)?.frame ?? null;
}

/** One worker, going through neighbouring frames. */
class Examiner {
  private guess: Scaled['guess'] = null;

  constructor(
    private readonly task: ProjectTask,
    private readonly plan: Plan,
    private readonly scaler: Scaler,
  ) {}

  private entry(frameId: string): PassEntry | undefined {
    return this.task.read().entries.find(({ frame }) => frame.id === frameId);
  }

  private wanted(frameId: string): PassEntry | undefined {
    const entry = this.entry(frameId);
    return entry && this.plan.wants(entry) ? entry : undefined;
  }

  /** False if the user has changed the frame's calibration meanwhile. */
  private async calibrate(frame: Frame, blob: Blob): Promise<boolean> {
    const { image } = frame;
    if (!image) return false;
    const { project, entries } = this.task.read();
    const found = await this.scaler.call((worker) =>
      worker.calibrate(blob, image, project.settings.sounder, approvedNear(entries, frame.id)),
    );
    const now = this.wanted(frame.id);
    if (!now || !hasSameLayout(now.frame, frame)) return false;
    // An axis that is known by itself, as a CDF's depth is, is better than any that could be found.
    const known = AXIS_NAMES.filter((axis) => frame.markers[axis].length > 0);
    const markers = known.length === 1 ? otherAxisOnly(found, known[0], frame.orientation) : found;
    return this.task.saveFrame(frame.id, (draft) => proposeMarkers(draft, markers));
  }

  private async scale(entry: PassEntry | undefined, blob: Blob): Promise<Outcome> {
    if (!entry) return 'edited';
    const { frame, sounding } = entry;
    if (!isCalibrated(geometryOf(frame))) return 'uncalibrated';
    if (!sounding) return 'placeless';
    const scaled = await this.scaler.call((worker) =>
      worker.scale(blob, frame, sounding, this.guess),
    );
    const now = this.wanted(frame.id);
    const basis = basisOf(entry);
    if (!now || basisOf(now) !== basis) return 'edited';
    this.guess = scaled.guess ?? this.guess;
    const saved = this.task.saveFrame(frame.id, (draft) => proposeTraces(draft, scaled, basis));
    return saved ? 'proposed' : 'traced';
  }

  async examine(frameId: string): Promise<Outcome> {
    const frame = this.wanted(frameId)?.frame;
    if (!frame?.image) return 'edited';
    const blob = this.task.read().images.get(frame.image.id);
    if (!blob) return { cause: t('Its image is missing.') };
    try {
      if (this.plan.calibrates(frame) && !(await this.calibrate(frame, blob))) return 'edited';
      return this.plan.scales ? await this.scale(this.entry(frameId), blob) : 'proposed';
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      return { cause: causeOf(error) };
    }
  }
}

/** Runs on these frames of the open project, and stays with it if the user goes to another. */
export async function runPlan(plan: Plan, frameIds: readonly string[]): Promise<void> {
  const owner = openKey();
  const pool = newPool(frameIds.length);
  const cancel = (): void => pool.forEach((scaler) => scaler.stop());
  const label = plan.scales ? t('Scaling') : t('Finding markers');
  const step = { label: plan.label, frameId: frameIds.length === 1 ? frameIds[0] : undefined };
  const outcomes = new Map<string, Outcome>();
  let total = frameIds.length;
  await runProjectTask({ label, step, owner, lane: 'scaling', cancel }, async (task) => {
    // A run before this one may have done some of them.
    const ids = task
      .read()
      .entries.filter(plan.wants)
      .map(({ frame }) => frame.id)
      .filter((id) => frameIds.includes(id));
    total = ids.length;
    const runs = runsOf(ids, pool.length).map(async (run, i) => {
      const examiner = new Examiner(task, plan, pool[i]);
      for (const id of run) task.progress(outcomes.set(id, await examiner.examine(id)).size, total);
    });
    await Promise.all(runs).finally(cancel);
  });
  reportRun(owner, plan, outcomes, total);
}
