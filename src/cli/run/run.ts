import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import {
  inputError,
  isCommandError,
  parseOptions,
  required,
  usageError,
  type Command,
} from '../command';
import { checkFolder } from '../files';
import { askedFilm, FILM_OPTIONS, FILM_USAGE } from '../import/film/options';
import { withIndices } from '../indices';
import { outliveClosedPipe, print, warn } from '../output';
import { askedPasses, PASSES_OPTIONS, PASSES_USAGE, tabulatePasses } from '../passes/passes';
import { MOST_UNASKED_THREADS } from '../pool';
import { joinSeries } from './join';
import { RECORD_NAME } from './record';
import { runRoll } from './roll';
import { findRolls } from './rolls';

const OPTIONS = { ...FILM_OPTIONS, ...PASSES_OPTIONS } as const;

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) throw usageError('Give at least one folder.');
  const out = required('out', values.out);
  const [asked, film] = [askedPasses(values), askedFilm(values)];
  const cores = availableParallelism();
  const threads = film.threads ?? (cores > MOST_UNASKED_THREADS ? cores : undefined);
  const settings = { ...film, threads, indicesPath: asked.indicesPath };
  await checkFolder(out);
  await withIndices([], asked.indicesPath);
  if (film.positionsPath !== undefined)
    await (await import('../import/film/scans')).checkPositions(film.positionsPath);
  const rolls = await findRolls(positionals, out);
  if (rolls.length === 0)
    throw inputError(
      `${positionals[0]}: There are no scans, CDF files or profiles in this folder.`,
    );
  const isAlone = rolls.length === 1 && positionals.includes(rolls[0].folder);
  if (!isAlone && existsSync(join(out, RECORD_NAME)))
    throw usageError(`${out} holds the results of a single roll. Choose another --out.`);
  outliveClosedPipe();

  const paths: string[] = [];
  const failed: string[] = [];
  for (const [i, roll] of rolls.entries()) {
    if (!isAlone) warn(`Roll ${i + 1} of ${rolls.length}: ${roll.folder}`);
    try {
      const path = await runRoll(roll, isAlone ? out : join(out, roll.name), settings);
      if (path === null) warn(`${roll.folder}: Nothing in it could be read.`);
      else paths.push(path);
    } catch (error) {
      if (isAlone || !isCommandError(error)) throw error;
      warn(error.message);
      failed.push(roll.folder);
    }
  }
  if (paths.length === 0) throw inputError('No roll was finished.');
  if (!isAlone) await joinSeries(paths, join(out, 'series.csv'));
  if ((await tabulatePasses(paths, { ...asked, threads })) === 0) {
    warn('No sounding has a time and a position, so there are no passes.');
    if (asked.json) await print('{"passes": []}\n');
  }
  if (failed.length > 0)
    throw inputError(
      `${failed.length} of ${rolls.length} rolls were not finished, the first of them ${failed[0]}. The same command takes them up again.`,
    );
}

export const runArchive: Command = {
  usage: `FOLDER... --out DIR ${FILM_USAGE} ${PASSES_USAGE}`,
  summary:
    'Take folders of scans or CDF files to profiles, passes and waves, with a project for each. It goes on after a kill.',
  run,
};
