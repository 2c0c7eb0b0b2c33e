import { proxy } from 'comlink';
import { t } from '../../../core/language/translate';
import { describeTapeProblem } from '../../../core/tape/messages';
import type { Progress } from '../../../core/tape/types';
import type { TapeJob } from '../../../formats/wav/frames';
import { stemOf } from '../../../project/opening/opened';
import { addOpened } from '../opening/add';
import { dropHere } from '../opening/destination';
import { download } from '../../state/download';
import { causeOf } from '../../state/notices';
import { ask } from '../../state/shell';
import { commitTyping } from '../../state/typing';
import { tapeWorker } from '../../state/workers';
import { Cancelled } from '../../state/workers/client';
import { dropRecording, type GivenRecording } from '../../state/recordings';
import { listed, startMsOf, UNREAD, useTape, type TapeState } from './store';

let latest: object | null = null;

export function cancel(): void {
  if (!latest) return;
  latest = null;
  tapeWorker.stop();
  useTape.setState({ work: null });
}

export function showFailure(error: unknown): void {
  if (error instanceof Cancelled) return;
  useTape.setState({
    failure: t('The recording could not be read: {cause}', { cause: causeOf(error) }),
  });
}

/** Runs one job under the dialog's progress bar, in place of any other. Null if it does not end. */
async function run<T>(label: string, job: (progress: Progress) => Promise<T>): Promise<T | null> {
  cancel();
  const self = (latest = {});
  const progress: Progress = (done, total) => {
    if (latest === self) useTape.setState({ work: { label, share: done / total } });
  };
  useTape.setState({ failure: null, work: { label, share: 0 } });
  const result = await job(proxy(progress)).catch((error: unknown) => {
    showFailure(error);
    return null;
  });
  if (latest !== self) return null;
  latest = null;
  useTape.setState({ work: null });
  return result;
}

export async function readTape(): Promise<void> {
  const { recording, settings } = useTape.getState();
  if (!recording) return;
  useTape.setState({ tape: null, isCorrected: false, cursor: 0, sought: { line: 0 } });
  const read = await run(t('Finding the pulses'), (progress) =>
    tapeWorker.call(async (worker) => worker.lock(recording.file, settings, progress)),
  );
  if (read?.ok) useTape.setState({ tape: { ...read.value, cuts: read.value.cuts.map(listed) } });
  else if (read) useTape.setState({ failure: describeTapeProblem(read.problem) });
}

export function begin(recording: GivenRecording): void {
  if (useTape.getState().recording === recording) return;
  useTape.setState(({ settings }) => ({
    ...UNREAD,
    recording,
    settings: { ...settings, channel: null, polarity: null },
  }));
  void readTape();
}

async function mayLoseCorrections(title: string, label: string): Promise<boolean> {
  if (!useTape.getState().isCorrected) return true;
  const text = t('Your corrections to the frames will be lost.');
  return (await ask({ title, text, choices: [{ label, danger: true }] })) !== null;
}

export async function changeSettings(
  changes: Partial<TapeState['settings']>,
  preset = useTape.getState().preset,
): Promise<void> {
  if (!(await mayLoseCorrections(t('Read the recording again?'), t('Read again')))) return;
  useTape.setState(({ settings }) => ({ preset, settings: { ...settings, ...changes } }));
  await readTape();
}

function finish(): void {
  cancel();
  tapeWorker.stop();
  useTape.setState(UNREAD);
  dropRecording();
}

export async function close(): Promise<void> {
  if (await mayLoseCorrections(t('Close the recording?'), t('Discard'))) finish();
}

function includedFrames(): [File, TapeJob, number[]] | null {
  // A time that cannot be read stays in its field with the cause, and the dialog with it.
  if (!commitTyping()) return null;
  const state = useTape.getState();
  const { recording, tape, settings, clockMs, zoneOffsetMin } = state;
  if (!recording || !tape || (clockMs !== null && zoneOffsetMin === null)) return null;
  const job = { stem: stemOf(recording.file.name), tape, settings, startMs: startMsOf(state) };
  return [recording.file, job, tape.cuts.flatMap(({ included }, i) => (included ? i : []))];
}

export async function addAsIonograms(): Promise<void> {
  const given = includedFrames();
  if (!given) return;
  const frames = await run(t('Folding the frames'), (progress) =>
    tapeWorker.call((worker) => worker.frames(...given, progress)),
  );
  if (!frames) return;
  const files = [{ kind: 'frames' as const, frames, path: given[0].name }];
  if (await addOpened(files, dropHere())) finish();
}

export async function saveAsImages(): Promise<void> {
  const given = includedFrames();
  if (!given) return;
  const zip = await run(t('Folding the frames'), (progress) =>
    tapeWorker.call((worker) => worker.images(...given, progress)),
  );
  if (zip) download(zip, `${given[1].stem}-frames.zip`);
}
