import {
  appendFileSync,
  createReadStream,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { estimatePlaces } from '../../src/core/film/place/estimate';
import { placeScans } from '../../src/core/film/place/fromOrbit';
import type { ScanClues } from '../../src/core/models/orbit/placement';
import { measureResonances } from '../../src/core/scaling/spikes/measure';
import { readPositions } from '../../src/formats/positions/read';
import { harshFrame } from '../../test/simulated/harsh/frame';
import { CHECK_HEADER, checkLine, placeOnOrbit, simulatedOrbit } from '../../test/simulated/orbits';
import { medianMs, type Benchmark } from './measure';

const [ROLLS, SCANS_A_ROLL, FRAME_MS] = [2000, 350, 18_000];
const START_MS = Date.UTC(1963, 0);
const WANTED_ROLLS = [3, 1000, 1999];

/** Only the wanted rolls' positions follow the orbit; the others repeat one. */
function writeTable(path: string): ScanClues[] {
  const orbit = simulatedOrbit('alouette-1', START_MS);
  const first = placeOnOrbit(orbit, START_MS);
  const scans: ScanClues[] = [];
  writeFileSync(path, `${CHECK_HEADER}\n`);
  for (let roll = 0; roll < ROLLS; roll++) {
    const lines = Array.from({ length: SCANS_A_ROLL }, (_, i) => {
      const timeMs = START_MS + FRAME_MS * (roll * (SCANS_A_ROLL + 100) + i);
      const name = `R0142/${roll}-A/Image${i}.png`;
      if (!WANTED_ROLLS.includes(roll)) return checkLine(name, { ...first, timeMs });
      scans.push(i % 2 === 0 ? { path: name } : { timeMs });
      return checkLine(name, placeOnOrbit(orbit, timeMs));
    });
    appendFileSync(path, `${lines.join('\n')}\n`);
  }
  return scans;
}

/** The memory is the whole process's, so it is an upper bound: run this group alone. */
async function matchTable(path: string) {
  const scans = writeTable(path);
  let peakBytes = 0;
  async function* watched(): AsyncIterable<Uint8Array> {
    for await (const piece of createReadStream(path)) {
      peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
      yield piece as Uint8Array;
    }
  }
  const before = process.cpuUsage();
  const read = await readPositions(watched(), scans);
  if (!read.ok || !placeScans(read.value.source, scans).every(({ ok }) => ok))
    throw new Error('The benchmark’s table did not place every scan.');
  const { user, system } = process.cpuUsage(before);
  const name = `${scans.length} scans matched in a simulated \`orbit_check\` table of ${ROLLS * SCANS_A_ROLL} rows, ${Math.round(statSync(path).size / 1e6)} MB`;
  return [
    { name: `${name}: processor time`, value: (user + system) / 1e6, unit: 's' },
    {
      name: 'Its peak memory',
      value: Math.max(peakBytes, process.memoryUsage.rss()) / 1e6,
      unit: 'MB',
      limit: 500,
    },
  ];
}

export const positions: Benchmark = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ionowave-positions-'));
  const table = await matchTable(join(folder, 'orbit_check.csv')).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  const frames = [1, 2, 3, 4, 5, 6].map((seed) => harshFrame(seed));
  const pass = Array.from({ length: 30 }, (_, i) => ({
    timeMs: START_MS + FRAME_MS * i,
    sounder: 'alouette-1' as const,
    station: 1,
    fhSatMhz: 1.05,
  }));
  return [
    ...table,
    {
      name: 'The spikes of one simulated frame',
      value: await medianMs(
        (run) => measureResonances(frames[run].image, frames[run].calibration),
        5,
      ),
      unit: 'ms',
      limit: 60,
    },
    {
      name: 'The places of a pass of 30 frames, estimated',
      value: await medianMs(() => estimatePlaces(pass), 5),
      unit: 'ms',
    },
  ];
};
