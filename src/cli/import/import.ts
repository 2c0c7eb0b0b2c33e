import { join, parse } from 'node:path';
import { isoTime } from '../../core/place';
import { readCdfIonogram } from '../../formats/cdf/ionogram';
import { describeCdfProblem, describeCdfWarning } from '../../formats/cdf/messages';
import type { ImportedFrame } from '../../formats/imported';
import { KIND_NAMES } from '../../formats/sniff';
import type { TabulatedRow } from '../../formats/table/tabulated';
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
import { fixed, outliveClosedPipe, print, printTable, warn } from '../output';
import { askedFilm, FILM_OPTIONS, FILM_USAGE, type FilmSettings } from './film/options';
import { ImportFolder } from './folder';
import { askedMapping, matFrames, type AskedMapping } from './mat';
import { givenFiles, type GivenFiles } from './paths';
import { readyProfilesIn } from './profiles';
import { askedTape, TAPE_OPTIONS, TAPE_USAGE, tapeFrames, type AskedTape } from './tape';

const OPTIONS = {
  out: { type: 'string' },
  map: { type: 'string', multiple: true },
  ...FILM_OPTIONS,
  ...TAPE_OPTIONS,
} as const;

const NO_PROFILES =
  ' Nor does it hold profiles, in the CRC layout or with the columns time, lat, lon, h_km, and ne_m3 or fn_mhz.';

interface Settings {
  mapping: AskedMapping | null;
  tape: AskedTape;
  film: FilmSettings;
}

function cdfFrame(path: string, bytes: Uint8Array, name: string): ImportedFrame {
  const read = readCdfIonogram(bytes, name);
  if (!read.ok) throw inputError(`${path}: ${describeCdfProblem(read.problem)}`);
  for (const warning of read.value.warnings) warn(`${path}: ${describeCdfWarning(warning)}`);
  return read.value.frame;
}

/** A frame, or all the ready profiles of a file. */
type Found = ImportedFrame | TabulatedRow[];

/** The frames of a file, one at a time. A file that cannot be read throws an input error. */
async function* framesOf(path: string, settings: Settings): AsyncGenerator<Found> {
  const { kind, whole } = await inspect(path);
  const { name } = parse(path);
  if (kind === 'cdf' || kind === 'text' || kind === 'zip') {
    const bytes = await whole();
    const profiles = await readyProfilesIn(path, kind, bytes);
    if (profiles.length > 0 || kind === 'cdf') {
      yield profiles.length > 0 ? profiles : cdfFrame(path, bytes, name);
      return;
    }
  }
  switch (kind) {
    case 'mat':
    case 'mat4':
    case 'mat73':
      yield* matFrames(path, await whole(), name, settings.mapping);
      break;
    case 'wav':
      yield* tapeFrames(path, name, settings.tape);
      break;
    default:
      throw inputError(
        `${path}: This is ${KIND_NAMES[kind]}, not an image, CDF, MAT or WAV file.${kind === 'text' ? NO_PROFILES : ''}`,
      );
  }
}

/** Passes on the frames of all the files. One that fails is reported, and the rest still come. */
async function* framesOfAll(paths: string[], settings: Settings): AsyncGenerator<Found> {
  for (const path of paths) {
    try {
      yield* framesOf(path, settings);
    } catch (error) {
      if (!(error instanceof CommandError) || error.status !== 1) throw error;
      warn(error.message);
    }
  }
}

/** Fills the folder and writes its tables. */
export async function importAll(
  { scans, others }: GivenFiles,
  folder: ImportFolder,
  settings: Settings,
): Promise<void> {
  const filmImport = scans.length > 0 ? await import('./film/scans') : null;
  const tidy = await filmImport?.importScans(scans, folder, settings.film);
  for await (const found of framesOfAll(others, settings)) {
    if (Array.isArray(found)) folder.addProfiles(found);
    else await folder.add(found);
  }
  await folder.writeTables();
  await tidy?.();
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw usageError('Give at least one file to import.');
  const folder = new ImportFolder(required('out', values.out));
  if (folder.path === '') throw usageError('--out needs a folder.');
  const settings = {
    mapping: askedMapping(values.map ?? []),
    tape: askedTape(values, positionals.length),
    film: askedFilm(values),
  };
  await checkFolder(folder.path);

  outliveClosedPipe();
  await importAll(await givenFiles(positionals, folder.path), folder, settings);
  const { frames, profiles } = folder;
  if (frames.length + profiles.length === 0) throw inputError('Nothing was imported.');
  if (profiles.length > 0)
    await print(`Profiles in ${join(folder.path, 'series.csv')}: ${profiles.length}\n`);
  if (frames.length === 0) return;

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
    'Turn scans of film, or CDF, MAT or WAV files into DIR/soundings.csv, with images, calibrations and traces, and ready profiles into DIR/series.csv.',
  run,
};
