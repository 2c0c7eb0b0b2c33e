import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { foundTraces } from '../../../../../test/findings';
import { CALIBRATION, smallBundle } from '../../../../../test/projects';
import { openTab, picture } from '../../../../../test/tab';
import { addPoint } from '../../../../project/edits/points';

function untraced(name: string, change: (frame, index) => unknown = () => undefined) {
  const { project, images } = smallBundle(4);
  const bare = produce(project, (draft) => {
    draft.name = name;
    for (const frame of draft.frames) frame.points = [];
    draft.frames.forEach(change);
  });
  return { project: bare, images };
}

const scaled = ({ frames }) => frames.map(({ points }) => points.some(({ origin }) => origin));
const click = (tab, index, id = 'click') =>
  tab.editFrame({ label: 'click', frameId: tab.frames()[index].id }, (frame) =>
    addPoint(frame, id, 'X', { x: 200, y: 100 }),
  );

/** A run on four frames, of which two are done. */
async function halfway(change?) {
  const tab = await openTab();
  const other = await tab.open(smallBundle(2));
  const id = await tab.open(untraced('A', change));
  const before = tab.state().project;
  tab.AUTO.scalePass.run();
  await tab.answer(2);
  return { tab, id, other, before };
}

describe('a run belongs to its project', () => {
  it('saves there while another is open, and says so by name', async () => {
    const { tab, id, other } = await halfway();
    await tab.openStoredProject(other);
    const shown = tab.state().project;
    await tab.answer();
    expect(tab.state().project).toBe(shown);
    expect(scaled(await tab.stored(id))).toEqual([true, true, true, true]);
    expect(tab.notices()).toContain('In “A”: Good: 4.');
  });

  it('as do a calibration and images that were dropped on it', async () => {
    const { tab, id, other } = await halfway();
    const calibration = { ...CALIBRATION, depth: CALIBRATION.depth.with(1, { px: 9, value: -1 }) };
    void tab.startDrop({ kind: 'calibration', path: 'c.json', calibration });
    void tab.startDrop(picture('late.png'));
    await tab.openStoredProject(other);
    const shown = tab.state().project;
    await tab.answer();
    expect(await tab.stored(other)).toEqual(shown);
    const { frames } = await tab.stored(id);
    expect(frames.at(-1).name).toBe('late');
    expect(frames[0].markers.depth[1].value).toBe(-1);
  });

  it('goes on in the copy that a second tab makes of it', async () => {
    const { tab, id } = await halfway();
    const second = await openTab();
    click(second, 3);
    await second.save();
    tab.editFrame('note', (frame) => (frame.notes = 'made the copy'));
    await tab.answer();
    expect(tab.state().project.name).toBe('A (copy)');
    expect(scaled(await tab.stored(tab.state().id))).toEqual([true, true, true, true]);
    expect(await tab.stored(id)).toEqual(second.state().project);
  });

  it('ends when its project is deleted, which stays deleted', async () => {
    const { tab, id } = await halfway();
    const deleting = tab.deleteStoredProject(id, 'A');
    tab.useShell.getState().question.answer(0);
    await deleting;
    await tab.answer();
    expect(await tab.loadProject(id)).toBeNull();
    expect(tab.frames()).toEqual([]);
  });
});

describe('a run that is cut off', () => {
  it.each([0, 1, 2, 3])('after %i frames keeps them, and a new tab goes on', async (done) => {
    const tab = await openTab();
    await tab.open(untraced('A'));
    tab.AUTO.scalePass.run();
    await tab.answer(done);
    const kept = tab.frames().slice(0, done);

    const next = await openTab();
    const asked = [];
    next.remote.scale = (_, frame) => (asked.push(frame.name), foundTraces());
    next.AUTO.scalePass.run();
    await next.answer();
    expect(asked).toEqual(['f0', 'f1', 'f2', 'f3'].slice(done));
    expect(next.frames().slice(0, done)).toEqual(kept);
    expect(scaled(next.state().project)).toEqual([true, true, true, true]);
  });

  it('by Cancel keeps what it found, and says so', async () => {
    const { tab, id } = await halfway();
    tab.cancel();
    await tab.answer();
    expect(scaled(await tab.stored(id))).toEqual([true, true, false, false]);
    expect(tab.notices()).toContain('Stopped after 2 of 4 frames, which are kept.');
  });

  it('by an undo is taken back, and adds nothing more', async () => {
    const { tab, before } = await halfway();
    tab.undoEdit();
    await tab.answer();
    expect(tab.state().project).toBe(before);
    tab.redoEdit();
    expect(scaled(tab.state().project)).toEqual([true, true, false, false]);
  });

  it('by a fault in one frame names it, and does the others', async () => {
    const { tab } = await halfway();
    tab.remote.scale = (_, { name }) => (name === 'f2' ? JSON.parse('') : foundTraces());
    await tab.answer();
    expect(scaled(tab.state().project)).toEqual([true, true, false, true]);
    expect(tab.notices()).toMatch(/search failed.\nf2: /);
  });
});

describe('the user, during a run,', () => {
  it('undoes their own edits one by one, and then the run in one step', async () => {
    const { tab, before } = await halfway();
    click(tab, 0, 'first');
    await tab.answer(1);
    click(tab, 1, 'second');
    await tab.answer();
    tab.undoEdit();
    tab.undoEdit();
    expect(tab.frames().map(({ points }) => points.length)).toEqual([5, 5, 5, 5]);
    tab.undoEdit();
    expect(tab.state().project).toBe(before);
  });

  it('finds its points on the same pixels after undoing a calibration that it used', async () => {
    const { tab } = await halfway();
    tab.editFrame({ label: 'zero', frameId: tab.frames()[3].id }, (f) => (f.depthZeroKm = 90));
    await tab.answer();
    const { points } = tab.frames()[3];
    tab.undoEdit();
    expect(points).toHaveLength(5);
    expect(tab.frames()[3]).toMatchObject({ depthZeroKm: 0, points });
  });

  it('is told of each frame that it left because they edited it', async () => {
    const { tab } = await halfway();
    tab.editFrame({ label: 'zero', frameId: tab.frames()[2].id }, (f) => (f.depthZeroKm = 30));
    click(tab, 3);
    await tab.answer();
    expect(scaled(tab.state().project)).toEqual([true, true, false, false]);
    expect(tab.notices()).toContain('so it left them as they are.\nf2\nf3');
  });

  it.each(['scalePass', 'findMarkers'])('keeps frame, tool and focus when %s ends', async (run) => {
    const tab = await openTab();
    await tab.open(untraced('A'));
    tab.AUTO[run].run();
    tab.selectFrame(tab.frames()[2].id);
    tab.setTool('O');
    tab.showView('section');
    tab.focus.mockClear();
    await tab.answer();
    expect(tab.state().current.frame.name).toBe('f2');
    expect([tab.useEditor.getState().tool, tab.useShell.getState().view]).toEqual(['O', 'section']);
    expect(tab.focus).not.toHaveBeenCalled();
    expect(tab.frames()[0].proposals).toHaveLength(1);
  });
});

it('scales a frame under review again only once its calibration or place has changed', async () => {
  const { tab } = await halfway();
  await tab.answer();
  expect(tab.AUTO.scalePass.enabled()).toBe(false);
  const before = tab.frames();
  tab.editFrame('zero', (frame) => (frame.depthZeroKm = 30));
  tab.AUTO.scalePass.run();
  await tab.answer();
  expect(tab.frames().map(({ points }, i) => points === before[i].points)).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(tab.frames()[0].proposals).toHaveLength(1);
});
