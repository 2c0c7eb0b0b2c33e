import { plasmaFrequencyMhz } from '../../core/physics/plasma';
import { fail, type Result } from '../../core/result';
import { numbersOf, SATELLITES, titleOf } from '../cdf/header';
import { readCdf } from '../cdf/read';
import { timesMs } from '../cdf/time';
import type { ArchiveProblem } from './messages';
import { rowsOf, type ReadyProfile, type ReadyProfiles } from './profile';

const NEEDED = ['EPOCH', 'lat', 'lon', 'height', 'density'];
const OPTIONAL = ['spacecraftID', 'qualityIndex', 'numDataPoints'];

export function isCrcCdf(bytes: Uint8Array): boolean {
  const read = readCdf(bytes, []);
  const names = read.ok ? read.value.names.map((name) => name.trim().toLowerCase()) : [];
  return (
    NEEDED.every((name) => names.includes(name.toLowerCase())) && names.includes('numdatapoints')
  );
}

export function readCrcCdf(bytes: Uint8Array): Result<ReadyProfiles, ArchiveProblem> {
  const read = readCdf(bytes, [...NEEDED, ...OPTIONAL]);
  if (!read.ok) return fail({ code: 'cdf', cause: read.problem });
  const cdf = read.value;
  const [epoch, , , height, density] = NEEDED.map((name) => cdf.variables.get(name));
  if (!epoch || height?.shape.length !== 1 || density?.shape.join() !== height.shape.join())
    return fail({ code: 'no_profiles' });
  const times = timesMs(epoch);
  const [stride] = height.shape;
  /** A variable that is the same in all records may be stored once. */
  const column = (name: string, width = 1): ((i: number) => number) => {
    const records = cdf.variables.get(name)?.records === 1 ? 1 : times.length;
    const values = numbersOf(cdf, name, records * width);
    return (i) => values[i % values.length];
  };
  const [lat, lon, satellite, quality, count] = ['lat', 'lon', ...OPTIONAL].map((name) =>
    column(name),
  );
  const [heightKm, perCm3] = [column('height', stride), column('density', stride)];
  const simulated = /\bsimulat/i.test(titleOf(cdf) ?? '') || undefined;

  const profiles = Array.from(times, (timeMs, i): ReadyProfile => {
    const length = count(i) >= 0 ? Math.min(stride, count(i)) : stride;
    const places = Array.from({ length }, (_, k) => i * stride + k);
    const heightsKm = places.map(heightKm).filter((each) => each > 0);
    return {
      at: { record: i + 1 },
      ...{
        timeMs: Math.round(timeMs),
        latDeg: lat(i),
        lonDeg: lon(i),
        altKm: Math.max(0, ...heightsKm),
      },
      sounder: SATELLITES.find((_, k) => satellite(i) === k + 1),
      crcQuality: quality(i) >= 0 ? quality(i) : undefined,
      simulated,
      // The fill is −9999.
      levels: places.flatMap((k) =>
        heightKm(k) > 0 && perCm3(k) > 0
          ? { heightKm: heightKm(k), fnMhz: plasmaFrequencyMhz(1e6 * perCm3(k)) }
          : [],
      ),
    };
  });
  return rowsOf(profiles);
}
