import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { COMMITTED_LINKS } from '../../../test/exerciseLinks';
import { exerciseIn, truePoints } from '../../../test/exercises';
import { truthOf } from '../../core/lab/exercise/truth';
import { storedPoint } from '../derived/points';
import { moveItems } from '../edits/points';
import { classCsv, markProject } from './classResults';
import { exerciseFrames } from './frames';
import { exerciseBundle } from './project';

const { code } = COMMITTED_LINKS.cleanTrace;
const exercise = exerciseIn(code);
const blank = exerciseBundle('work', code, exerciseFrames(exercise)).project;

function workOf(student: string, count: number, automatic = false) {
  const project = structuredClone(blank);
  project.exercise.student = student;
  project.frames[0].points = truePoints(truthOf(exercise).frames[0])
    .slice(0, count)
    .map((point) => storedPoint({ ...point, automatic }));
  return project;
}

test('the class’s table marks each project, and a nudge does not hide who found the points', async () => {
  const nudged = workOf('=Boris', 13, true);
  const [frame] = nudged.frames;
  moveItems(frame, new Set(frame.points.map(({ id }) => id)), { dx: 0.1, dy: 0 });
  const damaged = workOf('Dina', 13);
  damaged.exercise.code = code.slice(0, -3);
  const projects = [workOf(' Anna ', 13), nudged, workOf('Vera', 0), damaged];
  const rows = await Promise.all(
    projects.map(async (project, i) => ({
      file: `${i}.ionowave`,
      result: await markProject(project),
    })),
  );
  const { data } = Papa.parse(classCsv(rows).trim(), { header: true, dynamicTyping: true });
  expect(data).toMatchObject([
    { student: 'Anna', fof2_met: 1, hmf2_met: 1, profile_met: 1, points_automatic: 0 },
    { student: "'=Boris", points: 13, points_automatic: 13, points_corrected: 13 },
    { student: 'Vera', fof2_met: 0, profile_met: 0, fof2_rms_error_mhz: null, amplitude_met: null },
    { file: '3.ionowave', problem: 'link_cut_short', fof2_met: null },
  ]);
});
