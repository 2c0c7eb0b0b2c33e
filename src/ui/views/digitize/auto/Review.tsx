import { Fragment } from 'react';
import { phrase, t } from '../../../../core/language/translate';
import { SOUNDERS } from '../../../../core/scaling/sounders';
import { hasTrace } from '../../../../project/derived/points';
import {
  hasNoDoubts,
  isUnderReview,
  markersOf,
  proposalsOf,
} from '../../../../project/derived/proposals';
import { assumedSounder, confirmSounder } from '../../../../project/edits/automatic';
import type { Frame, Proposal } from '../../../../project/schema';
import { shortcutOf, type Command } from '../../../widgets/commands/command';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Note } from '../../../widgets/Note';
import { edit, useProject } from '../../../state/project';
import { AUTO, queued } from './commands';
import { describeDoubt } from './doubts';

function headlineOf({ kind, ids, verdict, replaces }: Proposal, frame: Frame): string {
  if (kind === 'markers' && ids.length === 0) return t('No markers were found.');
  if (kind === 'markers' || kind === 'copied') {
    const made =
      kind === 'markers'
        ? t('The markers were found automatically. Check them against the image.')
        : t('The markers were copied from another frame. Check them against the image.');
    return markersOf(replaces).length > 0
      ? `${made} ${t('Reject brings back the earlier ones.')}`
      : made;
  }
  if (kind === 'spikes') return t('The spikes were measured automatically.');
  if (verdict === 'good') return t('Scaled automatically, and found good.');
  if (ids.length > 0)
    return t('Scaled automatically, but doubtful. It does not count until you accept it.');
  return verdict === 'no_echo' && !hasTrace(frame)
    ? t('No echo was found. Accepting marks the frame unusable.')
    : t('Automatic scaling found no trace.');
}

function ConfirmSounder({ frame }: { frame: Frame }) {
  const assumed = assumedSounder(frame);
  if (!assumed) return null;
  const confirm = (): void =>
    edit({ label: phrase('choose the sounder') }, (project) => confirmSounder(project, assumed));
  return (
    <button className="link" onClick={confirm}>
      {t('It is {sounder}', { sounder: t(SOUNDERS[assumed].name) })}
    </button>
  );
}

const Keyed = ({ command, text }: { command: Command; text: string }) => (
  <CommandButton command={command}>
    {text} <kbd aria-hidden>{shortcutOf(command)}</kbd>
  </CommandButton>
);

/** What the program found in a frame, for the operator's decision. */
export function Review({ frame }: { frame: Frame }) {
  const waiting = useProject(() => queued().length);
  if (frame.unusable !== null) return null;
  if (!isUnderReview(frame))
    return (
      assumedSounder(frame) && (
        <div>
          <ConfirmSounder frame={frame} />
        </div>
      )
    );
  // The latest comes first, since it is the one that Reject drops.
  const proposals = proposalsOf(frame)
    .filter(({ kind }) => kind !== 'carried')
    .reverse();
  // The buttons come first, so that they are in sight and in one place however long the doubts are.
  return (
    <section className="stack review" aria-label={t('Review')}>
      <div className="row review-keys">
        <Keyed command={AUTO.accept} text={t('Accept')} />
        <Keyed command={AUTO.reject} text={t('Reject')} />
        <Keyed command={AUTO.edit} text={t('Edit')} />
      </div>
      {waiting > 1 && (
        <div className="muted">
          {t('Left to review: {count}.', { count: waiting })}{' '}
          <CommandButton command={AUTO.acceptGood} className="link" />
        </div>
      )}
      <Note level={hasNoDoubts(frame) ? 'info' : 'warning'}>
        {proposals.map((proposal, i) => (
          <Fragment key={i}>
            <p>
              {i === 0 ? (
                <strong>{headlineOf(proposal, frame)}</strong>
              ) : (
                headlineOf(proposal, frame)
              )}
            </p>
            {proposal.doubts.map(describeDoubt).map((doubt) => (
              <p key={doubt}>{doubt}</p>
            ))}
          </Fragment>
        ))}
        <ConfirmSounder frame={frame} />
      </Note>
    </section>
  );
}
