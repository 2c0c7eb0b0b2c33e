import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { imageNamed, smallBundle } from '../../../../test/projects';
import { openTab, picture } from '../../../../test/tab';

const DAY_MS = 86_400_000;
const row = (id, timeMs, more?) => ({ id, timeMs, latDeg: 1, lonDeg: 2, altKm: 900, ...more });
const table = (path, ...rows) => ({ kind: 'soundings', path, rows, problems: [] });
const traces = (path, id) => ({
  kind: 'traces',
  path,
  rows: [{ id, mode: 'X', frequencyMhz: 3, depthKm: 600 }],
  problems: [],
});
const names = (tab) => tab.frames().map(({ name }) => name);

describe('on a simulated pass', () => {
  const { project, images } = smallBundle();
  const demo = produce(project, ({ frames }) =>
    frames.forEach((frame) => (frame.simulated = true)),
  );

  it.each([
    ['soundings', table('s.csv', row('1', 0))],
    ['traces', traces('t.csv', '1')],
  ])('a table of %s starts a project of its own', async (_, file) => {
    const tab = await openTab();
    const id = await tab.open({ project: demo, images });
    await tab.drop(file);
    expect(names(tab)).toEqual(['1']);
    expect(await tab.stored(id)).toEqual(demo);
  });

  it('a second drop that does not wait follows the first', async () => {
    const tab = await openTab();
    await tab.open({ project: demo, images });
    void tab.startDrop(picture('a.png'));
    await tab.drop(picture('b.png'));
    expect(names(tab)).toEqual(['a', 'b']);
  });
});

describe('a second table with the first one’s ids', () => {
  it.each([
    ['opens as a new project', 1, 0, DAY_MS],
    ['replaces their values', 0, DAY_MS, DAY_MS],
    ['is left unopened', null, 0, 0],
  ])('%s, as the user chooses', async (_, choice, firstMs, shownMs) => {
    const tab = await openTab();
    await tab.drop(table('first.csv', row('1', 0)));
    const { id } = tab.state();
    await tab.drop(table('second.csv', row('1', DAY_MS)));
    tab.useShell.getState().question.answer(choice);
    await tab.answer();
    await tab.answer();
    expect((await tab.stored(id)).frames[0].attributes.timeMs).toBe(firstMs);
    expect(tab.frames()[0].attributes.timeMs).toBe(shownMs);
  });

  it('stays apart, with its traces, when both come in one drop', async () => {
    const tab = await openTab();
    const [first, second] = [table('a/s.csv', row('1', 0)), table('b/s.csv', row('1', DAY_MS))];
    await tab.drop(first, second, traces('b/t.csv', '1'));
    expect(
      tab.frames().map(({ attributes, points }) => [attributes.timeMs, points.length]),
    ).toEqual([
      [0, 0],
      [DAY_MS, 1],
    ]);
  });
});

it('takes away a value that was blanked in a series', async () => {
  const tabulated = { foF2Mhz: { value: 8, sigma: null }, hmF2Km: null, fnMhz: [] };
  const tab = await openTab();
  await tab.drop(table('s.csv', row('1', 0, { tabulated }), row('2', 8000, { tabulated })));
  await tab.drop(table('s.csv', row('1', 0, { tabulated }), row('2', 8000)));
  expect(tab.frames().map((frame) => frame.tabulated)).toEqual([tabulated, undefined]);
});

it('starts a new project after the last frame is deleted', async () => {
  const tab = await openTab();
  const id = await tab.open(smallBundle(1));
  tab.FRAMES.delete.run();
  await tab.drop(picture('next.png'));
  expect(tab.state().project.name).toBe('next');
  expect((await tab.stored(id)).frames).toEqual([]);
});

it('leaves a user who has gone on working where they are', async () => {
  const tab = await openTab();
  await tab.open(smallBundle());
  void tab.startDrop(picture('late.png'), { kind: 'project', path: 'p', bundle: smallBundle(1) });
  tab.selectFrame(tab.frames()[1].id);
  await tab.answer();
  expect([names(tab).length, tab.state().current.frame.name]).toEqual([3, 'f1']);
  expect(tab.useNotices.getState().notices.at(-1).action.label).toBe('Open it');
});

it('keeps scans of one name in different folders apart, each with its path and its row', async () => {
  const scan = (roll) => picture(`rolls/${roll}/1.png`, { ...imageNamed('1.png'), id: roll });
  const tab = await openTab();
  await tab.drop(scan('R1'), scan('R2'));
  await tab.drop(scan('R2'));
  expect(names(tab)).toEqual(['R1-1', 'R2-1']);
  await tab.drop(table('s.csv', row('second', 0, { file: 'R2/1.png' })));
  expect(tab.frames().map(({ name, image }) => [name, image.path])).toEqual([
    ['R1-1', 'rolls/R1/1.png'],
    ['second', 'rolls/R2/1.png'],
  ]);
});
