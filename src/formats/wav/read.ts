import { fail, ok, type Result } from '../../core/result';
import type { Recording } from '../../core/tape/types';
import { findChunks, viewOf, type Bytes } from './chunks';
import type { WavProblem } from './messages';
import { DECODERS, type Decoder } from './samples';

const SAMPLE_RATES_HZ = { low: 4000, high: 768_000 };
export const MOST_CHANNELS = 32;
const MOST_HOURS = 12;
const EXTENSIBLE = 0xfffe;
/** The end of every SubFormat GUID that stands for a format tag. Any other is a maker's own codec. */
const TAG_GUID_END = 0x800000aa00389b71n;

export interface Wav extends Recording {
  warnings: WavProblem[];
}

/** What can be sent from a worker. */
export type WavHeader = Omit<Wav, 'read'>;

interface Format {
  channels: number;
  rateHz: number;
  blockBytes: number;
  decode: Decoder;
}

/** WAVEFORMATEX, or WAVEFORMATEXTENSIBLE, whose SubFormat GUID starts with the real tag. */
function readFormat(view: DataView): Result<Format, WavProblem> {
  const isExtensible = view.byteLength >= 2 && view.getUint16(0, true) === EXTENSIBLE;
  if (view.byteLength < (isExtensible ? 40 : 16)) {
    return fail({ code: 'missing_chunk', chunk: 'fmt' });
  }
  const tag = view.getUint16(isExtensible && view.getBigUint64(32) === TAG_GUID_END ? 24 : 0, true);
  const channels = view.getUint16(2, true);
  const rateHz = view.getUint32(4, true);
  const blockBytes = view.getUint16(12, true);
  const bits = view.getUint16(14, true);

  const bySize = DECODERS[tag];
  if (!bySize) return fail({ code: 'compressed', tag });
  const decode = bySize[blockBytes / channels];
  if (!decode || bits === 0 || bits * channels > 8 * blockBytes) {
    return fail({ code: 'bad_samples', channels, bits, blockBytes });
  }
  if (channels > MOST_CHANNELS) {
    return fail({ code: 'too_many_channels', channels, most: MOST_CHANNELS });
  }
  if (rateHz < SAMPLE_RATES_HZ.low || rateHz > SAMPLE_RATES_HZ.high) {
    return fail({ code: 'bad_sample_rate', rateHz, ...SAMPLE_RATES_HZ });
  }
  return ok({ channels, rateHz, blockBytes, decode });
}

function decodeInto(samples: Float32Array, view: DataView, channel: number, format: Format): void {
  const { blockBytes, channels, decode } = format;
  let at = (channel * blockBytes) / channels;
  for (let i = 0; i < samples.length; i++, at += blockBytes) samples[i] = decode(view, at);
}

/** Reads only the header. Samples are read from the file when they are asked for. */
export async function openWav(file: Bytes): Promise<Result<Wav, WavProblem>> {
  const chunks = await findChunks(file);
  if (!chunks.ok) return chunks;
  const format = readFormat(chunks.value.format);
  if (!format.ok) return format;
  const { dataOffset, dataBytes } = chunks.value;
  const { channels, rateHz, blockBytes } = format.value;

  const stated = Math.floor((dataBytes ?? file.size - dataOffset) / blockBytes);
  const sampleCount = Math.min(stated, Math.floor((file.size - dataOffset) / blockBytes));
  const foundS = sampleCount / rateHz;
  if (sampleCount === 0) return fail({ code: 'no_samples' });
  if (foundS > MOST_HOURS * 3600) {
    return fail({ code: 'too_long', hours: foundS / 3600, most: MOST_HOURS });
  }

  const read: Wav['read'] = async (channel, first, count) => {
    const samples = new Float32Array(count);
    const [from, to] = [Math.max(0, first), Math.min(sampleCount, first + count)];
    if (from < to) {
      const view = await viewOf(file, dataOffset + from * blockBytes, (to - from) * blockBytes);
      decodeInto(samples.subarray(from - first, to - first), view, channel, format.value);
    }
    return samples;
  };
  const warnings: WavProblem[] =
    sampleCount < stated ? [{ code: 'cut_short', foundS, statedS: stated / rateHz }] : [];
  return ok({ sampleRateHz: rateHz, channelCount: channels, sampleCount, read, warnings });
}
