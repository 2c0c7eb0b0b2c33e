import { describe, expect, it } from 'vitest';
import { chunk, formatChunk, riff, simulatedWav } from '../../../test/files/tape';
import { seededRandom } from '../../core/numerics/random';
import { lockOn } from '../../core/tape/lock';
import { describeTapeProblem } from '../../core/tape/messages';
import { TAPE_PRESETS } from '../../core/tape/settings';
import { tapeFrame } from './frames';
import { describeWavProblem } from './messages';
import { parsePlan, planText } from './plan';
import { openWav } from './read';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const open = (bytes: Uint8Array) => openWav(new Blob([bytes]));

async function samplesOf(bytes: Uint8Array, channel = 0) {
  const wav = await open(bytes);
  if (!wav.ok) throw new Error(wav.problem.code);
  return [...(await wav.value.read(channel, 0, wav.value.sampleCount))];
}

const FORMAT = formatChunk({});
const SOUND = hex('0040 00c0 0020');
const VALUES = [0.5, -0.5, 0.25];
const DATA = chunk('data', SOUND);

/** A file of any size, whose sound is silence. */
const hugeFile = (head: Buffer, size: number) => ({
  size,
  slice: (start: number, end: number) =>
    new Blob([Buffer.concat([head.subarray(start, end)], end - start)]),
});

describe.each([false, true])('sample formats, extensible: %s', (wide) => {
  it.each([
    [1, 8, '00 80 c0', [-1, 0, 0.5]],
    [1, 16, '0080 ffff 0040', [-1, -(2 ** -15), 0.5]],
    [1, 24, '000080 ffffff 000040', [-1, -(2 ** -23), 0.5]],
    [1, 32, '00000080 ffffffff 00000040', [-1, -(2 ** -31), 0.5]],
    [3, 32, '000080bf 0000c07f 0000807f 0000003f', [-1, 0, 0, 0.5]],
    [3, 64, '000000000000f0bf ffffffffffffef7f 000000000000e03f', [-1, 0, 0.5]],
    [6, 8, 'd5 55 aa 2a 80', [8, -8, 32256, -32256, 5504].map((v) => v / 32768)],
    [7, 8, 'ff fe 80 00 c0', [0, 8, 32124, -32124, 1884].map((v) => v / 32768)],
  ])('reads tag %i at %i bits', async (tag, bits, bytes, values) => {
    const file = riff([formatChunk({ tag, bits, wide }), chunk('data', hex(bytes))]);
    expect(await samplesOf(file)).toEqual(values);
  });
});

describe('the container', () => {
  const ds64 = chunk('ds64', hex(`${'00'.repeat(8)} 0600000000000000 ${'00'.repeat(12)}`));
  const odd = chunk('LIST', hex('010203'));

  it.each([
    ['other chunks', riff([odd, FORMAT, chunk('fact', hex('03000000')), DATA, odd])],
    ['a pad byte left out', riff([odd.subarray(0, -1), FORMAT, DATA])],
    ['the sound before its format', riff([DATA, FORMAT])],
    ['a size of 0', riff([FORMAT, chunk('data', SOUND, 0)])],
    ['a size of 0xFFFFFFFF', riff([FORMAT, chunk('data', SOUND, 0xffffffff)])],
    ['RF64', riff([ds64, FORMAT, chunk('data', SOUND, 0xffffffff), odd], 'RF64')],
  ])('reads a file with %s', async (_, file) => {
    expect(await samplesOf(file)).toEqual(VALUES);
    expect(await open(file)).toMatchObject({ value: { warnings: [] } });
  });

  it('reads on past a size that a stopped recorder left behind', async () => {
    const file = Buffer.concat([riff([FORMAT, DATA]), SOUND, SOUND]);
    expect(await samplesOf(file)).toEqual([...VALUES, ...VALUES, ...VALUES]);
  });

  it('reads one channel of several', async () => {
    expect(await samplesOf(riff([formatChunk({ channels: 3 }), DATA]), 1)).toEqual([-0.5]);
  });

  it('reads what is left of a truncated file, and says so', async () => {
    const file = riff([FORMAT, DATA]).subarray(0, -1);
    expect(await samplesOf(file)).toEqual(VALUES.slice(0, 2));
    expect(await open(file)).toMatchObject({ value: { warnings: [{ code: 'cut_short' }] } });
  });

  it('reads past 4 GiB where the size has wrapped round, and refuses days of tape', async () => {
    const head = riff([formatChunk({ rateHz: 96_000 }), DATA]);
    const long = await openWav(hugeFile(head, head.length + 2 ** 32));
    expect(long).toMatchObject({ value: { sampleCount: 2 ** 31 + 3 } });
    expect(await openWav(hugeFile(head, 2 ** 40))).toMatchObject({ problem: { code: 'too_long' } });
  });

  it.each([
    [Buffer.from('RIFF'), /not a WAV/],
    [riff([DATA]), /format is missing/],
    [riff([FORMAT]), /sound is missing/],
    [riff([FORMAT, chunk('data', hex(''))]), /no sound/],
    [riff([formatChunk({ tag: 0x55 }), DATA]), /compressed \(MP3\)/],
    [riff([formatChunk({ wide: true }).fill(7, 40), DATA]), /compressed \(format 65534\)/],
    [riff([formatChunk({ channels: 0 }), DATA]), /0 channels/],
    [riff([formatChunk({ channels: 99 }), DATA]), /99 channels/],
    [riff([formatChunk({ rateHz: 0 }), DATA]), /rate is 0 Hz/],
  ])('names the cause of refusal %#', async (file, message) => {
    const wav = await open(file);
    expect(wav.ok || describeWavProblem(wav.problem)).toMatch(message);
  });
});

it('ends in frames or a typed problem whatever is done to a file', async () => {
  const { settings } = TAPE_PRESETS['cosmos-1809'];
  const whole = simulatedWav({ sampleRateHz: 8000, frames: 1, lines: 30, leadS: 0.05 });
  const { uniform } = seededRandom(5);
  const below = (count: number) => Math.floor(uniform() * count);

  async function outcomeOf(bytes: Uint8Array) {
    const wav = await open(bytes);
    if (!wav.ok) return describeWavProblem(wav.problem);
    const tape = await lockOn(wav.value, settings);
    if (!tape.ok) return describeTapeProblem(tape.problem);
    const job = { stem: '', tape: tape.value, settings, startMs: 0 };
    for (const i of job.tape.cuts.keys()) {
      expect((await tapeFrame(wav.value, job, i)).attributes.timeMs).not.toBeNaN();
    }
    return 'read';
  }

  const outcomes = [];
  for (let n = 0; n < 500; n++) {
    const bytes = Uint8Array.from(whole.subarray(0, n % 5 ? undefined : below(n % 2 ? 60 : 9000)));
    const [count, reach] = n % 4 ? [1 + below(3), 44] : [below(2000), bytes.length];
    for (let k = 0; k < count; k++) bytes[below(reach)] = [0, 255, 3, below(256)][below(4)];
    outcomes.push(await outcomeOf(bytes));
  }
  expect(outcomes.join()).not.toMatch(/NaN|undefined|Infinity/);
  expect(outcomes.filter((outcome) => outcome === 'read').length).toBeGreaterThan(50);
  expect(new Set(outcomes).size).toBeGreaterThan(10);
});

describe('a typed frequency plan', () => {
  it.each(['1:0.3 49:1.5 338:15.95', '1:0,3; 49 : 1,5; 338:15,95', '1:0.3,49:1.5,338:15.95'])(
    'reads %s',
    (text) => {
      const plan = parsePlan(text);
      expect(plan.ok && planText(plan.value)).toBe('1:0.3 49:1.5 338:15.95');
    },
  );

  it.each(['', '1:1', '2:1 9:2', '1:2 9:1', '1:1 1:2', '1:1 9999:2', '1:0 9:1', '1:1 x 9:2'])(
    'refuses “%s”',
    (text) => expect(parsePlan(text).ok).toBe(false),
  );
});
