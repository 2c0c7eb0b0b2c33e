import { describeInversionProblem } from '../core/inversion/messages';
import { sampleIri, tableHeightsKm } from '../core/inversion/profile';
import type { Sounding } from '../core/inversion/sounding';
import { igrfAt } from '../core/models/igrf';
import { loadIri, type IriProfile } from '../core/models/iri';
import type { ModelProblem } from '../core/models/messages';
import { ok, type Result } from '../core/result';
import { profileJson } from '../formats/json/inversion';
import { readSoundings, soundingOf, type SoundingRow } from '../formats/table/soundings';
import { inputError, parseOptions, required, type Command } from './command';
import { INDICES_OPTION, withIndices } from './indices';
import { readRows } from './input';
import { fixed, printSoundingsJson, printTable, warn } from './output';

type Model = Result<{ profile: IriProfile; mlatDeg: number; warnings: string[] }, ModelProblem>;

async function modelAt(
  row: SoundingRow,
  { place, indices }: Omit<Sounding, 'points'>,
): Promise<Model> {
  const igrf = igrfAt(place.timeMs);
  if (!igrf.ok) return igrf;
  const iri = await loadIri(place, { map: row.map, indices });
  if (!iri.ok) return iri;
  const profile = iri.value.profile({ foF2Mhz: row.pinFoF2Mhz, hmF2Km: row.pinHmF2Km });
  const warnings = iri.value.warnings.map(describeInversionProblem);
  return ok({ profile, mlatDeg: igrf.value.dipoleLatitudeDeg(place), warnings });
}

function modelJson({ row, model }: { row: SoundingRow; model: Model }) {
  const found = model.ok ? model.value : null;
  return {
    id: row.id,
    status: model.ok ? 'ok' : 'failed',
    ...(!model.ok && { message: describeInversionProblem(model.problem) }),
    warnings: found?.warnings ?? [],
    foF2_mhz: found?.profile.foF2Mhz ?? null,
    hmF2_km: found?.profile.hmF2Km ?? null,
    mlat_deg: found?.mlatDeg ?? null,
    profile: found ? profileJson(sampleIri(found.profile, tableHeightsKm(row.altKm))) : [],
  };
}

async function run(args: string[]): Promise<void> {
  const options = {
    soundings: { type: 'string' },
    json: { type: 'boolean' },
    ...INDICES_OPTION,
  } as const;
  const { values } = parseOptions({ args, options });
  const path = required('soundings', values.soundings);
  const rows = await readRows(path, readSoundings);
  const soundings = await withIndices(rows.map(soundingOf), values.indices);
  const results = [];
  for (const [i, row] of rows.entries())
    results.push({ row, model: await modelAt(row, soundings[i]) });

  const failures = results.flatMap(({ row, model }) =>
    model.ok ? [] : `${path}, line ${row.line}: ${describeInversionProblem(model.problem)}`,
  );
  if (failures.length === results.length) throw inputError(failures.join('\n'));
  failures.forEach(warn);
  for (const { row, model } of results) {
    if (model.ok) for (const warning of model.value.warnings) warn(`${row.id}: ${warning}`);
  }

  if (values.json) return printSoundingsJson(results, modelJson);
  const lines = results
    .map(modelJson)
    .map((result) => [
      result.id,
      fixed(result.foF2_mhz, 2),
      fixed(result.hmF2_km, 0),
      fixed(result.mlat_deg, 2),
    ]);
  return printTable(['id', 'foF2_mhz', 'hmF2_km', 'mlat_deg'], lines);
}

export const iri: Command = {
  usage: '--soundings S [--indices FILE] [--json]',
  summary: 'Compute IRI-2007 profiles from 100 km up to each sounding’s height.',
  run,
};
