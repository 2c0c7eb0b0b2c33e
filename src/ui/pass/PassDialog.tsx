import { Dialog } from '../shared/Dialog';
import { closeDialog } from '../state/shell';
import { Positions } from './Positions';
import { Times } from './Times';

export function PassDialog() {
  return (
    <Dialog wide title="Times and positions" onClose={closeDialog}>
      <div className="columns">
        <Times />
        <Positions />
      </div>
    </Dialog>
  );
}
