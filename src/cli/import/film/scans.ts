// Scans to rows of the soundings table: each alone, then as a roll, then on the orbit.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { knownAttributes } from '../../../core/attributes';
import { checkRoll } from '../../../core/film/code/roll';
import type { YearBase } from '../../../core/film/code/types';
import { placeFlags } from '../../../core/film/flags';
import { settleYearBase } from '../../../core/film/place/fromOrbit';
import { placeFilm, rollsOf, secondRound } from '../../../core/film/roll';
import { NO_CODE, type ScanHints, type ScanLook } from '../../../core/film/scan';
import type { ScanClues } from '../../../core/models/orbit/placement';
import type { PositionSource } from '../../../core/models/orbit/source';
import { bearsOnTraces } from '../../../core/scaling/auto/axisDoubts';
import type { SounderId } from '../../../core/scaling/sounders';
import { describePositionsProblem } from '../../../formats/positions/messages';
import { readPositions } from '../../../formats/positions/read';
import { inputError } from '../../command';
import { atPath, capped, givenDateOrder } from '../../input';
import { Journal } from '../../journal';
import { warn } from '../../output';
import { withProgress } from '../../progress';
import type { ImportFolder } from '../folder';
import type { FilmSettings } from './options';
import { reportScans, type ScanOutcome } from './report';

interface Scan {
  path: string;
  copyPath: string;
  /** Null for a file that cannot be read. */
  look: ScanLook | null;
}

async function lookAt(
  asked: { scan: Scan; hints: ScanHints }[],
  journal: Journal,
  threads?: number,
): Promise<void> {
  const jobs = asked.map(({ scan: { path, copyPath }, hints }) => ({ path, hints, copyPath }));
  const results = journal.run('look', jobs, ({ path }) => [path], threads);
  let done = 0;
  for await (const { result } of withProgress(results, jobs.length, 'scans')) {
    if (!result.ok) warn(result.problem);
    asked[done++].scan.look = result.ok ? result.value : null;
  }
}

async function positionsAt(path: string, scans: readonly ScanClues[]): Promise<PositionSource> {
  const read = await atPath(path, () =>
    readPositions(createReadStream(path), scans, givenDateOrder()),
  );
  if (!read.ok) throw inputError(describePositionsProblem(path, read.problem));
  capped(read.value.warnings, (warning) => describePositionsProblem(path, warning)).forEach(warn);
  return read.value.source;
}

/** A longer file is not read twice. */
const CHECKED_BYTES = 2 ** 22;

export async function checkPositions(path: string): Promise<void> {
  const stats = await atPath(path, () => stat(path));
  if (stats.size > CHECKED_BYTES || !(stats.isFile() || stats.isDirectory())) return;
  const read = await atPath(path, () =>
    readPositions(createReadStream(path), [], givenDateOrder()),
  );
  if (!read.ok) throw inputError(describePositionsProblem(path, read.problem));
}

function dated(roll: readonly Scan[], yearBase: YearBase, named: SounderId | null) {
  const codes = checkRoll(
    roll.map(({ look }) => look?.code ?? NO_CODE),
    yearBase,
  );
  return roll.map((scan, i) => {
    const { timeMs, station, satellite } = codes[i];
    const sounder = named ?? satellite ?? scan.look?.sounder ?? null;
    const clues = {
      path: resolve(scan.path),
      timeMs,
      station,
      sounder,
      fhSatMhz: scan.look?.fh?.mhz,
    };
    return { scan, code: codes[i], clues };
  });
}

async function outcomesOf(
  rolls: Scan[][],
  settings: FilmSettings,
): Promise<(ScanOutcome & Scan)[]> {
  const { positionsPath, sounder } = settings;
  const hasNumerals = (roll: Scan[]): boolean =>
    roll.some(({ look }) => look?.code.style === 'numerals');
  const cluesOf = (roll: Scan[], base: YearBase) =>
    dated(roll, base, sounder).map(({ clues }) => clues);
  const wanted = rolls.flatMap((roll) => [
    ...cluesOf(roll, 1960),
    ...(hasNumerals(roll) ? cluesOf(roll, 1962) : []),
  ]);
  const source = positionsPath === undefined ? null : await positionsAt(positionsPath, wanted);

  return rolls.flatMap((roll) => {
    const settled =
      settings.yearBase ??
      (source && hasNumerals(roll) ? settleYearBase(source, (base) => cluesOf(roll, base)) : null);
    const scans = dated(roll, settled ?? 1960, sounder);
    const places = placeFilm(
      source ? [source] : [],
      scans.map(({ clues }) => clues),
    );
    return scans.map(({ scan, code, clues }, i) => {
      const reasons = code.reasons.filter((reason) => reason.code !== 'year_disputed' || !settled);
      return { ...scan, ...places[i], clues, code: { ...code, reasons } };
    });
  });
}

/** Adds a row for every scan. A run that is cut off goes on from the scans that it has looked at. */
export async function importScans(
  paths: readonly string[],
  folder: ImportFolder,
  settings: FilmSettings,
): Promise<() => Promise<void>> {
  // A file of positions that is missing or of another kind shows before the long work.
  if (settings.positionsPath !== undefined) await checkPositions(settings.positionsPath);
  const waiting = join(folder.path, '.unfinished');
  await atPath(folder.path, () => mkdir(waiting, { recursive: true }));
  const journal = await Journal.open(join(waiting, 'scans'));
  const scans = paths.map((path): Scan => {
    const name = createHash('sha256').update(resolve(path)).digest('hex');
    return { path, copyPath: join(waiting, `${name}.png`), look: null };
  });
  const rolls = rollsOf(scans, ({ path }) => path);
  const { sounder, threads } = settings;
  await lookAt(
    rolls.flat().map((scan) => ({ scan, hints: { sounder } })),
    journal,
    threads,
  );
  const again = rolls.flatMap((roll) =>
    secondRound(roll.map(({ look }) => look)).map(({ index, ...clues }) => ({
      scan: roll[index],
      hints: { sounder, ...clues },
    })),
  );
  await lookAt(again, journal, threads);

  const outcomes = scans.some(({ look }) => look) ? await outcomesOf(rolls, settings) : [];
  for (const { path, copyPath, look, clues, code, placement, remarks } of outcomes) {
    const stem = parse(path).name;
    const isCalibrated =
      look && look.calibration.frequency.length + look.calibration.depth.length > 0;
    await folder.add({
      name: rolls.length > 1 ? `${basename(dirname(resolve(path)))}-${stem}` : stem,
      scan: path,
      attributes: knownAttributes({ ...clues, fnSatMhz: look?.fn?.mhz, ...placement }),
      flags: [
        ...(isCalibrated && look.found.doubts.some(bearsOnTraces) ? ['calibration_doubtful'] : []),
        ...(code.reasons.some((reason) => reason.code === 'year_disputed')
          ? ['year_uncertain']
          : []),
        ...placeFlags(remarks),
      ],
      png: look ? await atPath(copyPath, () => readFile(copyPath)) : undefined,
      calibration: isCalibrated ? look.calibration : undefined,
      points: [],
    });
  }
  reportScans(outcomes);
  return () => rm(waiting, { recursive: true, force: true });
}
