// `npm run bench` runs every group; `npm run bench -- core editor` runs those named.
import { cpus } from 'node:os';
import { archive } from './archive';
import { batch } from './batch';
import { core } from './core';
import { editor, scans } from './editor';
import { film } from './film';
import { lab } from './lab';
import type { Benchmark } from './measure';
import { passes } from './passes';
import { positions } from './positions';
import { scaling } from './scaling';
import { tape } from './tape';
import { waves } from './waves';

/** `positions` measures this process's own memory, so it comes first. */
const GROUPS: Record<string, Benchmark> = {
  positions,
  core,
  batch,
  waves,
  editor,
  scans,
  passes,
  lab,
  tape,
  film,
  scaling,
  archive,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in GROUPS));
if (unknown)
  throw new Error(
    `There is no group “${unknown}”. The groups are ${Object.keys(GROUPS).join(', ')}.`,
  );

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`);
console.log('| What | Measured | Limit |\n| --- | --- | --- |');
for (const name of asked.length > 0 ? asked : Object.keys(GROUPS)) {
  for (const { name: what, value, unit, limit } of await GROUPS[name]()) {
    const missed = limit !== undefined && !(value <= limit);
    const allowed = limit === undefined ? '' : `${limit} ${unit}${missed ? ', missed' : ''}`;
    console.log(`| ${what} | ${Number(value.toPrecision(3))} ${unit} | ${allowed} |`);
    if (missed) process.exitCode = 1;
  }
}
