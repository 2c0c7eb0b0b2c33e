import { thicknessOfTable } from '../../src/core/context/tabulated';
import { invertSounding } from '../../src/core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../../src/core/inversion/sounding';
import { median, rootMeanSquare } from '../../src/core/numerics/basics';
import type { Figure, Group } from './figure';
import { referenceCases } from './reference';

type Estimate = [
  value: number | null | undefined,
  sigma: number | null | undefined,
  truth: number | null,
];

function figuresOf(name: string, estimates: Estimate[]): Figure[] {
  const known = estimates.flatMap(([value, sigma, truth]) =>
    value && sigma && truth ? { miss: value / truth - 1, sigma: sigma / truth } : [],
  );
  const held = known.filter(({ miss, sigma }) => Math.abs(miss) <= 2 * sigma).length;
  return [
    {
      name: `${name}: RMS error`,
      value: 100 * rootMeanSquare(known.map(({ miss }) => miss)),
      unit: '%',
    },
    { name: `${name}: median σ`, value: 100 * median(known.map(({ sigma }) => sigma)), unit: '%' },
    {
      name: `${name}: within 2σ, of ${estimates.length}`,
      value: (100 * held) / estimates.length,
      unit: '%',
      atLeast: 88,
    },
  ];
}

async function measured(modes: 'X' | 'OX'): Promise<Figure[]> {
  const [content, atPeak, chapman, vertical]: Estimate[][] = [[], [], [], []];
  for (const known of referenceCases()) {
    const truth = thicknessOfTable({
      altKm: known.sounding.place.altKm,
      peak: known,
      profile: known.profile,
    });
    if (!truth) throw new Error('A reference sounding has no true profile.');
    const { thickness, profile } = await invertSounding(known.sounding, {
      ...DEFAULT_SETTINGS,
      modes,
    });
    content.push([thickness?.tecTecu, thickness?.tecSigmaTecu, truth.thickness.tecTecu]);
    atPeak.push([
      thickness?.scaleHeightKm,
      thickness?.scaleHeightSigmaKm,
      truth.thickness.scaleHeightKm,
    ]);
    for (const at of truth.scaleHeights.filter(({ heightKm }) => heightKm > known.hmF2Km + 50)) {
      const found = profile.find(({ heightKm }) => heightKm === at.heightKm);
      chapman.push([found?.scaleHeightKm, found?.scaleHeightSigmaKm, at.scaleHeightKm]);
      vertical.push([found?.verticalScaleKm, found?.verticalScaleSigmaKm, at.verticalScaleKm]);
    }
  }
  return [
    ...figuresOf(`${modes}, content`, content),
    ...figuresOf(`${modes}, scale height at the peak`, atPeak),
    ...figuresOf(`${modes}, scale height from 50 km above it`, chapman),
    ...figuresOf(`${modes}, vertical scale height there`, vertical),
  ];
}

export const context: Group = {
  title: 'Topside content and scale heights of the 36 simulated reference soundings',
  needsReferenceData: true,
  measure: async () => [...(await measured('OX')), ...(await measured('X'))],
};
