// Each figure of the Export dialog, or the reason that there is none.
import { fail, ok } from '../../../core/result';
import { geometryOf } from '../../../project/derived/geometry';
import { isSimulated } from '../../../project/document';
import type { Analysed } from '../../../project/export/analyses';
import type { ProfileScale } from '../../figures/profile';
import {
  heightPlot,
  profilePlot,
  sectionPlot,
  wavePlot,
  type HeightPlotName,
  type WavePlotName,
} from './figures';
import { ionogramSheet } from '../../figures/ionogram/sheet';
import { plotSheet } from '../../widgets/sheet/plotSheet';
import type { OnScreen } from '../../state/onScreen';
import { COLUMN, WIDE, type Sheet } from '../../widgets/sheet/sheet';
import { trackSheet } from '../../figures/track';
import { exportWorker } from '../../state/workers/export';

export type Drawing = (scene: OnScreen) => Promise<Analysed<Sheet>>;

export const drawIonogram: Drawing = async ({ snapshot: { project, current }, curves, image }) => {
  const { frame } = current.entry;
  const { name } = frame;
  if (!image && frame.points.length === 0) return fail({ code: 'blank_frame', name });
  const { frequency, depth } = geometryOf(frame).axes;
  if (!frequency.ok) return fail({ code: 'not_calibrated', name, cause: frequency.problem });
  if (!depth.ok) return fail({ code: 'not_calibrated', name, cause: depth.problem });
  const picture = image
    ? await exportWorker.call((w) => w.uprightPicture(image, frame, project.settings.tones))
    : null;
  const axes = { frequency: frequency.value, depth: depth.value };
  return ok(ionogramSheet(current, axes, curves, picture));
};

export const drawProfile =
  (scale: ProfileScale): Drawing =>
  async (scene) => {
    const { entry, inversion } = scene.snapshot.current;
    const { name, unchecked } = entry.frame;
    if (!inversion?.profile.length) return fail({ code: 'no_profile', name });
    return ok(await plotSheet(profilePlot(scene, scale), COLUMN, unchecked));
  };

export const drawSection: Drawing = async ({ snapshot }) => {
  const grid = await exportWorker.call(async (worker) => worker.gridOf(snapshot));
  return grid.ok ? ok(await plotSheet(sectionPlot(grid.value, snapshot.project), WIDE)) : grid;
};

export const drawTrack: Drawing = ({ snapshot: { project, pass } }) => {
  const places = pass.flatMap(({ entry }) => entry.place ?? []);
  return Promise.resolve(
    places.length > 0 ? ok(trackSheet(places, isSimulated(project))) : fail({ code: 'no_places' }),
  );
};

export const drawWaves =
  (name: WavePlotName): Drawing =>
  async ({ snapshot }) => {
    const waves = await exportWorker.call(async (worker) => worker.wavesOf(snapshot));
    if (!waves.ok) return waves;
    return ok(await plotSheet(wavePlot(name, waves.value, snapshot.project), WIDE));
  };

export const drawByHeight =
  (name: HeightPlotName): Drawing =>
  async ({ snapshot }) => {
    const found = await exportWorker.call(async (worker) => worker.wavesByHeightOf(snapshot));
    if (!found.ok) return found;
    const figure = heightPlot(name, found.value, snapshot.project);
    return ok(await plotSheet(figure, name === 'map' ? WIDE : COLUMN));
  };
