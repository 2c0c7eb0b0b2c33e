/** Simulated frames that look like Alouette-1's film: thick, merged, faded and grainy. */
import { clamp, multiplesOf } from '../../../src/core/numerics/basics';
import { seededRandom, type Random } from '../../../src/core/numerics/random';
import { piecewiseAxis } from '../../../src/core/scaling/axis';
import { SOUNDERS } from '../../../src/core/scaling/sounders';
import { plasmaResponse } from '../../../src/core/simulation/response';
import { between, wander } from './draws';
import { drawFilmEchoes, type HarshEcho } from './echoes';
import type { Picture } from './picture';
import { drawPlasma, type HarshPlasma } from './plasma';

const KINDS = ['thin', 'thick', 'fading', 'spread'] as const;
/** A pixel a pulse. */
const [WIDTH, HEIGHT] = [720, 340];
const [TOP_PX, KM_PER_PX] = [6, 4.4];
/** Range lines close up by a tenth from top to bottom. */
const rowAt = (km: number): number => TOP_PX + (km / KM_PER_PX) * (1 - km / 30_000);
const THICKNESS_KM = { thin: [20, 35], thick: [40, 100], fading: [30, 100], spread: [25, 45] };
/** The share of its critical frequency at which a trace is last seen. */
const REACH = { whole: [0.99, 0.997], fading: [0.8, 0.95] };
/** An echo has half its strength where its trace is this steep. */
const STEEP_KM_PER_MHZ = 1500;

export interface FilmFrame extends Omit<Picture, 'palette'>, HarshPlasma {
  kind: (typeof KINDS)[number] | 'empty';
  echoes: HarshEcho[];
  reach: number;
}

/** Adds a signal between two rows, as much as each is covered. */
function expose(line: Float32Array, top: number, bottom: number, strength: number): void {
  for (let y = Math.max(0, Math.floor(top)); y < Math.min(HEIGHT, bottom); y++)
    line[y] += strength * (Math.min(bottom, y + 1) - Math.max(top, y));
}

/** Noise that is alike over a pulse's length. Film shows its crests as upright specks. */
function noisyLine(random: Random, sigma: number): Float32Array {
  let level = 0;
  return new Float32Array(HEIGHT).map(() => sigma * (level = 0.7 * level + 0.7 * random.normal()));
}

/**
 * The same for the same seed. Seeds take the four kinds in turn, one in twenty is empty but for its
 * spikes, and half have ground echoes.
 */
export function filmFrame(seed: number): FilmFrame {
  const random = seededRandom(Math.imul(seed + 1, 0x85ebca6b));
  const kind = KINDS[seed % KINDS.length];
  const isEmpty = seed % 20 === 19;
  const { markersMhz, spacing } = SOUNDERS['alouette-1'];
  const gaps = [0, ...(spacing?.gaps ?? [])];
  const markers = markersMhz.map((value, i) => ({
    px: 30.5 + Math.round(0.55 * gaps.slice(0, i + 1).reduce((a, b) => a + b)),
    value,
  }));
  const frequency = piecewiseAxis(markers);
  const plasma = drawPlasma(random, 11, [1020]);
  const reach = between(random, ...(REACH[kind === 'fading' ? kind : 'whole'] as [number, number]));
  const echoes = isEmpty ? [] : drawFilmEchoes(random, plasma, reach);
  const thicknessKm = between(random, ...(THICKNESS_KM[kind] as [number, number]));
  const spreadKm = kind === 'spread' ? between(random, 150, 400) : 0;
  const spikes = plasmaResponse(plasma.field, plasma.profile, 2)
    .spikes.filter(() => random.uniform() < 0.7)
    .map(({ frequencyMhz, lengthKm }) => ({
      x: frequency.pxAt(frequencyMhz),
      rows: (lengthKm / KM_PER_PX) * between(random, 0.2, 0.9),
      halfWidth: between(random, 1.2, 3),
    }));
  const grain = between(random, 0.1, 0.3);
  const [noisiness, waviness] = [wander(random, WIDTH, 12), wander(random, WIDTH, 90)];
  const fades = echoes.map(() => wander(random, WIDTH, 14));
  const rangesKm = multiplesOf(100, 0, 1500);

  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(255);
  for (let x = 0; x < WIDTH; x++) {
    const isJammed = random.uniform() < 0.05;
    const line = noisyLine(random, grain * (0.6 + noisiness[x] + (isJammed ? 1.5 : 0)));
    expose(line, 0, HEIGHT, markers.some(({ px }) => px === x + 0.5) ? 3 : isJammed ? 0.3 : 0);
    expose(line, 0, rowAt(25), 3);
    for (const km of rangesKm)
      expose(line, rowAt(km) + waviness[x] - 1, rowAt(km) + waviness[x], 0.5);
    for (const spike of spikes) {
      const taper = 1 - Math.abs(x + 0.5 - spike.x) / spike.halfWidth;
      for (let y = 0; y < Math.min(HEIGHT, taper * spike.rows); y++)
        line[y] += 2 * (taper - y / spike.rows) + 0.3;
    }
    const [lowMhz, highMhz] = [x - 0.1, x + 1.1].map(frequency.valueAt);
    echoes.forEach((echo, e) => {
      if (highMhz < echo.fromMhz || lowMhz > echo.toMhz) return;
      const ends = [lowMhz, highMhz].map((mhz) => echo.depthKmAt(Math.min(mhz, echo.toMhz)));
      const slope = Math.abs(ends[1] - ends[0]) / (highMhz - lowMhz);
      const strength =
        (echo.strength * Math.min(1, 0.2 + 2 * fades[e][x])) / (1 + slope / STEEP_KM_PER_MHZ);
      const isGround = echo.kind === 'ground';
      const bottom = rowAt(Math.max(...ends) + (isGround ? 22 : thicknessKm));
      expose(line, rowAt(Math.min(...ends)), bottom, strength);
      const trail = isGround ? 0 : spreadKm / KM_PER_PX;
      for (let k = 0; k < trail; k += 2)
        expose(
          line,
          bottom + k,
          bottom + k + 2,
          strength * (1 - k / trail) * random.uniform() ** 2,
        );
    });
    // Film is clear up to a threshold, and black soon after.
    line.forEach((signal, y) => {
      const at = 4 * (y * WIDTH + x);
      data.fill(240 - 230 * clamp((signal - 0.15) / 0.7, 0, 1), at, at + 3);
    });
  }
  const depth = rangesKm.map((value) => ({ px: rowAt(value), value }));
  return {
    ...plasma,
    kind: isEmpty ? 'empty' : kind,
    echoes,
    reach,
    image: { width: WIDTH, height: HEIGHT, data },
    calibration: { frequency: markers, depth },
  };
}
