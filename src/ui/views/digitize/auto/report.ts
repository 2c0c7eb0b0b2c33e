// What a run says when it ends: what it found, and every frame that it left, with the reason.
import { phrase, t } from '../../../../core/language/translate';
import { entriesOf } from '../../../../project/derived/passes';
import { hasNoDoubts, proposalOf, reviewQueue } from '../../../../project/derived/proposals';
import type { Frame } from '../../../../project/schema';
import { notifyOf } from '../../../state/finished';
import { heldProject } from '../../../state/held';
import { dismiss, useNotices } from '../../../state/notices';
import { openFrame, useProject } from '../../../state/project';
import { focusStage } from '../editor';
import type { Plan } from './plan';

const LEFT = {
  placeless: phrase('These frames were not scaled, because they lack a time or a position.'),
  uncalibrated: phrase(
    'These frames were not scaled, because they lack a calibration. Calibrate one, pass it on with Calibration → Copy to, and scale again.',
  ),
  edited: phrase('You changed these frames during the run, so it left them as they are.'),
  traced: phrase('These frames already have your own points of every kind that was found.'),
};

export type Outcome = 'proposed' | keyof typeof LEFT | { cause: string };

function goToReview(): void {
  const first = reviewQueue(useProject.getState().entries.map(({ frame }) => frame)).at(0);
  if (first) openFrame(first.id);
  focusStage();
}

function summaryOf({ scales }: Plan, queue: readonly Frame[]): string {
  const good = queue.filter(hasNoDoubts).length;
  const empty = queue.filter((frame) => proposalOf(frame, 'traces')?.verdict === 'no_echo').length;
  const counts = { good, doubtful: queue.length - good - empty, empty };
  return scales
    ? t('Good: {good}. Doubtful: {doubtful}. No echo: {empty}.', counts)
    : t('Markers found with no doubts: {good}. With doubts: {doubtful}.', counts);
}

export function reportRun(
  owner: string,
  plan: Plan,
  outcomes: ReadonlyMap<string, Outcome>,
  total: number,
): void {
  const held = heldProject(owner);
  if (!held || outcomes.size === 0) return;
  const frames = entriesOf(held.project).map(({ frame }) => frame);
  const having = (outcome: Outcome): Frame[] =>
    frames.filter(({ id }) => outcomes.get(id) === outcome);
  const warn = (text: string, details: string[]): void => {
    const earlier = useNotices.getState().notices.find((notice) => notice.text === text);
    if (details.length > 0) notifyOf(owner, 'warning', text, details);
    else if (earlier) dismiss(earlier.id);
  };
  for (const outcome of Object.keys(LEFT) as (keyof typeof LEFT)[])
    warn(
      t(LEFT[outcome]),
      having(outcome).map(({ name }) => name),
    );
  warn(
    t('The automatic search failed.'),
    frames.flatMap(({ id, name }) => {
      const outcome = outcomes.get(id);
      return typeof outcome === 'object' ? `${name}: ${outcome.cause}` : [];
    }),
  );

  const queue = reviewQueue(having('proposed'));
  const isInSight = total === 1 && queue.at(0) === useProject.getState().current?.frame;
  if (queue.length === 0 || isInSight) return;
  const summary = summaryOf(plan, queue);
  const text =
    outcomes.size < total
      ? t(
          'Stopped after {done} of {total} frames, which are kept. Start it again to go on. {summary}',
          { done: outcomes.size, total, summary },
        )
      : summary;
  notifyOf(owner, 'info', text, [], { label: t('Review them'), run: goToReview });
}
