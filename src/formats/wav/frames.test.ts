import { openAsBlob } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  echoDepthKm,
  simulatedWav,
  simulateTape,
  wavOf,
  type TapeSpec,
} from '../../../test/files/tape';
import { hasReferenceData, referencePath, referenceRows, rms } from '../../../test/reference/data';
import { piecewiseAxis } from '../../core/scaling/axis';
import { frameWarnings, tapeWarnings } from '../../core/tape/frames';
import { lockOn } from '../../core/tape/lock';
import { TAPE_PRESETS, type TapeSettings } from '../../core/tape/settings';
import { tapeFrame, widened, type TapeFrame } from './frames';
import { openWav } from './read';

const IS_338 = TAPE_PRESETS['cosmos-1809'].settings;

async function locked(file: Blob, settings: TapeSettings) {
  const wav = await openWav(file);
  if (!wav.ok) throw new Error(wav.problem.code);
  return { wav: wav.value, result: await lockOn(wav.value, settings) };
}

async function readAll(bytes: Uint8Array | Blob, changes: Partial<TapeSettings> = {}) {
  const settings = { ...IS_338, ...changes };
  const { wav, result } = await locked(new Blob([bytes]), settings);
  if (!result.ok) throw new Error(result.problem.code);
  const tape = result.value;
  const job = { stem: 'tape', tape, settings, startMs: 0 };
  const frames = await Promise.all(tape.cuts.map((_, i) => tapeFrame(wav, job, i)));
  const warnings = tape.cuts.map((cut) => frameWarnings(tape, cut, settings));
  return { tape, frames, warnings, widths: frames.map(({ raster }) => raster.width) };
}

/** How far the nearest leading edge, at half height, is below a depth. At most 60 km. */
function edgeErrorKm({ raster, calibration }: TapeFrame, column: number, depthKm: number) {
  const depth = piecewiseAxis(calibration.depth);
  const dark = (row: number) => 255 - raster.pixels[row * raster.width + column];
  const rows = Array.from({ length: 31 }, (_, i) => Math.round(depth.pxAt(depthKm)) - 15 + i);
  const half = Math.max(...rows.map(dark)) / 2;
  return rows
    .filter((row) => dark(row) > half && dark(row - 1) <= half)
    .map((row) => depth.valueAt(row) - depthKm)
    .reduce((nearest, km) => (Math.abs(km) < Math.abs(nearest) ? km : nearest), 60);
}

const traceErrorKm = (frame: TapeFrame) =>
  rms(Array.from({ length: 150 }, (_, i) => edgeErrorKm(frame, 51 + i, echoDepthKm(51 + i)!)));

const ROUGH: TapeSpec = { speed: 1.01, drift: 0.01, wobble: 0.008, noise: 0.05, clicksPerS: 3 };

describe('a simulated recording', () => {
  it.each<[string, TapeSpec, number]>([
    ['a clean tape', {}, 2],
    ['8 kHz', { ...ROUGH, sampleRateHz: 8000, noise: 0.03 }, 8],
    ['96 kHz', { ...ROUGH, sampleRateHz: 96_000 }, 5],
    ['a tape 8% slow', { ...ROUGH, speed: 0.92 }, 5],
    ['a tape 8% fast', { ...ROUGH, speed: 1.08 }, 5],
    ['2% flutter at 4 Hz', { wobble: 0.02, wobbleHz: 4 }, 5],
    ['negative pulses on an offset', { ...ROUGH, gain: () => -0.3, offset: 0.4 }, 5],
    ['AC coupling and hum', { ...ROUGH, highPassHz: 300, hum: 0.2 }, 5],
    ['a level that swings tenfold', { ...ROUGH, gain: (t) => 0.15 * 3.2 ** Math.sin(t) }, 5],
    ['a level that jumps', { ...ROUGH, gain: (t) => (t > 4.5 && t < 13 ? 0.08 : 0.5) }, 5],
    ['echoes clipped like the pulses', { ...ROUGH, echo: 1.5, clipAt: 1 }, 5],
    ['echoes above the pulses', { ...ROUGH, echo: 1.4 }, 5],
    ['heavy noise', { ...ROUGH, sampleRateHz: 44_100, noise: 0.15, echo: 0.9 }, 6],
    ['forty clicks a second', { ...ROUGH, clicksPerS: 40, echo: 0.9 }, 10],
    ['a buzz near the line rate', { ...ROUGH, buzz: 0.25, noise: 0.02 }, 5],
    ['every fifth pulse lost', { ...ROUGH, lostPulse: (_, line) => line % 5 === 3 }, 5],
    [
      'pulses lost over strong echoes',
      { ...ROUGH, echo: 1, lostPulse: (_, line) => line > 100 && line < 113 },
      8,
    ],
    [
      'dropouts as long as pauses',
      {
        ...ROUGH,
        dropoutsS: [
          [4, 4.9],
          [8.5, 8.7],
          [21, 21.3],
        ],
      },
      5,
    ],
  ])('gives three whole frames, true in depth and time: %s', async (_, spec, mostKm) => {
    const { frames, widths } = await readAll(simulatedWav(spec));
    expect(widths).toEqual([338, 338, 338]);
    frames.forEach((frame, i) => {
      expect(traceErrorKm(frame)).toBeLessThan(mostKm);
      expect(Math.abs(frame.attributes.timeMs! - 8000 * i)).toBeLessThan(15);
    });
  });

  it('counts lines whose pulses are lost at the very start or end of a frame', async () => {
    const lostPulse = (frame: number, line: number) =>
      [line < 3, line < 1 || line > 335, false][frame];
    const { frames, warnings } = await readAll(simulatedWav({ ...ROUGH, lostPulse }));
    expect(warnings).toEqual([
      [{ code: 'ends_without_pulse', before: 3, after: 0 }],
      [{ code: 'ends_without_pulse', before: 1, after: 2 }],
      [],
    ]);
    for (const frame of frames) expect(traceErrorKm(frame)).toBeLessThan(5);
  });

  it('gives no frequencies where the lost lines cannot be placed, or to a fragment', async () => {
    const alone = await readAll(simulatedWav({ frames: 1, lostPulse: (_, line) => line < 2 }));
    expect(alone.warnings).toEqual([[{ code: 'wrong_line_count', count: 336, planned: 338 }]]);
    expect(alone.frames[0].calibration.frequency).toEqual([]);

    const late = await readAll(simulatedWav({ frames: 2, leadS: -0.5 }));
    expect(late.widths).toEqual([308, 338]);
    expect(late.frames.map(({ calibration }) => calibration.frequency.length)).toEqual([0, 3]);
  });

  it('does not trim a frame that is truly longer than the plan', async () => {
    expect((await readAll(simulatedWav({ frames: 1, lines: 339 }))).widths).toEqual([339]);
  });

  it('puts each frequency at the middle of its line', async () => {
    const { frames } = await readAll(simulatedWav({ frames: 1 }));
    const { valueAt } = piecewiseAxis(frames[0].calibration.frequency);
    expect([0.5, 1.5, 49.5, 337.5].map((px) => +valueAt(px).toFixed(6))).toEqual([
      0.3, 0.325, 1.55, 15.95,
    ]);
  });

  it('keeps each echo at its frequency when the lines are drawn wider', async () => {
    const [frame] = (await readAll(simulatedWav({ frames: 1 }))).frames;
    const wide = widened(frame, 3);
    const px = piecewiseAxis(wide.calibration.frequency).pxAt(1.7);
    expect(px).toBeCloseTo(3 * 52.5);
    expect(Math.abs(edgeErrorKm(wide, Math.floor(px), echoDepthKm(52)!))).toBeLessThan(3);
  });

  it('measures the speed, and warns when it is far out', async () => {
    const { tape } = await readAll(simulatedWav({ frames: 1, speed: 1.05 }));
    expect(tape.speed).toBeCloseTo(1.05, 4);
    expect(tapeWarnings(tape)).toMatchObject([{ code: 'odd_speed' }]);
  });

  it('reads another sounder, with no plan', async () => {
    const spec = { lineRateHz: 45, lines: 500, frames: 2, framePeriodS: 12, wobble: 0.005 };
    const { frames, widths } = await readAll(simulatedWav(spec), TAPE_PRESETS['isis-2'].settings);
    expect(widths).toEqual([500, 500]);
    expect(traceErrorKm(frames[1])).toBeLessThan(3);
  });

  it('finds the pulses after a long blank, beside a loud tone and their own crosstalk', async () => {
    const { samples, sampleRateHz } = simulateTape({ frames: 1, leadS: 40, gain: () => -0.3 });
    const tone = samples.map((_, i) => 0.9 * Math.sin(i / 3));
    const crosstalk = samples.map((value) => -0.1 * value);
    const bytes = wavOf(sampleRateHz, tone, crosstalk, samples);
    expect((await readAll(bytes)).tape.lines).toMatchObject({ channel: 2, polarity: 'negative' });
    const chosen = await readAll(bytes, { channel: 1 });
    expect(chosen.tape.lines).toMatchObject({ channel: 1, polarity: 'positive' });
  });

  it.each<[string, TapeSpec, Partial<TapeSettings>, string]>([
    ['silence', { gain: () => 0 }, {}, 'no_pulses'],
    ['noise and clicks', { lines: 0, leadS: 6, noise: 0.2, clicksPerS: 40 }, {}, 'no_pulses'],
    ['another line rate', { lineRateHz: 45 }, {}, 'no_pulses'],
    ['a channel that is not there', {}, { channel: 1 }, 'no_such_channel'],
  ])('refuses %s', async (_, spec, changes, code) => {
    const file = new Blob([simulatedWav({ frames: 1, ...spec })]);
    const { result } = await locked(file, { ...IS_338, ...changes });
    expect(result).toMatchObject({ ok: false, problem: { code } });
  });
});

describe.skipIf(!hasReferenceData)('the reference recording', () => {
  it('gives three frames of 338 lines, with leading edges within 15 km of the traces', async () => {
    const file = await openAsBlob(referencePath('simulated-recording/three-frames.wav'));
    const { frames, widths } = await readAll(file);
    expect(widths).toEqual([338, 338, 338]);
    const rows = referenceRows('simulated-pass/traces.csv');
    const ids = [...new Set(rows.map((row) => row.id))];
    frames.forEach((frame, i) => {
      const { pxAt } = piecewiseAxis(frame.calibration.frequency);
      const points = rows.filter((row) => row.id === ids[i] && row.f_mhz > 2).slice(0, -1);
      const errors = points.map((p) => edgeErrorKm(frame, Math.floor(pxAt(p.f_mhz)), p.depth_km));
      expect(errors.length).toBeGreaterThan(15);
      expect(rms(errors)).toBeLessThan(15);
      expect(Math.abs(frame.attributes.timeMs! - 8000 * i)).toBeLessThan(15);
    });
  });
});
