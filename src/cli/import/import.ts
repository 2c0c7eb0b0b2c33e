import { parse } from 'node:path';
import { isoTime } from '../../core/place';
import { readCdfIonogram } from '../../formats/cdf/ionogram';
import { describeCdfProblem, describeCdfWarning } from '../../formats/cdf/messages';
import type { ImportedFrame } from '../../formats/imported';
import { KIND_NAMES } from '../../formats/sniff';
import {
  CommandError,
  inputError,
  parseOptions,
  required,
  usageError,
  type Command,
} from '../command';
import { checkFolder } from '../files';
import { inspect } from '../input';
import { fixed, printTable, warn } from '../output';
import { ImportFolder } from './folder';
import { askedMapping, matFrames, type AskedMapping } from './mat';
import { askedTape, TAPE_OPTIONS, TAPE_USAGE, tapeFrames, type AskedTape } from './tape';

const OPTIONS = {
  out: { type: 'string' },
  map: { type: 'string', multiple: true },
  ...TAPE_OPTIONS,
} as const;

interface Settings {
  mapping: AskedMapping | null;
  tape: AskedTape;
}

function cdfFrame(path: string, bytes: Uint8Array, name: string): ImportedFrame {
  const read = readCdfIonogram(bytes, name);
  if (!read.ok) throw inputError(`${path}: ${describeCdfProblem(read.problem)}`);
  for (const warning of read.value.warnings) warn(`${path}: ${describeCdfWarning(warning)}`);
  return read.value.frame;
}

/** The frames of a file, one at a time. A file that cannot be read throws an input error. */
async function* framesOf(path: string, settings: Settings): AsyncGenerator<ImportedFrame> {
  const { kind, whole } = await inspect(path);
  const { name } = parse(path);
  switch (kind) {
    case 'cdf':
      yield cdfFrame(path, await whole(), name);
      break;
    case 'mat':
    case 'mat4':
    case 'mat73':
      yield* matFrames(path, await whole(), name, settings.mapping);
      break;
    case 'wav':
      yield* tapeFrames(path, name, settings.tape);
      break;
    default:
      throw inputError(`${path}: This is ${KIND_NAMES[kind]}, not a CDF, MAT or WAV file.`);
  }
}

/** Passes on the frames of all the files. One that fails is reported, and the rest still come. */
async function* framesOfAll(paths: string[], settings: Settings): AsyncGenerator<ImportedFrame> {
  for (const path of paths) {
    try {
      yield* framesOf(path, settings);
    } catch (error) {
      if (!(error instanceof CommandError) || error.status !== 1) throw error;
      warn(error.message);
    }
  }
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw usageError('Give at least one file to import.');
  const folder = new ImportFolder(required('out', values.out));
  if (folder.path === '') throw usageError('--out needs a folder.');
  const settings = {
    mapping: askedMapping(values.map ?? []),
    tape: askedTape(values, positionals.length),
  };

  await checkFolder(folder.path);

  for await (const frame of framesOfAll(positionals, settings)) await folder.add(frame);
  const { frames } = folder;
  if (frames.length === 0) throw inputError('Nothing was imported.');
  await folder.writeTables();

  const unplaced = frames.filter((f) =>
    [f.timeMs, f.latDeg, f.lonDeg, f.altKm].includes(undefined),
  );
  if (unplaced.length > 0) {
    warn(
      `The time or position is missing for ${unplaced.length} of ${frames.length} soundings. Fill it in soundings.csv.`,
    );
  }
  await printTable(
    ['id', 'time', 'lat', 'lon', 'alt_km', 'points', 'file'],
    frames.map(({ id, timeMs, latDeg, lonDeg, altKm, points, file }) => [
      id,
      timeMs === undefined ? '-' : isoTime(timeMs),
      fixed(latDeg, 2),
      fixed(lonDeg, 2),
      fixed(altKm, 0),
      String(points.length),
      file ?? '-',
    ]),
  );
}

export const importFiles: Command = {
  usage: `FILE... --out DIR [--map FIELD=VARIABLE]... ${TAPE_USAGE}`,
  summary:
    'Turn CDF, MAT or WAV files into DIR/soundings.csv, with images, calibrations and traces.',
  run,
};
