// What a screen reader is told. Each line waits for a pause, so a held key or a drag says one thing.
import { useEffect, useState } from 'react';
import type { Inversion } from '../../../core/inversion/inversion';
import { km, mhz } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import type { PassEntry } from '../../../project/derived/pass';
import { STATUS_LABELS, statusOf } from '../../state/frameStatus';
import { freshInversion, useInversions } from '../../state/inversions';
import { useProject } from '../../state/project';
import { describeItem, readoutAt } from './describe';
import { useCursor, useEditor } from './editor';
import { useHint } from './hint';

const PAUSE_MS = { place: 300, hint: 500, result: 800 };

/** Null keeps the last text. */
function Spoken({ about, text }: { about: keyof typeof PAUSE_MS; text: string | null }) {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    if (text === null) return undefined;
    const timer = setTimeout(() => setSpoken(text), PAUSE_MS[about]);
    return () => clearTimeout(timer);
  }, [about, text]);
  return (
    <div className="hidden" aria-live="polite" aria-atomic data-testid={`spoken-${about}`}>
      {spoken}
    </div>
  );
}

/** The selection, or else what is at the keyboard's cursor. The mouse's place is not told. */
function SpokenPlace({ entry: { frame } }: { entry: PassEntry }) {
  const selection = useEditor((state) => state.selection);
  const at = useCursor((state) => (state.keyed ? state.at : null));
  const placedId = useCursor((state) => state.placedId);
  const placed = placedId && describeItem(frame, placedId);
  let text = at && readoutAt(frame, at).join(', ');
  if (selection.size > 1) text = t('Selected: {what}', { what: selection.size });
  else if (selection.size === 1)
    text = t('Selected: {what}', { what: describeItem(frame, [...selection][0]) });
  else if (placed) text = t('Added: {what}', { what: placed });
  return <Spoken about="place" text={text} />;
}

function resultOf(entry: PassEntry, inversion: Inversion | null): string | null {
  const status = statusOf(entry, inversion);
  if (status === 'pending') return null;
  const peak = inversion?.peak;
  const numbers = peak ? [`foF2 ${mhz(peak.foF2Mhz, 2)}`, `hmF2 ${km(peak.hmF2Km)}`] : [];
  return [t(STATUS_LABELS[status]), ...numbers].join(', ');
}

export function Announcer({ entry }: { entry: PassEntry }) {
  const inversion = useInversions((state) => freshInversion(entry, state.answers));
  const pass = useProject((state) => state.pass);
  const result = resultOf(entry, inversion);
  const number = pass.indexOf(entry) + 1;
  return (
    <>
      <SpokenPlace entry={entry} />
      <Spoken about="hint" text={useHint(entry.frame).text} />
      <Spoken
        about="result"
        text={
          result && t('Frame {number} of {total}: {result}', { number, total: pass.length, result })
        }
      />
    </>
  );
}
