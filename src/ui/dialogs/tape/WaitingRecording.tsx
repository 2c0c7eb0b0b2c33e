import { lazy } from 'react';
import { useRecordings } from '../../state/recordings';

const TapeDialog = lazy(() => import('./TapeDialog'));

export function WaitingRecording() {
  const recording = useRecordings(({ waiting }) => waiting.at(0));
  return recording && <TapeDialog recording={recording} />;
}
