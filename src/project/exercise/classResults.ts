// One row for each student's project, marked afresh from its points.
import { invertSounding } from '../../core/inversion/inversion';
import { goalsOf, GOOD, type Goal } from '../../core/lab/exercise/goals';
import { markExercise } from '../../core/lab/exercise/marking';
import { rootMeanSquare } from '../../core/numerics/basics';
import { ok, type Result } from '../../core/result';
import { csvText } from '../../formats/table/write';
import { entriesOf } from '../derived/passes';
import { waveSettings } from '../derived/series';
import type { Project } from '../schema';
import { readCode } from './code';
import type { LinkProblem } from './messages';
import { attemptsOf, countPoints, type PointCounts } from './project';

export interface StudentResult {
  student: string;
  title: string;
  seed: number;
  revealed: boolean;
  goals: Goal[];
  /** RMS over the ionograms that have a peak. */
  foF2ErrorMhz: number | null;
  hmF2ErrorKm: number | null;
  points: PointCounts;
}

export interface ClassRow {
  file: string;
  result: Result<StudentResult, LinkProblem>;
}

const rmsOrNull = (errors: number[]): number | null =>
  errors.length > 0 ? rootMeanSquare(errors) : null;

export async function markProject(project: Project): Promise<ClassRow['result']> {
  const { exercise: work, settings } = project;
  if (!work) throw new Error('The project holds no exercise.');
  const read = readCode(work.code);
  if (!read.ok) return read;
  const inverted = await Promise.all(
    entriesOf(project).map(async (entry) => ({
      entry,
      inversion: entry.sounding && (await invertSounding(entry.sounding, settings.inversion)),
    })),
  );
  const attempts = attemptsOf(work.frameIds, inverted, settings);
  const marking = await markExercise(read.value, attempts, waveSettings(settings));
  const errorOf = (name: 'foF2Mhz' | 'hmF2Km'): number | null =>
    rmsOrNull(marking.frames.flatMap(({ peak, truth }) => (peak ? peak[name] - truth[name] : [])));
  return ok({
    student: work.student.trim(),
    title: read.value.title,
    seed: read.value.seed,
    revealed: work.revealed,
    goals: goalsOf(marking),
    foF2ErrorMhz: errorOf('foF2Mhz'),
    hmF2ErrorKm: errorOf('hmF2Km'),
    points: countPoints(project),
  });
}

export const GOAL_NAMES = Object.keys(GOOD) as Goal['name'][];

const GOAL_COLUMNS: Record<Goal['name'], string> = {
  foF2Mhz: 'fof2_met',
  hmF2Km: 'hmf2_met',
  profilePercent: 'profile_met',
  amplitudeMhz: 'amplitude_met',
  wavelengthPercent: 'wavelength_met',
};

const COLUMNS = [
  ...['file', 'problem', 'student', 'exercise', 'seed', 'ionograms'],
  ...GOAL_NAMES.map((name) => GOAL_COLUMNS[name]),
  ...['fof2_rms_error_mhz', 'hmf2_rms_error_km'],
  ...['points', 'points_automatic', 'points_corrected', 'truth_revealed'],
];

export const classCsv = (rows: readonly ClassRow[]): string =>
  csvText(
    COLUMNS,
    rows.map(({ file, result }) => {
      if (!result.ok) return [file, result.problem.code, ...COLUMNS.slice(2).map(() => null)];
      const { student, title, seed, goals, foF2ErrorMhz, hmF2ErrorKm, points } = result.value;
      return [
        ...[file, null, student, title, seed, goals[0].total],
        ...GOAL_NAMES.map((name) => goals.find((goal) => goal.name === name)?.met),
        ...[foF2ErrorMhz, hmF2ErrorKm, points.total, points.automatic, points.corrected],
        String(result.value.revealed),
      ];
    }),
  );
