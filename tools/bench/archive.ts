import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isoTime } from '../../src/core/place';
import { encodePng } from '../../src/formats/image/writePng';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { codedFilm, lineAt } from '../../test/simulated/code/film';
import { measuredCommand } from './command';
import type { Benchmark, Figure } from './measure';

const FRAMES_A_ROLL = 6;
const S_PER_DAY = 86_400;

/** Runs on the rolls that `fill` puts in a folder, and checks that every one was finished. */
function measuredRun(rolls: number, fill: (folder: string, roll: number) => void) {
  const root = mkdtempSync(join(tmpdir(), 'ionowave-archive-'));
  try {
    for (let roll = 0; roll < rolls; roll++) fill(join(root, 'film', String(roll)), roll);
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

/** A roll a day, with a frame each 18 s. */
function simulatedRoll(folder: string, roll: number): void {
  mkdirSync(folder, { recursive: true });
  for (let i = 0; i < FRAMES_A_ROLL; i++) {
    const time = isoTime(Date.UTC(1963, 0, 3 + roll, 12, 50, 18 * i));
    writeFileSync(
      join(folder, `${i}.png`),
      encodePng(codedFilm(lineAt('dots', time), { seed: i + 1 })),
    );
  }
}

function realFigures(): Figure[] {
  const source = referencePath('real/alouette1-rolls');
  const rolls = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  let scans = 0;
  const { processorS, peakMb } = measuredRun(rolls.length, (folder, roll) => {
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

export const archive: Benchmark = () => {
  const [few, many] = [measuredRun(2, simulatedRoll), measuredRun(20, simulatedRoll)];
  if (!hasReferenceData)
    console.error('The real rolls are skipped: the reference data are missing.');
  return Promise.resolve([
    {
      name: `\`run\` on 20 rolls of ${FRAMES_A_ROLL} simulated scans: time, against that on 2`,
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
    ...(hasReferenceData ? realFigures() : []),
  ]);
};
