import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, ionowave, scratchFolder } from '../../../test/cli';
import { referenceRows } from '../../../test/reference/data';
import { demoCdf, writeRoll } from '../../../test/simulated/rolls';
import { readProjectFile } from '../../project/file';

const hasParallel = /^GNU parallel/.test(
  spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '',
);
const ROLLS = ['a', 'b', 'c'];

function inScratch() {
  const root = scratchFolder();
  const at = (...names: string[]) => join(root, ...names);
  return { root, at, text: (...names: string[]) => readFileSync(at(...names), 'utf8') };
}

/** The manual's command. Each job first leaves its process id, so that it can be killed. */
function parallel(root: string) {
  const job =
    'echo $$ > {/}.pid; exec "$NODE" "$CLI" run {} --out results/{/} --threads 1 2> {/}.log';
  const rolls = ROLLS.map((roll) => `film/${roll}`);
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI,
    PARALLEL_HOME: root,
    PARALLEL_SHELL: '/bin/sh',
  };
  const args = ['-j', '2', '--joblog', 'jobs.log', '--resume-failed', job, ':::', ...rolls];
  return spawn('parallel', args, { cwd: root, env, stdio: 'ignore' });
}

describe('ionowave run', () => {
  // Where the CI has installed it, its absence is a failure.
  it.skipIf(!hasParallel && !process.env.IONOWAVE_PARALLEL)(
    'under GNU parallel, with a job killed and run again, gives the tables of an unbroken run',
    { timeout: 240_000 },
    async () => {
      const { root, at, text } = inScratch();
      writeRoll(at('film/a'), [await demoCdf(0)]);
      writeRoll(at('film/b'), [await demoCdf(1), await demoCdf(3, { echoes: false })]);
      writeRoll(at('film/c'), [await demoCdf(4, { laterDays: 1 })]);

      const watch = setInterval(() => {
        if (!existsSync(at('b.log')) || !text('b.log').includes('[1/2]')) return;
        clearInterval(watch);
        process.kill(Number(text('b.pid')), 'SIGKILL');
      }, 5);
      const [failedJobs] = await once(parallel(root), 'close').finally(() => clearInterval(watch));
      expect(failedJobs).toBe(1);
      expect(existsSync(at('results/b/series.csv'))).toBe(false);
      expect((await once(parallel(root), 'close'))[0]).toBe(0);
      expect(text('b.log')).toContain('f0: good, kept from the last run');
      const series = ROLLS.map((roll) => at('results', roll, 'series.csv'));
      expect(ionowave('passes', ...series, '--out', at('results')).status).toBe(0);

      const unbroken = ['run', at('film'), '--out', at('whole'), '--threads', '1', '--json'];
      expect(ionowave(...unbroken).json().passes).toMatchObject([
        { pass: 1, soundings: 3, values: 2 },
        { pass: 2, soundings: 1, values: 1 },
      ]);
      const ofRolls = ROLLS.flatMap((roll) =>
        ['soundings', 'traces', 'series', 'frames'].map((name) => `${roll}/${name}`),
      );
      for (const name of ['passes', 'topside', 'iri-bias', ...ofRolls])
        expect(text('results', `${name}.csv`), name).toBe(text('whole', `${name}.csv`));
      expect(text('whole/series.csv').match(/^\w\/f\d/gm)).toEqual([
        'a/f0',
        'b/f0',
        'b/f1',
        'c/f0',
      ]);
      expect(ionowave(...unbroken).stderr.match(/: kept from the last run/g)).toHaveLength(3);

      expect(referenceRows(at('whole/series.csv'))[0]).toMatchObject({
        l_shell: expect.closeTo(1.8, 0),
        topside_tec_sigma_tecu: expect.any(Number),
        scale_height_km: expect.any(Number),
      });

      const bundle = await readProjectFile(new Blob([readFileSync(at('results/b/b.ionowave'))]));
      const { project, images } = bundle.ok && bundle.value;
      expect(images.size).toBe(2);
      expect(project.frames.map(({ proposals }) => proposals?.map(({ kind }) => kind))).toEqual([
        undefined,
        ['traces'],
      ]);
      expect(project.frames[0].points).toHaveLength(
        text('results/b/traces.csv').match(/^f0,/gm).length,
      );
    },
  );

  it('takes a folder of ready profiles, and keeps another roll out of its results', () => {
    const { at, text } = inScratch();
    for (const [roll, day] of [
      ['a', '03'],
      ['b', '04'],
    ]) {
      mkdirSync(at(roll));
      const rows = ['400,5', '900,1'].map((level) => `1969-02-${day}T00:07:17Z,20,100,${level}`);
      writeFileSync(at(roll, `${roll}.txt`), ['time,lat,lon,h_km,fn_mhz', ...rows].join('\n'));
    }
    expect(ionowave('run', at('a'), '--out', at('out')).status).toBe(0);
    expect(ionowave('run', at('b'), '--out', at('out'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('its own --out'),
    });
    expect(text('out/passes.csv')).toContain('1969-02-03');
  });
});
