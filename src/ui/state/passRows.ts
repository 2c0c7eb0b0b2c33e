// A row for each pass, with its wave under the project's wave settings.
import type { PassesApi } from '../../../workers/passes.worker';
import PassesWorker from '../../../workers/passes.worker?worker';
import { countWaves, type WaveCount } from '../../core/passes/count';
import { outlineOf, type PassOutline } from '../../core/passes/outline';
import type { PassWave } from '../../core/passes/wave';
import type { WaveProblem } from '../../core/waves/messages';
import type { ProjectPass } from '../../project/derived/passes';
import { hasTrace } from '../../project/derived/points';
import { isUnchecked } from '../../project/derived/proposals';
import { modelledProfiles } from '../../project/derived/refine';
import { tabulatedOf, waveSamples, waveSettings } from '../../project/derived/series';
import { forEachPass, numbered } from './eachPass';
import { workerClient } from './workers/client';

export const passesWorker = workerClient<PassesApi>('passes', (name) => new PassesWorker({ name }));

type Fitted = Awaited<ReturnType<PassesApi['wave']>>;

export const passWaves = forEachPass({
  settingsOf: ({ waves }) => waves,
  inputOf: (pass, settings) => [waveSamples(pass, settings), waveSettings(settings)] as const,
  run: (input): Promise<Fitted> => passesWorker.call(async (worker) => worker.wave(...input)),
});

export const passComparisons = forEachPass({
  settingsOf: ({ inversion }) => inversion.map,
  inputOf: (pass, { inversion }) => [modelledProfiles(pass), inversion.map] as const,
  run: (input) => passesWorker.call(async (worker) => worker.compare(...input)),
});

export interface PassRow {
  pass: ProjectPass;
  startMs: number;
  /** Null while no frame has a position. */
  outline: PassOutline | null;
  /** Whether any position is only estimated from the station. */
  estimated: boolean;
  /** Frames with a checked trace or tabulated values, of those that are usable. */
  digitized: number;
  usable: number;
  /** Both are null while the fit is being made. */
  wave: PassWave | null;
  problem: WaveProblem | null;
  points: Fitted['points'];
  /** Its wave stands when the number of passes is allowed for. */
  significant: boolean;
}

const rows = new WeakMap<ProjectPass, { fitted: Fitted | null; row: PassRow }>();

function rowOf(pass: ProjectPass, fitted: Fitted | null, significant: boolean): PassRow {
  const last = rows.get(pass);
  if (last?.fitted === fitted && last.row.significant === significant) return last.row;
  const { entries } = pass;
  const usable = entries.flatMap(({ frame }) => (frame.unusable === null ? frame : []));
  const row = {
    pass,
    startMs: entries[0].frame.attributes.timeMs ?? 0,
    outline: outlineOf(entries.flatMap(({ place }) => place ?? [])),
    estimated: entries.some(({ positionSource }) => positionSource === 'station'),
    digitized: usable.filter((each) => tabulatedOf(each) ?? (hasTrace(each) && !isUnchecked(each)))
      .length,
    usable: usable.length,
    wave: fitted?.wave.ok ? fitted.wave.value : null,
    problem: fitted?.wave.ok === false ? fitted.wave.problem : null,
    points: fitted?.points ?? [],
    significant,
  };
  rows.set(pass, { fitted, row });
  return row;
}

export interface PassTable {
  rows: PassRow[];
  /** Null until every pass is fitted, since it depends on them all. */
  count: WaveCount | null;
}

export function passTable(passes: readonly ProjectPass[], fits: (Fitted | null)[]): PassTable {
  const count = fits.every((fitted) => fitted !== null)
    ? countWaves(fits.map(({ wave }) => (wave.ok ? wave.value.verdict : null)))
    : null;
  return {
    rows: numbered(passes).map((pass, i) => rowOf(pass, fits[i], count?.isSignificant[i] ?? false)),
    count,
  };
}
