import { appendFileSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chunk, formatChunk, riff, simulatedWav } from '../../test/files/tape';
import { measuredCommand } from './command';
import type { Benchmark } from './measure';

const SAMPLE_RATE_HZ = 48_000;
const FRAME_S = 8;
const HEADER_BYTES = 44;

/** One simulated frame with its pause, over and over, as 16-bit mono. */
function writeRecording(path: string, frames: number): void {
  const spec = { sampleRateHz: SAMPLE_RATE_HZ, frames: 1, leadS: 2, noise: 0.05, clicksPerS: 3 };
  const period = simulatedWav(spec).subarray(
    HEADER_BYTES,
    HEADER_BYTES + 2 * FRAME_S * SAMPLE_RATE_HZ,
  );
  const data = chunk('data', new Uint8Array(), frames * period.length);
  writeFileSync(path, riff([formatChunk({ rateHz: SAMPLE_RATE_HZ }), data]));
  for (let i = 0; i < frames; i++) appendFileSync(path, period);
}

function importTape(minutes: number) {
  const folder = mkdtempSync(join(tmpdir(), 'ionowave-tape-'));
  try {
    const [path, out] = [join(folder, 'tape.wav'), join(folder, 'out')];
    const frames = (60 * minutes) / FRAME_S;
    writeRecording(path, frames);
    const { status, stderr, ...used } = measuredCommand('import', path, '--out', out);
    const images = status === 0 ? readdirSync(out).filter((name) => name.endsWith('.png')) : [];
    if (images.length !== frames || stderr.includes('lines where'))
      throw new Error(`The benchmark’s tape did not give ${frames} whole frames.\n${stderr}`);
    return { ...used, fileMb: Math.round(statSync(path).size / 1e6) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const tape: Benchmark = () => {
  const [short, hour] = [importTape(6), importTape(60)];
  const name = `\`import\` of a simulated hour of tape, 48 kHz, ${hour.fileMb} MB`;
  return Promise.resolve([
    { name, value: hour.seconds, unit: 's' },
    { name: 'Its processor time', value: hour.processorS, unit: 's' },
    { name: 'Its peak memory', value: hour.peakMb, unit: 'MB', limit: 250 },
    { name: 'The peak memory for six minutes', value: short.peakMb, unit: 'MB' },
  ]);
};
