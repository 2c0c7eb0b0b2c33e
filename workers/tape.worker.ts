// Keeps nothing between calls, so that it can be stopped or replaced at any time.
import { fold } from '../src/core/tape/fold';
import { lockOn } from '../src/core/tape/lock';
import type { TapeSettings } from '../src/core/tape/settings';
import type { Lines, Progress } from '../src/core/tape/types';
import { framesZip } from '../src/formats/wav/archive';
import { tapeFrame, widened, type TapeJob } from '../src/formats/wav/frames';
import { describeWavProblem } from '../src/formats/wav/messages';
import { openWav, type Wav } from '../src/formats/wav/read';
import { openedFrame } from '../src/project/opening/images';
import type { OpenedFrame } from '../src/project/opening/opened';
import { serve } from './expose';

/** At one pixel a line, a frame would fill less than half of the editor's width. */
const EDITOR_LINE_PX = 3;
const PROGRESS_EVERY_MS = 100;

/** The header was read when the file was opened, so a failure now is unexpected. */
async function reopened(file: Blob): Promise<Wav> {
  const wav = await openWav(file);
  if (!wav.ok) throw new Error(describeWavProblem(wav.problem));
  return wav.value;
}

function sparing(onProgress: Progress): Progress {
  let lastMs = 0;
  return (done, total) => {
    if (Date.now() - lastMs < PROGRESS_EVERY_MS) return;
    lastMs = Date.now();
    onProgress(done, total);
  };
}

async function* framesOf(file: Blob, job: TapeJob, indices: number[], onProgress: Progress) {
  const wav = await reopened(file);
  for (const [done, index] of indices.entries()) {
    onProgress(done, indices.length);
    yield await tapeFrame(wav, job, index);
  }
}

const api = {
  lock: async (file: Blob, settings: TapeSettings, onProgress: Progress) =>
    lockOn(await reopened(file), settings, sparing(onProgress)),

  tile: async (file: Blob, lines: Lines) => fold(await reopened(file), lines),

  async frames(file: Blob, job: TapeJob, indices: number[], onProgress: Progress) {
    const frames: OpenedFrame[] = [];
    for await (const frame of framesOf(file, job, indices, onProgress)) {
      frames.push(openedFrame(widened(frame, EDITOR_LINE_PX)));
    }
    return frames;
  },

  async images(file: Blob, job: TapeJob, indices: number[], onProgress: Progress) {
    const zip = await framesZip(framesOf(file, job, indices, onProgress));
    return new Blob([zip as Uint8Array<ArrayBuffer>], { type: 'application/zip' });
  },
};

export type TapeApi = typeof api;
serve(api);
