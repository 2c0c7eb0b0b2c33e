import { fixed } from '../../core/language/numbers';
import { t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';

// not-translated: names of codecs
const CODECS: Partial<Record<number, string>> = {
  0x02: 'ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM',
  0x50: 'MPEG',
  0x55: 'MP3',
};

const wavMessages = {
  not_wav: () => t('This is not a WAV recording.'),
  missing_chunk: ({ chunk }: { chunk: 'fmt' | 'data' }) =>
    chunk === 'fmt'
      ? t('This WAV file is damaged or cut short: its format is missing.')
      : t('This WAV file is damaged or cut short: its sound is missing.'),
  compressed: ({ tag }: { tag: number }) =>
    t('This WAV file is compressed ({codec}). Save it as PCM in an audio program.', {
      codec: CODECS[tag] ?? t('format {tag}', { tag }),
    }),
  bad_samples: (p: { channels: number; bits: number; blockBytes: number }) =>
    t(
      'This WAV file’s format cannot be read: {channels} channels of {bits} bits in blocks of {blockBytes} bytes.',
      p,
    ),
  bad_sample_rate: (p: { rateHz: number; low: number; high: number }) =>
    t('The sample rate is {rateHz} Hz, but must be from {low} to {high} Hz.', p),
  too_many_channels: (p: { channels: number; most: number }) =>
    t('The recording has {channels} channels, and the limit is {most}.', p),
  too_long: ({ hours, most }: { hours: number; most: number }) =>
    t('The recording lasts {hours} hours, and the limit is {most}. Split it in an audio program.', {
      hours: fixed(hours, 1),
      most,
    }),
  no_samples: () => t('This WAV file holds no sound.'),
  cut_short: ({ foundS, statedS }: { foundS: number; statedS: number }) =>
    t('The file is cut short: it holds {found} s of the {stated} s that it states.', {
      found: fixed(foundS, 1),
      stated: fixed(statedS, 1),
    }),
  bad_plan: (p: { mostLines: number }) =>
    t(
      'Write the frequency plan as line:MHz pairs, such as 1:0.3 49:1.5 338:15.95. It starts at line 1, ends by line {mostLines}, and both numbers rise.',
      p,
    ),
} satisfies Catalogue;

export type WavProblem = ProblemOf<typeof wavMessages>;

export const describeWavProblem = (problem: WavProblem): string =>
  describeWith(wavMessages, problem);
