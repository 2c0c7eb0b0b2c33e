import { phrase, t } from '../../../../core/language/translate';
import {
  describeScalingProblem,
  type ScalingProblem,
} from '../../../../core/scaling/auto/messages';
import {
  describeCalibrationDoubt,
  type CalibrationDoubt,
} from '../../../../core/scaling/markers/messages';
import { SOUNDERS } from '../../../../core/scaling/sounders';
import { assumedSounder, confirmSounder, hasNoDoubts } from '../../../../project/edits/automatic';
import type { Frame } from '../../../../project/schema';
import { shortcutOf, type Command } from '../../../widgets/commands/command';
import { CommandButton } from '../../../widgets/commands/CommandButton';
import { Note } from '../../../widgets/Note';
import { edit, useProject } from '../../../state/project';
import { AUTO, queued } from './commands';

const VERDICTS = {
  good: phrase('Scaled automatically, and found good.'),
  doubtful: phrase('Scaled automatically, but doubtful. It does not count until you accept it.'),
  no_echo: phrase('No echo was found. Accepting marks the frame unusable.'),
};

/** A doubt that another release stored may have no sentence in this one. */
function worded(describe: () => string): string[] {
  try {
    return [describe()];
  } catch {
    return [];
  }
}

const Keyed = ({ command, text }: { command: Command; text: string }) => (
  <CommandButton command={command}>
    {text} <kbd aria-hidden>{shortcutOf(command)}</kbd>
  </CommandButton>
);

/** What the program found in a frame, for the operator's decision. */
export function Review({ frame }: { frame: Frame }) {
  const waiting = useProject(() => queued().length);
  if (!frame.review || frame.unusable !== null) return null;
  const { scaling, markers } = frame.review;
  const doubts = [
    ...(scaling?.reasons ?? []).flatMap((reason) =>
      worded(() => describeScalingProblem(reason as ScalingProblem)),
    ),
    ...(markers?.found
      ? [t('The markers were found automatically. Check them against the image.')]
      : []),
    ...(markers?.doubts ?? []).flatMap((doubt) =>
      worded(() => describeCalibrationDoubt(doubt as CalibrationDoubt)),
    ),
  ];
  const assumed = assumedSounder(frame);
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
        {scaling && <strong>{t(VERDICTS[scaling.verdict])}</strong>}
        {doubts.map((doubt) => (
          <p key={doubt}>{doubt}</p>
        ))}
        {assumed && (
          <button
            className="link"
            onClick={() =>
              edit({ label: phrase('choose the sounder') }, (project) =>
                confirmSounder(project, assumed),
              )
            }
          >
            {t('It is {sounder}', { sounder: t(SOUNDERS[assumed].name) })}
          </button>
        )}
      </Note>
    </section>
  );
}
