import type { Random } from '../../../src/core/numerics/random';
import type { Spike } from '../../../src/core/simulation/ionogramSpec';
import { between, wander } from './draws';
import type { HarshEcho } from './echoes';
import type { HarshSounder } from './sounder';

/** In grey levels. A quiet digital ionogram has about 9. */
const NOISE = [14, 22];
const BACKGROUND = 45;
const LOST_LINES = 0.1;
const STRIPED_LINES = 1 / 6;
/** An echo weakens where its trace is steep, down to this share at a cusp or a cut-off. */
const STEEP_SHARE = 0.55;
const STEEP_KM_PER_MHZ = 400;

export interface Signals {
  echoes: HarshEcho[];
  spikes: readonly Spike[];
  /** How far scattered echoes trail behind each leading edge; 0 for clean ones. */
  spreadKm: number;
  /** How much of a spread band's top may be missing, patch by patch. */
  raggedKm?: number;
}

/** Gaussian noise that is alike over a few cells, as behind a receiver's filter. */
function addNoise(line: Float32Array, random: Random, sigma: number, memory: number): void {
  const fresh = Math.sqrt(1 - memory * memory);
  let level = random.normal();
  for (let i = 0; i < line.length; i++) {
    level = memory * level + fresh * random.normal();
    line[i] += sigma * level;
  }
}

/** Adds to the cells between two depths, in cells, as much as each is covered. */
function addEcho(line: Float32Array, top: number, bottom: number, strength: number): void {
  for (let i = Math.max(0, Math.floor(top)); i < Math.min(line.length, bottom); i++) {
    line[i] += strength * (Math.min(bottom, i + 1) - Math.max(top, i));
  }
}

function stripeLevels(random: Random, lines: number): number[] {
  const levels = new Array<number>(lines).fill(0);
  for (let striped = 0; striped < STRIPED_LINES * lines;) {
    const first = Math.floor(random.uniform() * lines);
    const end = Math.min(lines, first + 1 + Math.floor((random.uniform() * lines) / 90));
    const level = between(random, 40, 150);
    for (let i = first; i < end; i++) {
      if (levels[i] === 0) striped++;
      levels[i] = level;
    }
  }
  return levels;
}

/** The receiver's output in grey levels, a line for each pulse. */
export function record(random: Random, sounder: HarshSounder, signals: Signals): Float32Array[] {
  const { lines, cells, frequency, cellKm, pulseKm } = sounder;
  const sigma = between(random, NOISE[0], NOISE[1]);
  const memory = between(random, 0.3, 0.75);
  // Some receivers hear the whole band between two pulses, which joins up a steep trace.
  const band = random.uniform() < 0.4 ? 0.5 : 0;
  const fades = signals.echoes.map(() => wander(random, lines, lines / between(random, 15, 40)));
  const { raggedKm = 0 } = signals;
  const lags = raggedKm > 0 ? wander(random, lines, 3) : [];
  const spikeLines = between(random, 0.5, Math.max(0.6, lines / 350));

  return stripeLevels(random, lines).map((stripe, i) => {
    const line = new Float32Array(cells).fill(BACKGROUND + stripe + 0.6 * sigma * random.normal());
    addNoise(line, random, sigma, memory);
    if (stripe > 0) addNoise(line, random, 0.55 * stripe, 0.2);
    addEcho(line, 0, pulseKm / cellKm, 220);

    for (const { frequencyMhz, lengthKm } of signals.spikes) {
      if (Math.abs(frequency.pxAt(frequencyMhz) - i - 0.5) > spikeLines) continue;
      const end = Math.min(cells, lengthKm / cellKm);
      for (let k = 0; k < end; k++) line[k] += Math.min(210, 350 * (1 - k / end));
    }
    const mhz = frequency.valueAt(i + 0.5);
    signals.echoes.forEach((echo, e) => {
      if (mhz < echo.fromMhz || mhz > echo.toMhz || random.uniform() < LOST_LINES) return;
      const slope = Math.abs(echo.depthKmAt(mhz + 0.005) - echo.depthKmAt(mhz - 0.005)) / 0.01;
      const share = STEEP_SHARE + (1 - STEEP_SHARE) / (1 + slope / STEEP_KM_PER_MHZ);
      const strength = share * echo.strength * (1 - 0.75 * fades[e][i]) * between(random, 0.8, 1.2);
      const ends = [-band, band].map((side) => echo.depthKmAt(frequency.valueAt(i + 0.5 + side)));
      const [top, bottom] = [Math.min(...ends), Math.max(...ends) + pulseKm].map(
        (km) => (km + raggedKm * (lags[i] ?? 0)) / cellKm,
      );
      addEcho(line, top, bottom, strength);
      const trail = signals.spreadKm / cellKm;
      for (let k = 0; k < trail; k += 2) {
        const scattered = strength * (1 - (0.7 * k) / trail) * between(random, 0.2, 1.3);
        addEcho(line, bottom + k, bottom + k + 2, scattered);
      }
    });
    return line;
  });
}
