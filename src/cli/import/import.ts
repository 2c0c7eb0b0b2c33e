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
import { fixed, outliveClosedPipe, printTable, warn } from '../output';
import { askedFilm, FILM_OPTIONS, FILM_USAGE } from './film/options';
import { ImportFolder } from './folder';
import { askedMapping, matFrames, type AskedMapping } from './mat';
import { givenFiles } from './paths';
import { askedTape, TAPE_OPTIONS, TAPE_USAGE, tapeFrames, type AskedTape } from './tape';

const OPTIONS = {
  out: { type: 'string' },
  map: { type: 'string', multiple: true },
  ...FILM_OPTIONS,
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
      throw inputError(`${path}: This is ${KIND_NAMES[kind]}, not an image, CDF, MAT or WAV file.`);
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

  const film = askedFilm(values);
  await checkFolder(folder.path);

  outliveClosedPipe();
  const { scans, others } = await givenFiles(positionals, folder.path);
  const filmImport = scans.length > 0 ? await import('./film/scans') : null;
  const tidy = await filmImport?.importScans(scans, folder, film);
  for await (const frame of framesOfAll(others, settings)) await folder.add(frame);
  const { frames } = folder;
  if (frames.length > 0) await folder.writeTables();
  await tidy?.();
  if (frames.length === 0) throw inputError('Nothing was imported.');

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
  usage: `FILE|FOLDER... --out DIR ${FILM_USAGE} [--map FIELD=VARIABLE]... ${TAPE_USAGE}`,
  summary:
    'Turn scans of film, or CDF, MAT or WAV files into DIR/soundings.csv, with images, calibrations and traces.',
  run,
};
