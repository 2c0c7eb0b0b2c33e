import { seededRandom } from '../../../src/core/numerics/random';
import { plasmaResponse } from '../../../src/core/simulation/response';
import { between } from './draws';
import { drawEchoes, type HarshEcho } from './echoes';
import { picture, type Picture } from './picture';
import { drawPlasma, type HarshPlasma } from './plasma';
import { record } from './record';
import { drawRange, drawSweep } from './sounder';

export interface HarshFrame extends Picture, HarshPlasma {
  kind: 'clean' | 'spread' | 'empty';
  echoes: HarshEcho[];
}

/**
 * A simulated ionogram made hard to scale, the same for the same seed. Of any twenty seeds in a
 * row one gives an empty frame, which keeps its spikes, and two give spread echoes, the first of
 * them with a ragged top.
 */
export function harshFrame(seed: number): HarshFrame {
  const random = seededRandom(Math.imul(seed, 0x9e3779b1));
  const kind = seed % 20 === 19 ? 'empty' : seed % 10 === 4 ? 'spread' : 'clean';
  const sweep = drawSweep(random);
  const plasma = drawPlasma(random, sweep.frequency.valueAt(sweep.lines));
  const sounder = { ...sweep, ...drawRange(random, plasma.place.altKm) };
  const spikes = plasmaResponse(plasma.field, plasma.profile)
    .spikes.filter(() => random.uniform() < 0.85)
    .map((spike) => ({ ...spike, lengthKm: spike.lengthKm * between(random, 0.4, 1.3) }));
  const echoes = kind === 'empty' ? [] : drawEchoes(random, plasma);
  const lines = record(random, sounder, {
    echoes,
    spikes,
    spreadKm: kind === 'spread' ? between(random, 100, 350) : 0,
    raggedKm: seed % 20 === 4 ? 70 : 0,
  });
  return { ...plasma, ...picture(random, sounder, lines), kind, echoes };
}
