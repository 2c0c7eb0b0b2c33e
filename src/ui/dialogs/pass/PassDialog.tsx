import { t } from '../../../core/language/translate';
import { Dialog } from '../../widgets/Dialog';
import { closeDialog } from '../../state/shell';
import { Positions } from './Positions';
import { Times } from './Times';

export function PassDialog() {
  return (
    <Dialog wide title={t('Times and positions')} onClose={closeDialog}>
      <div className="columns" data-undoable>
        <Times />
        <Positions />
      </div>
    </Dialog>
  );
}
