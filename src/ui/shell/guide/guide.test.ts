import { expect, test } from 'vitest';
import { COMMITTED_LINKS } from '../../../../test/exerciseLinks';
import { smallBundle } from '../../../../test/projects';
import { openTab } from '../../../../test/tab';

async function exerciseTab(code: string) {
  const tab = await openTab();
  const bundle = structuredClone(smallBundle());
  const frameIds = bundle.project.frames.map(({ id }) => id);
  bundle.project.exercise = { code, frameIds, revealed: false, student: '' };
  await tab.open(bundle);
  return tab;
}

test('the guide is done only with all of the cusp and no warning', async () => {
  await openTab();
  const { stepOn } = await import('./steps');
  const frame = { points: [{ kind: 'cutoffX' }, ...Array(11).fill({ kind: 'X' })] };
  const sound = { peak: {}, quality: 'good', warnings: [] };
  const step = (change, onCusp = 3) => stepOn(frame, 'X', { ...sound, ...change }, onCusp);
  expect([step({}, 1), step({}, 2), step({})]).toEqual(['cusp', 'cusp', 'done']);
  for (const fault of [{ warnings: [{}] }, { quality: 'doubtful' }, { peak: null }])
    expect(step(fault)).toBe('doubt');
});

test('the guide asks before it leaves an exercise', async () => {
  const tab = await exerciseTab(COMMITTED_LINKS.cleanTrace.code);
  const { key } = tab.state();
  (await import('./store')).START_GUIDE.run();
  await tab.answer();
  const { question } = tab.useShell.getState();
  expect(question.title).toBe('Leave the exercise?');
  question.answer(null);
  await tab.answer();
  expect(tab.state().key).toBe(key);
});

test.each([
  ['cleanTrace', true],
  ['likeFilm', false],
])('in the exercise %s, automatic scaling is on: %s', async (name, isOn) => {
  const { AUTO } = await exerciseTab(COMMITTED_LINKS[name].code);
  const { AIDS } = await import('../../views/digitize/commands/tools');
  expect([AUTO.scale.enabled(), AIDS.follow.enabled()]).toEqual([isOn, isOn]);
});
