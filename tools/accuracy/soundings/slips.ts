import type { FlagCode } from '../../../src/core/inversion/flags';
import { invertSounding } from '../../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS, METHODS, type Sounding } from '../../../src/core/inversion/sounding';
import { localField } from '../../../src/core/models/fieldPath';
import { igrfAt } from '../../../src/core/models/igrf';
import type { EchoPoint } from '../../../src/core/physics/trace';
import { DEG } from '../../../src/core/place';
import type { Figure, Group } from '../figure';
import { percentOf } from '../measure';
import { referenceSoundings } from '../reference';

const KM_PER_MS = 149.9;

const withDepths = (sounding: Sounding, depthKm: (point: EchoPoint) => number): Sounding => ({
  ...sounding,
  points: sounding.points.map((point) => ({ ...point, depthKm: depthKm(point) })),
});

function withDipInRadians(sounding: Sounding): Sounding {
  const igrf = igrfAt(sounding.place.timeMs);
  if (!igrf.ok) throw new Error('IGRF does not cover the sounding’s date.');
  return { ...sounding, dipDeg: localField(igrf.value, sounding.place).dipDeg * DEG };
}

/** Each slip, the flag that names it, and how it is made. */
export const SLIPS: [name: string, flag: FlagCode, make: (sounding: Sounding) => Sounding][] = [
  ['Depths halved', 'depths_halved', (s) => withDepths(s, (p) => p.depthKm / 2)],
  [
    'Height 1000 km too great',
    'height_mistyped',
    (s) => ({ ...s, place: { ...s.place, altKm: s.place.altKm + 1000 } }),
  ],
  ['Delays in ms', 'depths_in_ms', (s) => withDepths(s, (p) => p.depthKm / KM_PER_MS)],
  [
    'Heights for depths',
    'depths_as_heights',
    (s) => withDepths(s, (p) => s.place.altKm - p.depthKm),
  ],
  [
    'Heights for depths, but 0 at a cut-off',
    'depths_as_heights',
    (s) => withDepths(s, (p) => p.depthKm && s.place.altKm - p.depthKm),
  ],
  ['Dip in radians', 'dip_in_radians', withDipInRadians],
  [
    'O 49 km too deep',
    'traces_disagree',
    (s) => withDepths(s, (p) => p.depthKm && p.depthKm + (p.mode === 'O' ? 49 : 0)),
  ],
];

export const slips: Group = {
  title: 'Slips made in the 36 simulated reference soundings, and false doubts',
  needsReferenceData: true,
  async measure() {
    const soundingsOf = (folder: string): Sounding[] => [...referenceSoundings(folder).values()];
    const figures: Figure[] = [];
    for (const method of METHODS) {
      const invertAll = (soundings: Sounding[]) =>
        Promise.all(soundings.map((one) => invertSounding(one, { ...DEFAULT_SETTINGS, method })));
      for (const [name, flag, make] of SLIPS) {
        const results = await invertAll(soundingsOf('traces').map(make));
        const caught = results.filter(
          ({ quality, flags }) => quality !== 'good' && flags.includes(flag),
        );
        figures.push({
          name: `${name}, ${method}: named`,
          value: caught.length,
          unit: '',
          atLeast: 33,
        });
      }
      const clean = await invertAll(
        ['traces', 'simulated-pass', 'real/measured-shapes'].flatMap(soundingsOf),
      );
      const withPeak = clean.filter(({ peak }) => peak);
      figures.push({
        name: `Unaltered, ${method}: doubtful, of ${withPeak.length} with a peak`,
        value: percentOf(withPeak, ({ quality }) => quality === 'doubtful'),
        unit: '%',
        atMost: 5,
      });
    }
    return figures;
  },
};
