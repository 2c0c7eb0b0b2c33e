import { create } from 'zustand';
import type { WavHeader } from '../../formats/wav/read';

export interface GivenRecording {
  file: File;
  header: WavHeader;
}

/** Recordings wait here for the dialog, which takes them one at a time. */
export const useRecordings = create<{ waiting: GivenRecording[] }>(() => ({ waiting: [] }));

export const queueRecordings = (given: readonly GivenRecording[]): void =>
  useRecordings.setState(({ waiting }) => ({ waiting: [...waiting, ...given] }));

export const dropRecording = (): void =>
  useRecordings.setState(({ waiting }) => ({ waiting: waiting.slice(1) }));
