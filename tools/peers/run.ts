// Our side of the peer benchmark: one request in, its CPU time and answer out, as JSON.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { loadIri } from '../../src/core/models/iri';
import type { SolarIndices } from '../../src/core/models/iri/types';
import { virtualDepthsKm } from '../../src/core/physics/virtualDepth';
import type { Result } from '../../src/core/result';
import { stretchOf } from '../../src/core/waves/stretch';
import { fitHarmonics } from '../../src/core/waves/harmonics';
import { readCdf } from '../../src/formats/cdf/read';
import { chapmanProfile, dipoleField } from '../../test/simulated/media';

interface Inputs {
  frequenciesMhz: number[];
  chapman: Parameters<typeof chapmanProfile>;
  dipole: Parameters<typeof dipoleField>;
  timeMs: number;
  latsDeg: number[];
  lonsDeg: number[];
  heightsKm: number[];
  indices: SolarIndices;
  x: number[];
  y: number[];
  harmonics: number;
  path: string;
}

function valueOf<T>(result: Result<T, { code: string }>): T {
  if (!result.ok) throw new Error(result.problem.code);
  return result.value;
}

const WORKS = {
  forward({ frequenciesMhz, chapman, dipole }: Inputs) {
    const [profile, field] = [chapmanProfile(...chapman), dipoleField(...dipole)];
    const waves = frequenciesMhz.map((frequencyMhz) => ({ mode: 'X' as const, frequencyMhz }));
    return virtualDepthsKm(waves, field, profile);
  },
  iri: ({ timeMs, latsDeg, lonsDeg, heightsKm, indices }: Inputs) =>
    Promise.all(
      latsDeg.map(async (latDeg, i) => {
        const place = { timeMs, latDeg, lonDeg: lonsDeg[i] };
        const profile = valueOf(await loadIri(place, { indices })).profile();
        return {
          hmF2Km: profile.hmF2Km,
          densitiesM3: heightsKm.map((km) => profile.densityM3(km)),
        };
      }),
    ),
  waves({ x, y, harmonics }: Inputs) {
    const frame = stretchOf(x);
    if (!frame) throw new Error('The points share one place.');
    const { sinusoids } = valueOf(fitHarmonics(frame, x, y, { harmonics, abscissa: 'mlat' }));
    return sinusoids.map(({ wavelength }) => wavelength);
  },
  cdf({ path }: Inputs) {
    const { variables } = valueOf(readCdf(readFileSync(path)));
    return Object.fromEntries(Array.from(variables, ([name, { values }]) => [name, values]));
  },
};

const { work, batches, batchMs, inputs } = JSON.parse(readFileSync(0, 'utf8')) as {
  work: keyof typeof WORKS;
  batches: number;
  batchMs: number;
  inputs: Inputs;
};

// As `cpu_ms` in contest.py. The compiler's and the garbage collector's threads are charged too.
let ms = Infinity;
for (let batch = 0; batch < batches; batch++) {
  const start = process.cpuUsage();
  let [calls, spentMs] = [0, 0];
  for (; spentMs < batchMs; calls++) {
    await WORKS[work](inputs);
    const { user, system } = process.cpuUsage(start);
    spentMs = (user + system) / 1000;
  }
  ms = Math.min(ms, spentMs / calls);
}

const digested = (_: string, value: unknown): unknown =>
  ArrayBuffer.isView(value)
    ? createHash('sha256')
        .update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
        .digest('hex')
    : value;
console.log(JSON.stringify({ ms, answer: await WORKS[work](inputs) }, digested));
