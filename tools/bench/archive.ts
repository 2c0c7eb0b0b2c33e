import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { demoCdf, writeRoll } from '../../test/simulated/rolls';
import { measuredCommand } from './command';
import type { Benchmark, Figure } from './measure';

const FRAMES_A_ROLL = 12;
const S_PER_DAY = 86_400;

/** Runs on the rolls that `fill` puts in a folder, and checks that every one was finished. */
async function measuredRun(
  rolls: number,
  fill: (folder: string, roll: number) => Promise<void> | void,
) {
  const root = mkdtempSync(join(tmpdir(), 'ionowave-archive-'));
  try {
    for (let roll = 0; roll < rolls; roll++) await fill(join(root, 'film', String(roll)), roll);
    const used = measuredCommand(
      'run',
      join(root, 'film'),
      '--out',
      join(root, 'out'),
      '--threads',
      '1',
    );
    if (used.status !== 0 || used.stderr.match(/The project is/g)?.length !== rolls)
      throw new Error(`The benchmark’s rolls were not finished.\n${used.stderr}`);
    return used;
  } finally {
    rmSync(root, { recursive: true });
  }
}

async function simulatedRoll(folder: string, laterDays: number): Promise<void> {
  const files = [];
  for (let i = 0; i < FRAMES_A_ROLL; i++) files.push(await demoCdf(i, { laterDays }));
  writeRoll(folder, files);
}

async function realFigures(): Promise<Figure[]> {
  const source = referencePath('real/alouette1-rolls');
  const rolls = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  let scans = 0;
  const { processorS, peakMb } = await measuredRun(rolls.length, (folder, roll) => {
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(join(source, rolls[roll].name)).filter((each) =>
      each.endsWith('.jpg'),
    )) {
      copyFileSync(join(source, rolls[roll].name, name), join(folder, name));
      scans++;
    }
  });
  return [
    {
      name: `A million scans, at the rate of ${scans} real ones of Alouette-1`,
      value: (1e6 * processorS) / scans / S_PER_DAY,
      unit: 'core-days',
    },
    { name: 'Peak memory on those', value: peakMb, unit: 'MB' },
  ];
}

export const archive: Benchmark = async () => {
  const [few, many] = [await measuredRun(2, simulatedRoll), await measuredRun(20, simulatedRoll)];
  if (!hasReferenceData)
    console.error('The real rolls are skipped: the reference data are missing.');
  return [
    {
      name: `\`run\` on 20 rolls of ${FRAMES_A_ROLL} simulated CDF ionograms: time, against that on 2`,
      value: many.seconds / few.seconds,
      unit: 'times',
      limit: 12,
    },
    {
      name: 'Its peak memory, against that on 2',
      value: many.peakMb / few.peakMb,
      unit: 'times',
      limit: 1.25,
    },
    { name: 'Its peak memory', value: many.peakMb, unit: 'MB' },
    {
      name: 'A million such ionograms',
      value: (1e6 * many.processorS) / (20 * FRAMES_A_ROLL) / S_PER_DAY,
      unit: 'core-days',
    },
    ...(hasReferenceData ? await realFigures() : []),
  ];
};
