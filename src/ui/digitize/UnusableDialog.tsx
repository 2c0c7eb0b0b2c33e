import { useState } from 'react';
import { Dialog } from '../shared/Dialog';
import { editFrame } from '../state/project';
import { closeDialog } from '../state/shell';

const REASONS = ['No echo', 'Spread echoes', 'Interference', 'Damaged frame'];

function mark(reason: string): void {
  editFrame('mark unusable', (frame) => (frame.unusable = reason));
  closeDialog();
}

export function UnusableDialog() {
  const [other, setOther] = useState('');
  return (
    <Dialog title="Why is this frame unusable?" onClose={closeDialog}>
      <p className="muted">It keeps its points, and shows as a gap in the section.</p>
      <div className="row">
        {REASONS.map((reason) => (
          <button key={reason} onClick={() => mark(reason)}>
            {reason}
          </button>
        ))}
      </div>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          mark(other.trim());
        }}
      >
        <label className="field grow">
          Another reason
          <input value={other} onChange={(event) => setOther(event.target.value)} />
        </label>
        <button className="primary" disabled={other.trim() === ''}>
          Mark unusable
        </button>
      </form>
    </Dialog>
  );
}
