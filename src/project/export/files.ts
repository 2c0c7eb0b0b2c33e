import { fail, ok } from '../../core/result';
import { againstHeightJson, wavesJson } from '../../formats/json/waves';
import { sectionMat } from '../../formats/mat/section';
import { sectionNetcdf } from '../../formats/netcdf/section';
import { recordsCsv, scalarsOf, type FlatRecord } from '../../formats/table/records';
import { sectionOf, testedWavesOf, wavesByHeightOf } from './analyses';
import { calibrationFile } from './calibration';
import { profilesFile } from './profiles';
import { provenanceOf, stampedJson, stampOf } from './provenance';
import { absentees, hasColumn, type Export, type Snapshot } from './snapshot';
import { seriesFile, soundingsCsv } from './soundings';
import { tracesFile } from './traces';

async function sectionFile(snapshot: Snapshot, write: typeof sectionMat): Promise<Export> {
  if (!snapshot.pass.some(hasColumn)) return fail({ code: 'no_profiles' });
  const section = await sectionOf(snapshot);
  if (!section.ok) return section;
  const content = write(section.value, provenanceOf(snapshot.project));
  return ok({ content, notes: absentees(snapshot) });
}

type WavesJson = ReturnType<typeof wavesJson>;
type Stamp = ReturnType<typeof stampOf>;

const harmonicsCsv = (fit: WavesJson, stamp: Stamp): string =>
  recordsCsv(
    fit.harmonics.map((harmonic, i) => ({
      harmonic: i + 1,
      ...scalarsOf(harmonic),
      ...scalarsOf(fit),
      features: fit.features.map(({ kind }) => kind).join(' '),
      warnings: fit.warnings.join(' '),
      ...stamp,
    })),
  );

/** A point's `trend` is a value, so the kind of trend takes another name here. */
const wavePointsCsv = ({ points, column, unit, trend, fit }: WavesJson, stamp: Stamp): string =>
  recordsCsv(
    points.map((point) => ({
      ...scalarsOf(point),
      flags: point.flags.join(' '),
      column,
      unit,
      trend_kind: trend,
      fit,
      ...stamp,
    })),
  );

/** A table of what the assessment found, with the fit that it was found in. */
const findingsCsv =
  (recordsOf: (json: WavesJson) => FlatRecord[]) =>
  (json: WavesJson, stamp: Stamp): string => {
    const { column, unit, trend, fit, feature_search } = json;
    return recordsCsv(
      recordsOf(json).map((record) => ({
        ...record,
        column,
        unit,
        trend,
        fit,
        feature_search,
        ...stamp,
      })),
    );
  };

const mapCells = ({ wavelet }: WavesJson): FlatRecord[] =>
  (wavelet?.rows ?? []).flatMap((row) =>
    row.amplitude.map((amplitude, i) => ({
      mlat_deg: wavelet?.mlat_deg?.[i],
      distance_km: wavelet?.distance_km?.[i],
      ...scalarsOf(row),
      amplitude,
      significance_level: row.significance_level[i],
      in_edge_zone: row.in_edge_zone[i],
    })),
  );

async function waveHeightsFile(snapshot: Snapshot): Promise<Export> {
  const found = await wavesByHeightOf(snapshot);
  if (!found.ok) return found;
  const { wave, analysis } = found.value;
  const { column, trend, fit, abscissa, harmonics } = wavesJson(analysis);
  const shared = { column, trend, fit, abscissa, ...stampOf(snapshot.project) };
  const records = againstHeightJson(wave, analysis).flatMap(({ heights, ...tilt }, i) => {
    const { wavelength_deg, wavelength_km } = harmonics[i];
    return heights.map((at) => ({
      harmonic: i + 1,
      ...at,
      wavelength_deg,
      wavelength_km,
      ...tilt,
      ...shared,
    }));
  });
  return ok({ content: recordsCsv(records), notes: absentees(snapshot) });
}

async function againstHeight(snapshot: Snapshot) {
  const found = await wavesByHeightOf(snapshot);
  return found.ok ? againstHeightJson(found.value.wave, found.value.analysis) : null;
}

async function wavesFile(snapshot: Snapshot, writeCsv?: typeof harmonicsCsv): Promise<Export> {
  const waves = await testedWavesOf(snapshot);
  if (!waves.ok) return waves;
  const { project } = snapshot;
  const json = wavesJson(waves.value.analysis, waves.value.assessment);
  const content = writeCsv
    ? writeCsv(json, stampOf(project))
    : stampedJson(project, { ...json, against_height: await againstHeight(snapshot) });
  return ok({ content, notes: absentees(snapshot) });
}

const DATA_FILES = {
  'soundings.csv': soundingsCsv,
  'calibration.json': calibrationFile,
  'traces.csv': (snapshot) => tracesFile(snapshot, 'csv'),
  'traces.json': (snapshot) => tracesFile(snapshot, 'json'),
  'traces.mat': (snapshot) => tracesFile(snapshot, 'mat'),
  'profiles.csv': (snapshot) => profilesFile(snapshot, 'csv'),
  'profiles.json': (snapshot) => profilesFile(snapshot, 'json'),
  'series.csv': (snapshot) => seriesFile(snapshot, 'csv'),
  'series.json': (snapshot) => seriesFile(snapshot, 'json'),
  'section.mat': (snapshot) => sectionFile(snapshot, sectionMat),
  'section.nc': (snapshot) => sectionFile(snapshot, sectionNetcdf),
  'waves.csv': (snapshot) => wavesFile(snapshot, harmonicsCsv),
  'waves.json': (snapshot) => wavesFile(snapshot),
  'wave-points.csv': (snapshot) => wavesFile(snapshot, wavePointsCsv),
  'wave-spectrum.csv': (snapshot) =>
    wavesFile(
      snapshot,
      findingsCsv((json) => json.spectrum ?? []),
    ),
  'wave-map.csv': (snapshot) => wavesFile(snapshot, findingsCsv(mapCells)),
  'wave-limits.csv': (snapshot) =>
    wavesFile(
      snapshot,
      findingsCsv((json) => json.detectable_amplitude ?? []),
    ),
  'wave-heights.csv': waveHeightsFile,
} satisfies Record<string, (snapshot: Snapshot) => Export | Promise<Export>>;

export type DataFile = keyof typeof DATA_FILES;

export const writeData = async (snapshot: Snapshot, file: DataFile): Promise<Export> =>
  DATA_FILES[file](snapshot);
