import { produce } from 'immer';
import { emptyProject, newFrame } from '../src/project/document';
import { setCalibration } from '../src/project/edits/calibration';
import { addPoint } from '../src/project/edits/points';

export const CALIBRATION = {
  frequency: [
    { px: 100, value: 1 },
    { px: 300, value: 2 },
    { px: 400, value: 4 },
  ],
  depth: [
    { px: 50, value: 0 },
    { px: 250, value: 1000 },
  ],
};

export const imageNamed = (fileName: string) => ({
  id: fileName.replace(/\W/g, '-'),
  fileName,
  mediaType: 'image/png',
  width: 500,
  height: 300,
});

/** A project of calibrated frames, 8 s apart, with two points each. Its images are not pictures. */
export function smallBundle(count = 3) {
  const project = produce(emptyProject('Test'), (draft) => {
    for (let i = 0; i < count; i++) {
      const frame = newFrame(`f${i}`, imageNamed(`f${i}.png`));
      Object.assign(frame.attributes, {
        timeMs: Date.UTC(1988, 4, 31, 17, 6, 8 * i),
        latDeg: 42 + 0.454 * i,
        lonDeg: 38 + 0.076 * i,
        altKm: 960,
      });
      setCalibration(frame, CALIBRATION);
      addPoint(frame, `a${i}`, 'cutoffX', { x: 200, y: 52 });
      addPoint(frame, `b${i}`, 'X', { x: 350, y: 150 });
      draft.frames.push(frame);
    }
  });
  const images = new Map(
    project.frames.map(({ image }) => [image.id, new Blob([`pixels of ${image.fileName}`])]),
  );
  return { project, images };
}
