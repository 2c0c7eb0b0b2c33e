import { readFileSync } from 'node:fs';
import { scaleFrame } from '../../src/cli/scale/frame';
import { scaleIonogram } from '../../src/core/scaling/auto/scale';
import { harshFrame } from '../../test/simulated/harsh/frame';
import { readSoundings, soundingOf } from '../../src/formats/table/soundings';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { medianMs, type Benchmark, type Figure } from './measure';

const FRAMES = 20;

async function passFrame(): Promise<Figure> {
  const at = (name: string): string => referencePath('simulated-pass', name);
  const table = readSoundings(readFileSync(at('soundings.csv')));
  if (!table.ok) throw new Error('The table of simulated-pass cannot be read.');
  const value = await medianMs(async (run) => {
    const row = table.value.rows[2 * run];
    const { status, reasons } = await scaleFrame({
      imagePath: at(row.file ?? ''),
      calibrationPath: at('calibration.json'),
      sounding: soundingOf(row),
    });
    if (status === 'failed') throw new Error(reasons[0]);
  }, FRAMES);
  const name = 'Scale a frame of simulated-pass on one core, from its JPEG file to its verdict';
  return { name, value, unit: 'ms', limit: 300 };
}

async function harsh(): Promise<Figure> {
  const frames = Array.from({ length: FRAMES + 1 }, (_, seed) => harshFrame(seed));
  const value = await medianMs((run) => {
    const { image, calibration, place } = frames[run];
    return scaleIonogram({ image, calibration, sounding: { place } });
  }, FRAMES);
  return { name: 'Scale a harsh simulated frame on one core', value, unit: 'ms' };
}

export const scaling: Benchmark = async () => [
  ...(hasReferenceData ? [await passFrame()] : []),
  await harsh(),
];
