import { describe, expect, it } from 'vitest';
import { drawIonogram } from './drawIonogram';
import type { IonogramSpec } from './ionogramSpec';

/** 100 px a MHz up to 2 MHz and then 50; 4 km a pixel. */
const QUIET: IonogramSpec = {
  width: 480,
  height: 340,
  frequency: [
    { px: 60, mhz: 1 },
    { px: 160, mhz: 2 },
    { px: 460, mhz: 8 },
  ],
  depth: [
    { px: 40, km: 0 },
    { px: 290, km: 1000 },
  ],
  labelledMhz: [],
  labelledKm: [],
  pulseKm: 20,
  noise: 0,
  fading: 0,
  interferenceStripes: 0,
  seed: 1,
  timeMs: 0,
  echoes: [],
  spikes: [],
};

const echo = (...points) => ({
  strength: 1,
  trace: points.map(([frequencyMhz, depthKm]) => ({ mode: 'X', frequencyMhz, depthKm })),
});

function draw(changes) {
  const { width, pixels } = drawIonogram({ ...QUIET, ...changes });
  return {
    pixels,
    column: (x, from, to) =>
      Array.from({ length: to - from }, (_, i) => pixels[(from + i) * width + x]),
    darkInRow: (y) =>
      [...pixels.subarray(y * width, (y + 1) * width)].flatMap((grey, x) =>
        x >= 60 && grey < 128 ? x : [],
      ),
  };
}

describe('drawIonogram', () => {
  it('hangs an echo from its virtual depth, to a fraction of a pixel', () => {
    const { column } = draw({ echoes: [echo([3, 401], [5, 401])] });
    expect(column(250, 139, 147)).toEqual([255, 64, 0, 0, 0, 0, 191, 255]);
  });

  it('keeps a steep echo whole and centred on its frequency', () => {
    const { darkInRow } = draw({ echoes: [echo([4, 100], [4.1, 900])] });
    for (let y = 75; y < 255; y++) {
      const dark = darkInRow(y);
      const trueX = 260 + (5 * (y + 0.5 - 65)) / 200;
      expect(Math.abs((dark[0] + dark.at(-1) + 1) / 2 - trueX)).toBeLessThan(0.6);
    }
  });

  it('draws spikes, markers and range lines where the axes put them', () => {
    const spikes = [{ frequencyMhz: 1.5, lengthKm: 400 }];
    const { darkInRow, column } = draw({ spikes, labelledMhz: [3.01], labelledKm: [602] });
    expect(darkInRow(60)).toEqual([109, 110]);
    expect(darkInRow(170)).toEqual([]);
    expect(darkInRow(293)).toEqual([210]);
    expect(column(300, 189, 192).map((grey) => grey < 255)).toEqual([false, true, false]);
  });

  it('keeps what runs off the plot out of the margins', () => {
    const echoes = [echo([0.1, 500], [20, 500]), echo([4, 500], [5, 9000]), echo([3, 0])];
    const { column } = draw({ echoes, noise: 0.3, interferenceStripes: 50 });
    const margins = [column(30, 50, 340), column(470, 50, 340), column(262, 291, 340)];
    expect(new Set(margins.flat())).toEqual(new Set([255]));
  });

  it('burns a caption into the top margin', () => {
    const { column } = draw({});
    const dots = (x) =>
      column(x, 12, 26)
        .filter((_, y) => y % 2 === 0)
        .map((grey) => (grey < 128 ? '#' : '.'))
        .join('');
    // The first column of each letter of SIMULATED.
    expect(Array.from({ length: 9 }, (_, i) => dots(57 + 12 * i)).join(' ')).toBe(
      '.##...# ....... ####### ######. ####### .###### #...... ####### #######',
    );
  });

  it('gives one image for each seed', () => {
    const [a, b, c] = [1, 1, 2].map((seed) =>
      Buffer.from(draw({ seed, noise: 0.2, interferenceStripes: 5 }).pixels),
    );
    expect([a.equals(b), a.equals(c)]).toEqual([true, false]);
  });
});
