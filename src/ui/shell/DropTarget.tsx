import { useEffect, useState } from 'react';
import { t } from '../../core/language/translate';
import { openFiles } from '../dialogs/opening/open';
import { transferredFiles } from '../dialogs/opening/sources';
import { attempt } from '../state/notices';

// not-translated: a type that the browser names
const carriesFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  transfer?.types.includes('Files') ?? false;

function take(event: Event, transfer: DataTransfer | null): void {
  if (!carriesFiles(transfer)) return;
  event.preventDefault();
  const files = transferredFiles(transfer);
  attempt(t('The files could not be opened.'), () => openFiles(files));
}

/** The whole window takes dropped and pasted files. */
export function DropTarget() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <K extends keyof WindowEventMap>(
      type: K,
      listener: (event: WindowEventMap[K]) => void,
    ): void => addEventListener(type, listener, { signal: listening.signal });
    on('dragover', (event) => {
      if (!carriesFiles(event.dataTransfer)) return;
      event.preventDefault();
      setHovering(true);
    });
    on('dragleave', (event) => {
      if (!event.relatedTarget) setHovering(false);
    });
    on('drop', (event) => {
      setHovering(false);
      take(event, event.dataTransfer);
    });
    on('paste', (event) => {
      // A cell copied from a spreadsheet comes as text and as a picture; a field wants the text.
      const typing =
        event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
      if (!(typing && event.clipboardData?.types.includes('text/plain')))
        take(event, event.clipboardData);
    });
    return () => listening.abort();
  }, []);
  return hovering && <div className="drop-veil">{t('Drop to open')}</div>;
}
