import { demoPass } from '../src/core/simulation/demoPass';
import { drawIonogram } from '../src/core/simulation/drawIonogram';
import { openedFrame } from '../src/project/opening/images';
import { serve } from './expose';

const api = {
  async demo(onProgress: (done: number, total: number) => void) {
    const { calibration, frames } = await demoPass();
    return frames.map(({ name, place, points, spec }, i) => {
      onProgress(i, frames.length);
      const raster = drawIonogram(spec);
      return openedFrame({
        name,
        attributes: place,
        points,
        raster,
        calibration,
        sounder: 'cosmos-1809',
        simulated: true,
      });
    });
  },
};

export type DemoApi = typeof api;
serve(api);
