import type { PassEntry } from '../../../project/derived/pass';
import type { Frame } from '../../../project/schema';
import { CommandButton } from '../../widgets/commands/CommandButton';
import { Term } from '../../widgets/Term';
import { ZOOM } from './commands/tools';
import { readoutAt } from './describe';
import { useCursor } from './editor';
import { useHint } from './hint';

function Readout({ frame }: { frame: Frame }) {
  const at = useCursor((state) => state.at);
  const [across, down] = at ? readoutAt(frame, at) : [];
  return (
    <div className="readout" data-testid="readout">
      <span>{across}</span>
      <span>{down}</span>
    </div>
  );
}

/** The readout, and what a click will do. */
export function StatusBar({ entry: { frame } }: { entry: PassEntry }) {
  const { text, term } = useHint(frame);
  return (
    <div className="status-bar">
      <Readout frame={frame} />
      <div className="hint">
        {text}
        {term && <Term of={term} />}
      </div>
      <div className="cluster">
        {ZOOM.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
    </div>
  );
}
