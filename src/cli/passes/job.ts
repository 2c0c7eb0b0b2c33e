import { outlineOf } from '../../core/passes/outline';
import { waveOfPass } from '../../core/passes/wave';
import { compareWithIri, type IriComparison } from '../../core/refine/compare';
import type { WaveSettings } from '../../core/waves/types';
import type { PassSummary } from '../../formats/json/passes';
import type { GatheredPass } from './gather';

export type PassJob = GatheredPass & { settings: WaveSettings };

export async function summarisePass(
  job: PassJob,
): Promise<{ summary: PassSummary; comparisons: IriComparison[] }> {
  const { pass, sounder, places, samples, profiles, settings } = job;
  const outline = outlineOf(places);
  if (!outline) throw new Error('A pass has no soundings.');
  const comparisons = [];
  for (const profile of profiles.toSorted((a, b) => a.place.timeMs - b.place.timeMs)) {
    const found = await compareWithIri(profile, settings.map);
    if (found) comparisons.push(found);
  }
  const wave = await waveOfPass(samples, settings);
  return { summary: { pass, sounder, outline, values: samples.length, wave }, comparisons };
}
