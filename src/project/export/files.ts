import { fail, ok } from '../../core/result';
import { againstHeightJson, wavesJson } from '../../formats/json/waves';
import { sectionMat } from '../../formats/mat/section';
import { sectionNetcdf } from '../../formats/netcdf/section';
import { recordsCsv, scalarsOf } from '../../formats/table/records';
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
      warnings: fit.warnings.join(' '),
      ...stamp,
    })),
  );

/** A point's `trend` is a value, so the kind of trend takes another name here. */
const wavePointsCsv = ({ points, column, unit, trend, fit }: WavesJson, stamp: Stamp): string =>
  recordsCsv(
    points.map((point) => ({
      ...scalarsOf(point),
      column,
      unit,
      trend_kind: trend,
      fit,
      ...stamp,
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
  'wave-heights.csv': waveHeightsFile,
} satisfies Record<string, (snapshot: Snapshot) => Export | Promise<Export>>;

export type DataFile = keyof typeof DATA_FILES;

export const writeData = async (snapshot: Snapshot, file: DataFile): Promise<Export> =>
  DATA_FILES[file](snapshot);
