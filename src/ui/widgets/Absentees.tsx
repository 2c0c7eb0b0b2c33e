import { plural, t } from '../../core/language/translate';
import { isUnchecked } from '../../project/derived/proposals';
import { openFrame, useProject } from '../state/project';
import { openDialog } from '../state/shell';
import { Note } from './Note';

/** Frames that a view of the whole pass cannot show, and the way to mend that. */
export function Absentees() {
  const pass = useProject((state) => state.pass);
  const placeless = pass.filter(({ frame, place }) => !place && frame.unusable === null);
  const unchecked = pass.filter(({ frame }) => isUnchecked(frame) && frame.unusable === null);
  return (
    <>
      {placeless.length > 0 && (
        <Note level="warning">
          {plural(
            placeless.length,
            'Not shown: {count} frame with no time or no position.',
            'Not shown: {count} frames with no time or no position.',
          )}{' '}
          <button className="link" onClick={() => openDialog('pass')}>
            {t('Give them')}
          </button>
        </Note>
      )}
      {unchecked.length > 0 && (
        <Note level="warning">
          {plural(
            unchecked.length,
            'Not counted: {count} frame whose points are still to be checked.',
            'Not counted: {count} frames whose points are still to be checked.',
          )}{' '}
          <button className="link" onClick={() => openFrame(unchecked[0].frame.id)}>
            {t('Check them')}
          </button>
        </Note>
      )}
    </>
  );
}
