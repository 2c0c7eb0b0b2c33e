import { findEdges } from './edges';
import { findPulses } from './pulses';
import { POLARITIES, type TapeSettings } from './settings';
import type { Progress, Recording, Source } from './types';

const WINDOW_LINES = 200;
/** The windows are visited in rounds, each of about so many, spread over the whole tape. */
const WINDOWS_A_ROUND = 8;
const ENOUGH_PULSES = 300;

/** The channel and polarity with the tallest pulses, of those that the settings leave open. */
export async function findSource(
  recording: Recording,
  { channel, polarity, lineRateHz }: TapeSettings,
  onProgress: Progress,
): Promise<Source | null> {
  if (channel !== null && polarity !== null) return { channel, polarity };
  const channels = channel === null ? [...Array(recording.channelCount).keys()] : [channel];
  const tallies = channels.flatMap((each) =>
    (polarity ? [polarity] : POLARITIES).map((way) => ({
      source: { channel: each, polarity: way },
      pulses: 0,
      height: 0,
    })),
  );
  const period = recording.sampleRateHz / lineRateHz;
  const length = Math.round(WINDOW_LINES * period);
  const rounds = Math.ceil(recording.sampleCount / length / WINDOWS_A_ROUND);

  for (let round = 0; round < rounds && tallies[0].pulses < ENOUGH_PULSES; round++) {
    onProgress(round, rounds);
    for (let first = round * length; first < recording.sampleCount; first += rounds * length) {
      const end = Math.min(first + length, recording.sampleCount);
      for (const tally of tallies) {
        const edges = await findEdges(recording, tally.source, period, [first, end]);
        for (const { edge } of findPulses(edges, period).flat()) {
          tally.pulses++;
          tally.height += edges.height[edge];
        }
      }
    }
    tallies.sort((a, b) => b.height - a.height);
  }
  return tallies[0].height > 0 ? tallies[0].source : null;
}
