import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';

const CODECS: Partial<Record<number, string>> = {
  0x02: 'ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM',
  0x50: 'MPEG',
  0x55: 'MP3',
};

const wavMessages = {
  not_wav: () => 'This is not a WAV recording.',
  missing_chunk: ({ chunk }: { chunk: 'fmt' | 'data' }) =>
    `This WAV file is damaged or cut short: its ${chunk === 'fmt' ? 'format' : 'sound'} is missing.`,
  compressed: ({ tag }: { tag: number }) =>
    `This WAV file is compressed (${CODECS[tag] ?? `format ${tag}`}). Save it as PCM in an audio program.`,
  bad_samples: (p: { channels: number; bits: number; blockBytes: number }) =>
    `This WAV file’s format cannot be read: ${p.channels} channels of ${p.bits} bits in blocks of ${p.blockBytes} bytes.`,
  bad_sample_rate: (p: { rateHz: number; low: number; high: number }) =>
    `The sample rate is ${p.rateHz} Hz, but must be from ${p.low} to ${p.high} Hz.`,
  too_many_channels: ({ channels, most }: { channels: number; most: number }) =>
    `The recording has ${channels} channels, and the limit is ${most}.`,
  too_long: ({ hours, most }: { hours: number; most: number }) =>
    `The recording lasts ${hours.toFixed(1)} hours, and the limit is ${most}. Split it in an audio program.`,
  no_samples: () => 'This WAV file holds no sound.',
  cut_short: ({ foundS, statedS }: { foundS: number; statedS: number }) =>
    `The file is cut short: it holds ${foundS.toFixed(1)} s of the ${statedS.toFixed(1)} s that it states.`,
  bad_plan: ({ mostLines }: { mostLines: number }) =>
    `Write the frequency plan as line:MHz pairs, such as 1:0.3 49:1.5 338:15.95. It starts at line 1, ends by line ${mostLines}, and both numbers rise.`,
} satisfies Catalogue;

export type WavProblem = ProblemOf<typeof wavMessages>;

export const describeWavProblem = (problem: WavProblem): string =>
  describeWith(wavMessages, problem);
