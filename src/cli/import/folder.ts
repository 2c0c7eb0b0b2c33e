import { lstat, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readySeriesCsv } from '../../formats/archive/series';
import { encodeGreyPng } from '../../formats/image/writePng';
import type { ImportedFrame } from '../../formats/imported';
import { calibrationJson } from '../../formats/json/calibration';
import {
  SOUNDING_COLUMNS,
  soundingCell,
  soundingKeys,
  type SoundingKey,
} from '../../formats/table/soundings';
import { recordsCsv } from '../../formats/table/records';
import type { TabulatedRow } from '../../formats/table/tabulated';
import { keepOld, writeWhole } from '../files';
import { atPath } from '../input';

const LONGEST_STEM = 60;

/** A frame that came from a scan also has its path, its doubts, and its picture as a file. */
export type AddedFrame = ImportedFrame & { scan?: string; png?: Uint8Array };

type WrittenFrame = ImportedFrame['attributes'] &
  Pick<AddedFrame, 'points' | 'simulated' | 'scan' | 'flags' | 'notes' | 'leftOut' | 'spikes'> & {
    id: string;
    file?: string;
    calibration?: string;
  };

/** The table of a scan has these columns even where they are empty. */
const OF_SCANS: SoundingKey[] = [
  'file',
  'calibration',
  'fnSatMhz',
  'fhSatMhz',
  'altSigmaKm',
  'sounder',
  'station',
  'positionSource',
];

/** A name that every file system takes as a plain file in the folder itself. */
function fileStem(name: string): string {
  const letters = Array.from(name.normalize().replace(/[^\p{L}\p{M}\p{N}_.-]+/gu, '_'));
  const stem = letters
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/^[.-]+/, '');
  return stem === '' || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem;
}

/** Hands out `name`, `name-2`, `name-3`, … and never one twice, in any letter case. */
function namer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const key = name.toLowerCase();
    for (let n = (counts.get(key) ?? 0) + 1; ; n++) {
      const next = n === 1 ? name : `${name}-${n}`;
      if (counts.has(next.toLowerCase())) continue;
      counts.set(next.toLowerCase(), 1).set(key, n);
      return next;
    }
  };
}

/** A link counts as other content, so that nothing is ever written through one. */
async function compare(path: string, content: Uint8Array): Promise<'free' | 'same' | 'other'> {
  const stats = await lstat(path).catch(() => null);
  if (!stats) return 'free';
  const isLike = stats.isFile() && stats.size === content.length;
  return isLike && (await atPath(path, () => readFile(path))).equals(content) ? 'same' : 'other';
}

/** The folder that `import` fills. Nothing that is in it already is overwritten. */
export class ImportFolder {
  readonly frames: WrittenFrame[] = [];
  readonly profiles: TabulatedRow[] = [];
  readonly #nextId = namer();
  readonly #nextStem = namer();

  constructor(readonly path: string) {}

  async #write(name: string, content: Uint8Array): Promise<void> {
    const path = join(this.path, name);
    if ((await compare(path, content)) === 'same') return;
    await atPath(this.path, () => mkdir(this.path, { recursive: true }));
    await writeWhole(path, content);
  }

  /** Writes files that share a stem, under the first stem that is free for them all. */
  async #writeTogether(name: string, contents: Map<string, Uint8Array>): Promise<string> {
    for (;;) {
      const stem = this.#nextStem(fileStem(name));
      const states = await Promise.all(
        Array.from(contents, ([ending, content]) =>
          compare(join(this.path, stem + ending), content),
        ),
      );
      if (states.includes('other')) continue;
      for (const [ending, content] of contents) await this.#write(stem + ending, content);
      return stem;
    }
  }

  async add({ name, attributes, raster, png, calibration, ...rest }: AddedFrame): Promise<void> {
    const id = this.#nextId(name.replace(/[\p{Cc}\s]+/gu, ' ').trim() || 'frame');
    const frame: WrittenFrame = { id, ...rest, ...attributes };
    const picture = raster ? encodeGreyPng(raster) : png;
    if (picture) {
      const contents = new Map([['.png', picture]]);
      if (calibration) contents.set('.json', Buffer.from(calibrationJson(calibration)));
      const stem = await this.#writeTogether(name, contents);
      frame.file = `${stem}.png`;
      if (calibration) frame.calibration = `${stem}.json`;
    }
    this.frames.push(frame);
  }

  addProfiles(rows: readonly TabulatedRow[]): void {
    for (const row of rows) this.profiles.push({ ...row, id: this.#nextId(row.id) });
  }

  async #writeTable(stem: string, text: string): Promise<void> {
    const [path, content] = [join(this.path, `${stem}.csv`), Buffer.from(text)];
    if ((await compare(path, content)) === 'other') await keepOld(path);
    await this.#write(`${stem}.csv`, content);
  }

  /** Writes soundings.csv for frames, traces.csv for their points, and series.csv for ready profiles. */
  async writeTables(): Promise<void> {
    const { frames, profiles } = this;
    if (profiles.length > 0) await this.#writeTable('series', readySeriesCsv(profiles));
    if (frames.length === 0) return;
    const hasScans = frames.some(({ scan }) => scan !== undefined);
    const keys = soundingKeys(frames, hasScans ? OF_SCANS : []);
    const soundings = frames.map((frame) => ({
      ...Object.fromEntries(
        keys.map((key) => [SOUNDING_COLUMNS[key].name, soundingCell(frame, key)]),
      ),
      ...(hasScans && { scan: frame.scan, flags: '' }),
      ...(frame.flags && { flags: frame.flags.join(' ') }),
      ...(frame.simulated && { simulated: true }),
      ...(frame.notes && { notes: frame.notes }),
      ...(frame.leftOut && { left_out_of_waves: true }),
      ...(frame.spikes && { spikes: frame.spikes }),
    }));
    await this.#writeTable('soundings', recordsCsv(soundings));

    const points = frames.flatMap(({ id, points }) =>
      points.map(({ mode, frequencyMhz, depthKm, timeS, flags, automatic }) => ({
        ...{ id, mode, f_mhz: frequencyMhz, depth_km: depthKm },
        ...(automatic && { source: 'automatic' }),
        ...(timeS !== undefined && { t_s: timeS }),
        ...(flags && { flags: flags.join(' ') }),
      })),
    );
    if (points.length > 0) await this.#writeTable('traces', recordsCsv(points));
  }
}
