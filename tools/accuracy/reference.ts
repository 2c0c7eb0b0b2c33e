import { existsSync, readFileSync } from 'node:fs';
import type { Sounding } from '../../src/core/inversion/sounding';
import { readSoundings, soundingOf } from '../../src/formats/table/soundings';
import { readTraces } from '../../src/formats/table/traces';
import { referencePath, referenceRows } from '../../test/reference/data';
import type { Case } from './cases';

/** The soundings of a reference folder, by id, read as the command line reads them. */
export function referenceSoundings(
  folder: string,
  tracesFile = 'traces.csv',
): Map<string, Sounding> {
  const soundings = readSoundings(readFileSync(referencePath(folder, 'soundings.csv')));
  const traces = readTraces(readFileSync(referencePath(folder, tracesFile)));
  if (!soundings.ok || !traces.ok) throw new Error(`The tables in ${folder} cannot be read.`);
  return new Map(
    soundings.value.rows.map((row) => [
      row.id,
      { ...soundingOf(row), points: traces.value.rows.filter((point) => point.id === row.id) },
    ]),
  );
}

type Truth<Column extends string> = ({ id: string } & Record<Column, number>)[];

/** Soundings that another forward model simulated: by default, the 36 of model layers. */
export function referenceCases(folder = 'traces', tracesFile?: string): Case[] {
  const peaks = referenceRows(`${folder}/truth-peaks.csv`) as Truth<'foF2_mhz' | 'hmF2_km'>;
  const path = `${folder}/truth-profiles.csv`;
  const profiles = existsSync(referencePath(path))
    ? (referenceRows(path) as Truth<'h_km' | 'fn_mhz'>)
    : [];
  const soundings = referenceSoundings(folder, tracesFile);
  return peaks.map(({ id, foF2_mhz, hmF2_km }) => {
    const sounding = soundings.get(id);
    if (!sounding) throw new Error(`The reference sounding ${id} is missing.`);
    const profile = profiles
      .filter((row) => row.id === id)
      .map((row) => ({ heightKm: row.h_km, fnMhz: row.fn_mhz }));
    return {
      sounding,
      foF2Mhz: foF2_mhz,
      hmF2Km: hmF2_km,
      profile,
    };
  });
}
