import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { orbitPass } from '../../../test/simulated/passes';
import { emptyProject, newFrame } from '../document';
import {
  joinPasses,
  namePass,
  passBefore,
  removeFrame,
  setRange,
  splitPass,
} from '../edits/passes';
import { everyPass, onePass } from '../export/scope';
import { projectSchema, type Attributes, type Project } from '../schema';
import { framesOf, passesOf } from './passes';

const at = (minute: number): number => Date.UTC(1988, 4, 31, 17, minute);

function projectOf(...frames: (number | null | Partial<Attributes>)[]): Project {
  return {
    ...emptyProject('Roll'),
    frames: frames.map((given, i) => {
      const frame = { ...newFrame(`f${i}`), id: `f${i}` };
      const own = typeof given === 'number' ? { timeMs: at(given) } : given;
      return { ...frame, attributes: { ...frame.attributes, ...own } };
    }),
  };
}

const layout = (project: Project): string[] =>
  passesOf(project).map((pass) =>
    framesOf(pass)
      .map(({ id }) => id)
      .join(' '),
  );

const edited = (project: Project, recipe): Project =>
  produce(project, (draft) => void recipe(draft, passesOf(project)));

describe('frames with no time', () => {
  test('follow the only pass', () => {
    expect(layout(projectOf(null, 1, 0))).toEqual(['f2 f1 f0']);
  });

  test('stand apart from several', () => {
    const project = projectOf(null, 100, 0);
    expect(layout(project)).toEqual(['f2', 'f1', 'f0']);
    expect(passesOf(project).map(({ number }) => number)).toEqual([1, 2, null]);
  });
});

test('no position is interpolated across passes', () => {
  const places = orbitPass().map(({ place }) => place);
  const whole = projectOf(places[0], { timeMs: places[20].timeMs }, places[40]);
  expect(passesOf(whole)[0].entries[1].place?.latDeg).toBeCloseTo(places[20].latDeg, 1);
  const split = edited(whole, (draft, [pass]) => splitPass(draft, pass, 'f2'));
  expect(passesOf(split)[0].entries[1].place).toBeNull();
});

test('an edit leaves the other passes as they were', () => {
  const project = projectOf(0, 1, 100, 101);
  const before = passesOf(project);
  const after = passesOf(produce(project, ({ frames }) => void (frames[0].attributes.latDeg = 5)));
  expect(after[0]).not.toBe(before[0]);
  expect(after[1]).toBe(before[1]);
});

describe('what the user says of passes', () => {
  const named = edited(projectOf(0, 1, 2, 3, 100), (draft, passes) => {
    namePass(draft, passes[0], 'Storm');
    setRange(draft, passes, passes[0], { fromMs: at(1), toMs: at(2) });
  });

  test('is stored, and holds for that pass alone', () => {
    expect(passesOf(projectSchema.parse(JSON.parse(JSON.stringify(named))))).toMatchObject([
      { name: 'Storm', fromMs: at(1), toMs: at(2) },
      { name: '', fromMs: null, toMs: null },
    ]);
  });

  test('comes back from a split and a join', () => {
    const split = edited(named, (draft, [pass]) => splitPass(draft, pass, 'f2'));
    expect(layout(split)).toEqual(['f0 f1', 'f2 f3', 'f4']);
    expect(passesOf(split)[1]).toMatchObject({ name: '', fromMs: null, toMs: at(2) });
    const joined = edited(split, (draft, [a, b]) => joinPasses(draft, a, b));
    expect(passesOf(joined)).toEqual(passesOf(named));
  });

  test('outlives the frame that it was said of', () => {
    const [pass] = passesOf(edited(named, (draft, [first]) => removeFrame(draft, first, 'f0')));
    expect(pass).toMatchObject({ id: 'f1', name: 'Storm', toMs: at(2) });
  });

  test('joins a pass to its own satellite’s, over a gap and past another', () => {
    const of = (sounder, minute) => ({ sounder, timeMs: at(minute) });
    const project = projectOf(of('isis-1', 0), of('isis-2', 5), of('isis-1', 20));
    const joined = edited(project, (draft, passes) =>
      joinPasses(draft, passBefore(project, passes, passes[2]), passes[2]),
    );
    expect(layout(joined)).toEqual(['f0 f2', 'f1']);
  });

  test('reaches the exports of one pass and of all', () => {
    const passes = passesOf(named);
    const { project } = onePass(named, passes, passes[0]);
    expect(project).toMatchObject({ name: 'Roll, Storm', settings: { waves: { toMs: at(2) } } });
    expect(project.frames).toHaveLength(4);
    const leftOut = everyPass(named, passes).entries.map(({ frame }) => frame.leftOutOfWaves);
    expect(leftOut).toEqual([true, false, false, true, false]);
  });
});

test('a range from the wave settings stays with the pass that it lies in', () => {
  const project = produce(projectOf(0, 1, 100, 101, 102), ({ settings }) => {
    settings.waves.fromMs = at(101);
  });
  expect(passesOf(project).map(({ fromMs }) => fromMs)).toEqual([null, at(101)]);
});
