import type { Goal } from '../../../core/lab/exercise/goals';
import { shownTitle } from '../../../core/lab/exercise/graded';
import { fixed } from '../../../core/language/numbers';
import { phrase, t } from '../../../core/language/translate';
import {
  classCsv,
  GOAL_NAMES,
  type ClassRow,
  type StudentResult,
} from '../../../project/exercise/classResults';
import { describeLinkProblem } from '../../../project/exercise/messages';
import { download } from '../../state/download';
import { Dialog } from '../../widgets/Dialog';

const GOAL_TITLES: Record<Goal['name'], string> = {
  foF2Mhz: 'foF2',
  hmF2Km: 'hmF2',
  profilePercent: phrase('Profile'),
  amplitudeMhz: phrase('Amplitude'),
  wavelengthPercent: phrase('Wavelength'),
};

const NONE = '—';
const share = (done: number, total: number): string => t('{done} of {total}', { done, total });

function cellsOf(result: StudentResult, names: readonly Goal['name'][]): string[] {
  const { student, goals, foF2ErrorMhz, hmF2ErrorKm, points } = result;
  return [
    student || NONE,
    shownTitle(result),
    ...names.map((name) => {
      const goal = goals.find((each) => each.name === name);
      return goal ? share(goal.met, goal.total) : NONE;
    }),
    foF2ErrorMhz === null ? NONE : fixed(foF2ErrorMhz, 2),
    hmF2ErrorKm === null ? NONE : fixed(hmF2ErrorKm, 0),
    share(points.automatic, points.total),
  ];
}

interface Props {
  rows: readonly ClassRow[];
  /** With the row whose project is to be opened, if one is. */
  onDone: (row: number | null) => void;
}

export function ClassDialog({ rows, onDone }: Props) {
  const goals = rows.flatMap(({ result }) => (result.ok ? result.value.goals : []));
  const names = GOAL_NAMES.filter((name) => goals.some((goal) => goal.name === name));
  const head = [
    t('Student'),
    t('Exercise'),
    ...names.map((name) => t(GOAL_TITLES[name])),
    t('foF2 error, MHz'),
    t('hmF2 error, km'),
    t('Points found by the program'),
  ];
  // The byte order mark makes a spreadsheet read the students' names as UTF-8.
  const save = (): void =>
    download(new Blob(['\ufeff', classCsv(rows)], { type: 'text/csv' }), 'class-results.csv');
  return (
    <Dialog wide title={t('The class’s results')} onClose={() => onDone(null)}>
      <div className="row">
        <p className="muted grow">
          {t(
            'Each goal shows on how many ionograms it was met. The errors of a pass are RMS. Choose a file to open that work.',
          )}
        </p>
        <button className="primary" onClick={save}>
          {t('Download the table')}
        </button>
      </div>
      <table className="data" aria-label={t('The class’s results')}>
        <thead>
          <tr>
            {[t('Project file'), ...head].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ file, result }, row) => (
            <tr key={row}>
              <th scope="row">
                <button className="link" translate="no" onClick={() => onDone(row)}>
                  {file}
                </button>
              </th>
              {result.ok ? (
                cellsOf(result.value, names).map((cell, i) => <td key={i}>{cell}</td>)
              ) : (
                <td colSpan={head.length}>{describeLinkProblem(result.problem)}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}
