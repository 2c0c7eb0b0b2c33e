import { evenSteps } from '../numerics/interpolate';
import { drawIonogram } from '../simulation/drawIonogram';
import type { IonogramLayout } from '../simulation/ionogramSpec';
import type { GreyRaster } from '../raster/grey';
import { SCENE_TIME_MS, type Scene } from './scene';

/** The sweep is logarithmic, which spreads out the resonances at its low end. */
export const PICTURE = { lowMhz: 0.2, highMhz: 16, deepestKm: 2500, width: 420, height: 320 };

const { lowMhz, highMhz, deepestKm, width, height } = PICTURE;

/** All plot and no margin. */
const LAYOUT: IonogramLayout = {
  width,
  height,
  frequency: evenSteps(0, 1, 30).map((share) => ({
    px: share * width,
    mhz: lowMhz * (highMhz / lowMhz) ** share,
  })),
  depth: [
    { px: 0, km: 0 },
    { px: height, km: deepestKm },
  ],
  labelledMhz: [],
  labelledKm: [],
};

/** A scene as the receiver records it. The speckle stays in its place as the scene changes. */
export function pictureOf({ echoes, spikes }: Scene, noisePercent: number): GreyRaster {
  const level = noisePercent / 100;
  return drawIonogram({
    ...LAYOUT,
    echoes,
    spikes,
    pulseKm: 40,
    noise: 0.45 * level,
    fading: 0.9 * level,
    interferenceStripes: Math.round(8 * level),
    seed: 1,
    timeMs: SCENE_TIME_MS,
  });
}
