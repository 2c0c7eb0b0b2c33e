// Plants a wave in a simulated pass, sounds it, inverts the traces and finds the wave again.
import {
  describeInversionProblem,
  describeWaveProblem,
  fitWaves,
  invert,
  loadIri,
  plasmaFrequencyMhz,
  virtualDepthsKm,
  type Place,
  type WaveSample,
} from 'ionowave';

const AMPLITUDE_MHZ = 0.2;
const WAVELENGTH_DEG = 10;

/** The O trace that a sounder would record over IRI, with the wave added to its foF2. */
async function sound(place: Place) {
  const iri = await loadIri(place);
  if (!iri.ok) throw new Error(describeInversionProblem(iri.problem));
  const waveMhz = AMPLITUDE_MHZ * Math.cos((2 * Math.PI * place.latDeg) / WAVELENGTH_DEG);
  const profile = iri.value.profile({ foF2Mhz: iri.value.foF2Mhz + waveMhz });
  const fnMhz = (heightKm: number) => plasmaFrequencyMhz(profile.densityM3(heightKm));

  const fnSatMhz = fnMhz(place.altKm);
  const waves = Array.from({ length: 20 }, (_, i) => ({
    mode: 'O' as const,
    frequencyMhz: fnSatMhz + (profile.foF2Mhz - fnSatMhz) * Math.sin((i + 1) / 13.5),
  }));
  const depths = virtualDepthsKm(place, { hmF2Km: profile.hmF2Km, fnMhz }, waves);
  if (!depths.ok) throw new Error(describeInversionProblem(depths.problem));
  const points = depths.value.flatMap((depthKm, i) =>
    depthKm === null ? [] : { ...waves[i], depthKm },
  );
  return { place, fnSatMhz, points };
}

const samples: WaveSample[] = [];
for (let i = 0; i < 49; i++) {
  const timeMs = Date.parse('1988-05-31T12:00:00Z') + 8000 * i;
  const place = { timeMs, latDeg: 35 + i / 2, lonDeg: 40, altKm: 950 };
  const { peak } = await invert(await sound(place));
  if (peak) samples.push({ id: String(i), place, value: peak.foF2Mhz });
}

const waves = await fitWaves(samples);
if (!waves.ok) throw new Error(describeWaveProblem(waves.problem));
const [{ amplitude, wavelength }] = waves.value.analysis.harmonics;
console.log(`A = ${amplitude.toFixed(2)} MHz, L = ${wavelength.toFixed(0)}°`);
console.log(`False alarm probability: ${waves.value.assessment.falseAlarm.probability.toFixed(3)}`);
