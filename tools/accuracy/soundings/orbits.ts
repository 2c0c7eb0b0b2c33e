import type { Sounding } from '../../../src/core/inversion/sounding';
import type { Case } from '../cases';
import type { Group } from '../figure';
import { named } from '../inversions';
import { invertCases } from '../measure';
import { referenceCases } from '../reference';
import { peakFigures } from './measured';

const changed = (cases: readonly Case[], change: (sounding: Sounding) => Partial<Sounding>) =>
  cases.map((known) => ({ ...known, sounding: { ...known.sounding, ...change(known.sounding) } }));

const untimed = ({ points }: Sounding) => ({
  points: points.map((point) => ({ ...point, timeS: undefined })),
});

export const orbits: Group = {
  title: 'Inversion of 24 simulated soundings from satellites that climb, sink or look up',
  needsReferenceData: true,
  async measure() {
    const cases = referenceCases('odd-orbits');
    const moving = cases.filter(({ sounding }) => sounding.looks === 'down');
    const low = cases.filter(({ sounding }) => sounding.looks === 'up');
    const [climbing, upward] = [await invertCases(moving), await invertCases(low)];
    const bySweep = changed(moving, (sounding) => ({ ...untimed(sounding), sounder: 'isis-1' }));
    const untold = await invertCases(changed(low, () => ({ looks: undefined })));
    const flagged = untold.filter(
      ({ inversion }) => inversion.flags.includes('may_look_up') && inversion.alternative,
    );
    return [
      ...named('Climbing', peakFigures(climbing, { peaks: 12, hmF2: 5 })),
      ...named('Looking up', peakFigures(upward, { peaks: 12, hmF2: 8 })),
      ...named('Both', peakFigures([...climbing, ...upward], { covered: (100 * 21) / 24 })),
      ...named(
        'Climbing, timed by the sweep',
        peakFigures(await invertCases(bySweep), { hmF2: 5 }),
      ),
      ...named(
        'Climbing, untimed',
        peakFigures(await invertCases(changed(moving, untimed)), { covered: 88 }),
      ),
      {
        name: 'Low, with no `looks`: flagged, with the other solution',
        value: flagged.length,
        unit: '',
        atLeast: 12,
      },
    ];
  },
};
