import { useLayoutEffect } from 'react';
import { fixed, percent } from '../../../core/language/numbers';
import { plural, t } from '../../../core/language/translate';
import { tapeWarnings } from '../../../core/tape/frames';
import { describeTapeProblem } from '../../../core/tape/messages';
import { describeWavProblem } from '../../../formats/wav/messages';
import { Dialog } from '../../widgets/Dialog';
import { Note } from '../../widgets/Note';
import { begin, cancel, close, readTape } from './actions';
import { CutTable } from './CutTable';
import { Footer } from './Footer';
import { Panorama } from './Panorama';
import type { GivenRecording } from '../../state/recordings';
import { Settings } from './Settings';
import { useTape, type ListedTape } from './store';
import './tape.css';

function summaryOf({ header }: GivenRecording, tape: ListedTape | null): string {
  const { sampleCount, sampleRateHz } = header;
  const sound = t('{seconds} s at {rate} kHz', {
    seconds: fixed(sampleCount / sampleRateHz, 1),
    rate: sampleRateHz / 1000,
  });
  if (!tape) return sound;
  const { lines, speed, cuts } = tape;
  const channel = lines.channel + 1;
  const included = cuts.filter((cut) => cut.included).length;
  return [
    sound,
    lines.polarity === 'positive'
      ? t('positive pulses on channel {channel}', { channel })
      : t('negative pulses on channel {channel}', { channel }),
    t('tape speed {speed}', { speed: percent(speed, 1) }),
    plural(
      cuts.length,
      '{included} of {count} frame included',
      '{included} of {count} frames included',
      { included },
    ),
  ].join(' · ');
}

function Status({ recording }: { recording: GivenRecording }) {
  const { tape, work } = useTape();
  return (
    <div className="tape-status">
      <span className="muted grow" role="status">
        {summaryOf(recording, tape)}
      </span>
      {work && (
        <>
          <label>
            {work.label}… <progress value={work.share} />
          </label>
          <button onClick={cancel}>{t('Cancel')}</button>
        </>
      )}
      {!work && !tape && <button onClick={() => void readTape()}>{t('Read again')}</button>}
    </div>
  );
}

export default function TapeDialog({ recording }: { recording: GivenRecording }) {
  const tape = useTape((state) => state.tape);
  const failure = useTape((state) => state.failure);
  useLayoutEffect(() => begin(recording), [recording]);
  const { file, header } = recording;
  const warnings = [
    ...header.warnings.map(describeWavProblem),
    ...(tape ? tapeWarnings(tape).map(describeTapeProblem) : []),
  ];
  return (
    <Dialog
      wide
      title={t('Tape recording: {name}', { name: file.name })}
      onClose={() => void close()}
    >
      <div className="stack tape">
        <Settings channelCount={header.channelCount} />
        <Status recording={recording} />
        <div role="alert">
          {failure && <Note level="error">{failure}</Note>}
          {warnings.length > 0 && <Note level="warning">{warnings.join(' ')}</Note>}
        </div>
        {tape && (
          <>
            <Panorama file={file} tape={tape} />
            <CutTable tape={tape} />
            <Footer tape={tape} />
          </>
        )}
      </div>
    </Dialog>
  );
}
