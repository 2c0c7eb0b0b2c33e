import { describeScalingProblem, type ScalingProblem } from '../../../core/scaling/auto/messages';
import {
  describeCalibrationDoubt,
  type CalibrationDoubt,
} from '../../../core/scaling/markers/messages';
import { hasNoDoubts } from '../../../project/edits/automatic';
import type { Frame } from '../../../project/schema';
import { shortcutOf, type Command } from '../../commands/command';
import { CommandButton } from '../../commands/CommandButton';
import { Note } from '../../shared/Note';
import { useProject } from '../../state/project';
import { AUTO, queued } from './commands';

const VERDICTS = {
  good: 'Scaled automatically, and found good.',
  doubtful: 'Scaled automatically, but doubtful. It does not count until you accept it.',
  no_echo: 'No echo was found. Accepting marks the frame unusable.',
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
    ...(markers?.doubts ?? []).flatMap((doubt) =>
      worded(() => describeCalibrationDoubt(doubt as CalibrationDoubt)),
    ),
    ...(scaling?.reasons ?? []).flatMap((reason) =>
      worded(() => describeScalingProblem(reason as ScalingProblem)),
    ),
  ];
  return (
    <section className="stack" aria-label="Review">
      <Note level={hasNoDoubts(frame) ? 'info' : 'warning'}>
        {scaling && <strong>{VERDICTS[scaling.verdict]} </strong>}
        {markers?.found && 'The markers were found automatically. Check them against the image. '}
        {doubts.join(' ')}
      </Note>
      <div className="row review-keys">
        <Keyed command={AUTO.accept} text="Accept" />
        <Keyed command={AUTO.reject} text="Reject" />
        <Keyed command={AUTO.edit} text="Edit" />
      </div>
      {waiting > 1 && (
        <div className="muted">
          Left to review: {waiting}. <CommandButton command={AUTO.acceptGood} className="link" />
        </div>
      )}
    </section>
  );
}
