import { linearThrough } from '../../../src/core/numerics/interpolate';
import type { Random } from '../../../src/core/numerics/random';
import { groundDepthKm } from '../../../src/core/physics/ground';
import { cutoffMhz, type Mode } from '../../../src/core/physics/plasma';
import { predictTrace } from '../../../src/core/physics/trace';
import { pathToDepthKm } from '../../../src/core/physics/virtualDepth';
import { between } from './draws';
import type { HarshPlasma } from './plasma';

/** An echo's leading edge by frequency, and its strength before it fades. */
export interface HarshEcho {
  kind: Mode | 'second hop' | 'ground';
  fromMhz: number;
  toMhz: number;
  depthKmAt: (mhz: number) => number;
  strength: number;
}

const through = (
  kind: HarshEcho['kind'],
  mhzs: number[],
  depthsKm: number[],
  strength: number,
): HarshEcho => ({
  kind,
  fromMhz: mhzs[0],
  toMhz: mhzs[mhzs.length - 1],
  depthKmAt: linearThrough(mhzs, depthsKm),
  strength,
});

/** The bottomside is taken to delay a wave two fifths as much as the topside does. */
function groundEcho(plasma: HarshPlasma, mode: Mode, strength: number): HarshEcho {
  const { field, profile, truth, place } = plasma;
  const { bottomKm } = profile;
  const criticalMhz = cutoffMhz(mode, truth.foF2Mhz, field.fhMhz(bottomKm));
  const mhzs = Array.from({ length: 16 }, (_, i) => criticalMhz * (1.01 + (i / 16) ** 2));
  const delaysKm = mhzs.map(
    (frequencyMhz) => pathToDepthKm({ mode, frequencyMhz }, field, profile, bottomKm) - bottomKm,
  );
  return through(
    'ground',
    mhzs,
    delaysKm.map((km) => place.altKm + 1.4 * km),
    strength,
  );
}

/** The O and X traces, and in some frames what can be mistaken for them. */
export function drawEchoes(random: Random, plasma: HarshPlasma): HarshEcho[] {
  const { field, profile } = plasma;
  const [x, o, z] = (['X', 'O', 'Z'] as const).map((mode) => {
    const trace = predictTrace(mode, field, profile, mode === 'Z' ? 40 : 120);
    const strength = between(random, 130, 230);
    return through(
      mode,
      trace.map((p) => p.frequencyMhz),
      trace.map((p) => p.depthKm),
      strength,
    );
  });
  // Real O traces are often hidden below the upper hybrid frequency.
  if (random.uniform() < 0.7) o.fromMhz = Math.hypot(o.fromMhz, field.fhMhz(0));
  const echoes = [x, o];
  if (random.uniform() < 0.5) echoes.push(z);
  if (random.uniform() < 0.3) {
    const share = between(random, 0.35, 0.7);
    for (const hop of [x, o]) {
      const depthKmAt = (mhz: number): number => 2 * hop.depthKmAt(mhz);
      echoes.push({ ...hop, kind: 'second hop', depthKmAt, strength: share * hop.strength });
    }
  }
  if (random.uniform() < 0.6) {
    echoes.push(
      ...(['O', 'X'] as const).map((m) => groundEcho(plasma, m, between(random, 60, 180))),
    );
  }
  return echoes;
}

/** Traces that end at a share of their critical frequency, and in half the frames the ground's echoes. */
export function drawFilmEchoes(random: Random, plasma: HarshPlasma, reach: number): HarshEcho[] {
  const { field, profile, truth, place } = plasma;
  const criticalMhz = (mode: Mode): number =>
    cutoffMhz(mode, truth.foF2Mhz, field.fhMhz(profile.bottomKm));
  const [x, o] = (['X', 'O'] as const).map((mode) => {
    const trace = predictTrace(mode, field, profile, 90);
    const [mhzs, depthsKm] = [trace.map((p) => p.frequencyMhz), trace.map((p) => p.depthKm)];
    return {
      ...through(mode, mhzs, depthsKm, between(random, 0.9, 1.8)),
      toMhz: reach * criticalMhz(mode),
    };
  });
  o.fromMhz = Math.hypot(o.fromMhz, field.fhMhz(0));
  if (random.uniform() < 0.5) return [x, o];

  const bottomside = { widthKm: between(random, 45, 110), floorShare: between(random, 0, 0.15) };
  const grounds = (['X', 'O'] as const).map((mode) => {
    const mhzs = Array.from(
      { length: 16 },
      (_, i) => criticalMhz(mode) * (1.015 + 0.7 * (i / 15) ** 2),
    );
    const depthsKm = mhzs.map(
      (frequencyMhz) =>
        groundDepthKm({ mode, frequencyMhz }, field, profile, place.altKm, bottomside) ?? NaN,
    );
    return through('ground', mhzs, depthsKm, between(random, 0.4, 1.2));
  });
  return [x, o, ...grounds];
}
