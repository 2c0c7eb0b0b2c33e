// A simulated tape recording with known truth, and a WAV writer. It shares no code with the reader.
import { seededRandom } from '../../src/core/numerics/random';

const PULSE_S = 130e-6;

const PLAIN = {
  seed: 1,
  sampleRateHz: 22_050,
  lineRateHz: 58.6,
  lines: 338,
  frames: 3,
  framePeriodS: 8,
  /** Before the first frame. Below zero, the recording starts within it. */
  leadS: 0.4,
  speed: 1,
  /** The change of speed from the start to the end. */
  drift: 0,
  wobble: 0,
  wobbleHz: 1.3,
  noise: 0.02,
  /** Heights are in units of the pulse's. */
  echo: 0.5,
  offset: 0,
  hum: 0,
  /** The height of spikes at 60 Hz, close to the line rate. */
  buzz: 0,
  clicksPerS: 0,
  clipAt: Infinity,
  highPassHz: 0,
  gain: (() => 0.5) as (timeS: number) => number,
  lostPulse: (() => false) as (frame: number, line: number) => boolean,
  /** Stretches of the sounder's time in which the tape gives nothing. */
  dropoutsS: [] as [number, number][],
};

export type TapeSpec = Partial<typeof PLAIN>;

/** The echo's leading edge: out of the pulse at a cut-off, nearly flat, and then a cusp. */
export function echoDepthKm(line: number) {
  if (line < 50 || line > 200) return null;
  return 600 * (1 - Math.exp(-(line - 49) / 4)) + 0.4 * line + 900 / (204 - line);
}

export function simulateTape(given: TapeSpec = {}) {
  const spec = { ...PLAIN, ...given };
  const { sampleRateHz, lineRateHz, framePeriodS, leadS } = spec;
  const random = seededRandom(spec.seed);
  const totalS = leadS + (spec.frames - 1) * framePeriodS + spec.lines / lineRateHz + 0.4;
  const samples = new Float32Array(Math.floor((totalS * sampleRateHz) / spec.speed));
  const leak = Math.exp((-2 * Math.PI * spec.highPassHz) / sampleRateHz);
  const phase = 2 * Math.PI * random.uniform();
  let [timeS, slow, click, clickEndS] = [0, 0, 0, 0];

  for (let i = 0; i < samples.length; i++) {
    const wobble = spec.wobble * Math.sin(2 * Math.PI * spec.wobbleHz * timeS + phase);
    const stepS = (spec.speed * (1 + spec.drift * (timeS / totalS - 0.5) + wobble)) / sampleRateHz;
    const frame = Math.floor((timeS - leadS + 1e-3) / framePeriodS);
    const inFrameS = timeS - leadS - frame * framePeriodS;
    const line = Math.floor((inFrameS + 2e-4) * lineRateHz);
    const delayS = inFrameS - line / lineRateHz;
    const covered = (fromS: number, sinceS = delayS) =>
      Math.max(
        0,
        Math.min(sinceS + stepS / 2, fromS + PULSE_S) - Math.max(sinceS - stepS / 2, fromS),
      ) / stepS;

    let value = spec.noise * random.normal() + spec.hum * Math.sin(2 * Math.PI * 50 * timeS);
    if (frame >= 0 && frame < spec.frames && line >= 0 && line < spec.lines) {
      if (!spec.lostPulse(frame, line)) value += covered(0);
      const depthKm = echoDepthKm(line);
      if (depthKm !== null) value += spec.echo * covered(depthKm / 149_896);
      // A broadcast station fills some lines, and a resonance rings on after the pulse in others.
      if (line % 37 === 30 && line > 200) value += 0.6 * random.uniform();
      if (line % 17 === 5 && line < 50 && delayS > PULSE_S) value += 0.7 * Math.exp(-delayS / 1e-3);
    }
    value += spec.buzz * covered(1e-3, timeS % (1 / 60));
    if (random.uniform() < spec.clicksPerS / sampleRateHz) {
      [click, clickEndS] = [4 * random.uniform() - 2, timeS + PULSE_S];
    }
    if (timeS < clickEndS) value += click;
    value = Math.min(value, spec.clipAt);
    if (spec.dropoutsS.some(([from, to]) => timeS > from && timeS < to)) value = 0;
    slow = leak * slow + (1 - leak) * value;
    samples[i] = spec.gain(timeS) * (value - slow) + spec.offset;
    timeS += stepS;
  }
  return { samples, sampleRateHz };
}

export function chunk(id: string, body: Uint8Array, size = body.length) {
  const head = Buffer.from(`${id}    `, 'latin1');
  head.writeUInt32LE(size, 4);
  return Buffer.concat([head, body, Buffer.alloc(body.length % 2)]);
}

export const riff = (chunks: Uint8Array[], id = 'RIFF') =>
  chunk(id, Buffer.concat([Buffer.from('WAVE'), ...chunks]));

export function formatChunk({ tag = 1, channels = 1, rateHz = 8000, bits = 16, wide = false }) {
  const body = Buffer.alloc(wide ? 40 : 16);
  body.writeUInt16LE(wide ? 0xfffe : tag, 0);
  body.writeUInt16LE(channels, 2);
  body.writeUInt32LE(rateHz, 4);
  body.writeUInt32LE((rateHz * channels * bits) / 8, 8);
  body.writeUInt16LE((channels * bits) / 8, 12);
  body.writeUInt16LE(bits, 14);
  if (wide) {
    body.writeUInt16LE(22, 16);
    body.writeUInt16LE(bits, 18);
    body.write('0000000000001000800000aa00389b71', 24, 'hex');
    body.writeUInt16LE(tag, 24);
  }
  return chunk('fmt ', body);
}

/** 16-bit PCM. */
export function wavOf(rateHz: number, ...channels: Float32Array[]) {
  const data = new Int16Array(channels[0].length * channels.length);
  channels.forEach((samples, c) =>
    samples.forEach((value, i) => {
      data[i * channels.length + c] = Math.round(32767 * Math.max(-1, Math.min(1, value)));
    }),
  );
  const format = formatChunk({ channels: channels.length, rateHz });
  return riff([format, chunk('data', new Uint8Array(data.buffer))]);
}

export function simulatedWav(spec: TapeSpec = {}) {
  const { samples, sampleRateHz } = simulateTape(spec);
  return wavOf(sampleRateHz, samples);
}
