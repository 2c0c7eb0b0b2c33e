// One roll from its files to its series and its project. Every step may be cut off and taken again.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { DEFAULT_SETTINGS } from '../../core/inversion/sounding';
import { VERSION } from '../../core/version';
import { readOpenSoundings } from '../../formats/table/soundings';
import { csvText } from '../../formats/table/write';
import { keepOld, writeWhole } from '../files';
import type { FilmSettings } from '../import/film/options';
import { ImportFolder } from '../import/folder';
import { importAll } from '../import/import';
import { askedTape } from '../import/tape';
import { readRows } from '../input';
import { invertTables } from '../invert/invert';
import { warn } from '../output';
import { runApart } from '../pool';
import { countText, scaleRows } from '../scale/scale';
import { digestOf, openRecord, stampsOf } from './record';
import { filesOfRoll, type Roll } from './rolls';

export interface RollSettings extends FilmSettings {
  indicesPath?: string;
}

async function digitize(
  { name }: Roll,
  out: string,
  { threads, indicesPath, sounder }: RollSettings,
) {
  const [soundingsPath, tracesPath] = [join(out, 'soundings.csv'), join(out, 'traces.csv')];
  const rows = await readRows(soundingsPath, readOpenSoundings);
  const scaled = await scaleRows(rows, {
    soundingsPath,
    out: tracesPath,
    sounder: sounder ?? undefined,
    threads,
  });
  await scaled.table.finish(scaled.frames);

  const hasPoints = scaled.frames.some(({ points }) => points.length > 0);
  const asked = {
    soundingsPath,
    tracesPath: hasPoints ? tracesPath : null,
    out,
    threads,
    indicesPath,
  };
  const notes: string[][] = [];
  for await (const result of await invertTables({
    ...asked,
    settings: DEFAULT_SETTINGS,
    json: false,
  }))
    notes.push(result.notes);
  const lines = scaled.frames.map(({ id, status, points, reasons }, i) => [
    ...[id, status, points.length, reasons.join(' ')],
    status === 'good' ? notes[i].map((note) => note.slice(`${id}: `.length)).join(' ') : '',
  ]);
  await writeWhole(
    join(out, 'frames.csv'),
    csvText(['id', 'status', 'points', 'reasons', 'inversion_notes'], lines),
  );

  const path = join(out, `${basename(name)}.ionowave`);
  if (existsSync(path)) await keepOld(path);
  const frames = new Map(rows.map(({ id }, i) => [id, scaled.results[i]]));
  await runApart('project', { folder: out, name: basename(name), path, frames });
  warn(`${name}: ${countText(scaled.frames)}. The project is ${path}`);
  return scaled.journal;
}

/** Gives the path of the roll's series, or null if none of its files can be read. */
export async function runRoll(
  roll: Roll,
  out: string,
  settings: RollSettings,
): Promise<string | null> {
  const { positionsPath, indicesPath, sounder, yearBase } = settings;
  const files = await filesOfRoll(roll.folder);
  const stamps = await stampsOf([...files.scans, ...files.others]);
  const { progress, note } = await openRecord(out, roll.folder, stamps);
  const [soundingsPath, seriesPath] = [join(out, 'soundings.csv'), join(out, 'series.csv')];
  const stampOf = (path?: string) => stampsOf(path === undefined ? [] : [path]);

  const imported = digestOf([VERSION, stamps, await stampOf(positionsPath), sounder, yearBase]);
  if (progress.imported !== imported || ![soundingsPath, seriesPath].some(existsSync)) {
    const folder = new ImportFolder(out);
    await importAll(files, folder, { film: settings, mapping: null, tape: askedTape({}, 0) });
    if (folder.frames.length + folder.profiles.length === 0) return null;
    if (folder.frames.length > 0 && folder.profiles.length > 0)
      warn(
        `${roll.folder}: Ready profiles lie among ionograms, and are left out. Give them a folder of their own.`,
      );
    await note({ imported, finished: undefined });
  }
  if (!existsSync(soundingsPath)) return seriesPath;

  // An operator may have mended the table since.
  const finished = digestOf([await readFile(soundingsPath, 'utf8'), await stampOf(indicesPath)]);
  if (progress.finished === finished && existsSync(seriesPath)) {
    warn(`${roll.name}: kept from the last run.`);
    return seriesPath;
  }
  const journal = await digitize(roll, out, settings);
  await note({ finished });
  await journal.remove();
  return seriesPath;
}
