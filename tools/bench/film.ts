import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from '../../src/core/numerics/basics';
import { hasReferenceData, referencePath } from '../../test/reference/data';
import { measuredCommand } from './command';
import type { Benchmark } from './measure';

const SCANS = ['503/Image0008', '503/Image0228', '505/Image0060', '505/Image0420', '506/Image0155'];

function imported(path: string, calibrated: number) {
  const out = mkdtempSync(join(tmpdir(), 'ionowave-film-'));
  try {
    const used = measuredCommand(
      'import',
      referencePath('real/alouette1-rolls', path),
      '--out',
      out,
      '--threads',
      '1',
    );
    if (!used.stderr.includes(`: ${calibrated} calibrated`))
      throw new Error(`The benchmark’s scans were not calibrated.\n${used.stderr}`);
    return used;
  } finally {
    rmSync(out, { recursive: true });
  }
}

export const film: Benchmark = () => {
  if (!hasReferenceData) {
    console.error('The film’s benchmark is skipped: the reference data are missing.');
    return Promise.resolve([]);
  }
  const alone = SCANS.map((name) => imported(`${name}.jpg`, 1));
  const rolls = imported('', 20);
  return Promise.resolve([
    {
      name: '`import` of one real 38-megapixel scan, with Node’s start: processor time, median of five',
      value: median(alone.map(({ processorS }) => processorS)),
      unit: 's',
      limit: 1,
    },
    {
      name: 'Its peak memory, at most',
      value: Math.max(...alone.map(({ peakMb }) => peakMb)),
      unit: 'MB',
      limit: 400,
    },
    {
      name: 'Processor time a scan, among 21 in three rolls',
      value: rolls.processorS / 21,
      unit: 's',
      limit: 1,
    },
    { name: 'Their peak memory', value: rolls.peakMb, unit: 'MB', limit: 400 },
  ]);
};
