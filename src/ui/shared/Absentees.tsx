import { openFrame, useProject } from '../state/project';
import { openDialog } from '../state/shell';
import { counted } from './format';
import { Note } from './Note';

/** Frames that a view of the whole pass cannot show, and the way to mend that. */
export function Absentees() {
  const pass = useProject((state) => state.pass);
  const placeless = pass.filter(({ frame, place }) => !place && frame.unusable === null);
  const unchecked = pass.filter(({ frame }) => frame.unchecked && frame.unusable === null);
  return (
    <>
      {placeless.length > 0 && (
        <Note level="warning">
          Not shown: {counted(placeless.length, 'frame')} with no time or no position.{' '}
          <button className="link" onClick={() => openDialog('pass')}>
            Give them
          </button>
        </Note>
      )}
      {unchecked.length > 0 && (
        <Note level="warning">
          Not counted: {counted(unchecked.length, 'frame')} whose points are still to be checked.{' '}
          <button className="link" onClick={() => openFrame(unchecked[0].frame.id)}>
            Check them
          </button>
        </Note>
      )}
    </>
  );
}
