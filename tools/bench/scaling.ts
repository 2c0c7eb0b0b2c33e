import { readFileSync } from 'node:fs';
import { scaleFrame } from '../../src/cli/scale/frame';
import { scaleIonogram } from '../../src/core/scaling/auto/scale';
import { harshFrame } from '../../test/simulated/harsh/frame';
import { readSoundings, soundingOf } from '../../src/formats/table/soundings';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { medianMs, type Benchmark, type Figure } from './measure';

const FRAMES = 20;

/** The median over a folder's first frames, from its file to its verdict. */
async function frameMs(folder: string, calibrationPath?: string): Promise<number> {
  const table = readSoundings(readFileSync(referencePath(folder, 'soundings.csv')));
  if (!table.ok) throw new Error(`The table of ${folder} cannot be read.`);
  const { rows } = table.value;
  return medianMs(async (run) => {
    const row = rows[run % rows.length];
    const imagePath = referencePath(folder, row.file ?? '');
    const { status, reasons } = await scaleFrame({
      imagePath,
      calibrationPath,
      sounding: soundingOf(row),
    });
    if (status === 'failed') throw new Error(reasons[0]);
  }, FRAMES);
}

const referenceFrames = async (): Promise<Figure[]> => [
  {
    name: 'Scale a frame of simulated-pass on one core, from its JPEG file to its verdict',
    value: await frameMs('simulated-pass', referencePath('simulated-pass/calibration.json')),
    unit: 'ms',
    limit: 300,
  },
  {
    name: 'Calibrate and scale a planted film frame on one core, from its JPEG file to its verdict',
    value: await frameMs('real/planted-film'),
    unit: 'ms',
    limit: 500,
  },
];

async function harsh(): Promise<Figure> {
  const frames = Array.from({ length: FRAMES + 1 }, (_, seed) => harshFrame(seed));
  const value = await medianMs((run) => {
    const { image, calibration, place } = frames[run];
    return scaleIonogram({ image, calibration, sounding: { place } });
  }, FRAMES);
  return { name: 'Scale a harsh simulated frame on one core', value, unit: 'ms' };
}

export const scaling: Benchmark = async () => [
  ...(hasReferenceData ? await referenceFrames() : []),
  await harsh(),
];
