import { describe, expect, it, vi } from 'vitest';
import { smallBundle } from '../../../test/projects';
import { openTab, picture } from '../../../test/tab';
import { readProjectFile } from '../../project/file';

const note = (tab, text) => tab.editFrame('note', (frame) => (frame.notes = text));

async function withProject() {
  const tab = await openTab();
  return { tab, id: await tab.open(smallBundle()) };
}

async function projectFile(tab) {
  const making = tab.downloadProject();
  await tab.answer();
  await making;
  return (await readProjectFile(tab.downloads.at(-1))).value;
}

describe('text that is still in a field', () => {
  const type = (tab) => tab.beginTyping(() => (note(tab, 'typed'), true));

  it('is in the project file', async () => {
    const { tab } = await withProject();
    type(tab);
    expect((await projectFile(tab)).project.frames[0].notes).toBe('typed');
  });

  it('outlives a page that closes before it can write', async () => {
    const { tab, id } = await withProject();
    void tab.betweenSaves(() => new Promise(() => undefined));
    type(tab);
    tab.page.dispatchEvent(new Event('pagehide'));
    const next = await openTab();
    expect((await next.stored(id)).frames[0].notes).toBe('typed');
  });

  it('is never written over what another tab saved later', async () => {
    const { tab, id } = await withProject();
    const other = await openTab();
    void tab.betweenSaves(() => new Promise(() => undefined));
    note(other, 'later');
    await other.save();
    type(tab);
    tab.page.dispatchEvent(new Event('pagehide'));
    const next = await openTab();
    expect((await next.stored(id)).frames[0].notes).toBe('later');
  });
});

describe('a project that has left the storage', () => {
  it('is not called changed or saved when another tab deletes it, and an edit stores it again', async () => {
    const { tab, id } = await withProject();
    const other = await openTab();
    const deleting = other.deleteStoredProject(id, 'Test');
    other.useShell.getState().question.answer(0);
    await deleting;
    await tab.save();
    expect(tab.useSaving.getState().elsewhere).toBe('gone');
    note(tab, 'wanted');
    expect(await tab.stored(id)).toEqual(tab.state().project);
    expect([tab.state().project.name, tab.useSaving.getState().elsewhere]).toEqual(['Test', null]);
    expect(tab.notices()).not.toContain('Another tab');
  });

  it('gives a file of all that survives, names the rest, and takes that back when it is opened', async () => {
    const { tab, id } = await withProject();
    const unreadable = { arrayBuffer: () => Promise.reject(new DOMException('', 'NotFoundError')) };
    vi.spyOn(tab.state().images.get('f1-png'), 'slice').mockReturnValue(unreadable);
    await tab.deleteProject(id);
    const { project, images } = await projectFile(tab);
    expect(project).toEqual(tab.state().project);
    expect([...images.keys()]).toEqual(['f0-png', 'f2-png']);
    expect(tab.notices()).toMatch(/images are missing.*\nf1.png$/);

    await tab.storeAgain();
    expect((await tab.loadProject(id)).value.images.size).toBe(2);
    await tab.drop(picture('f1.png'));
    expect(tab.frames()).toHaveLength(3);
    expect((await tab.loadProject(id)).value.images.size).toBe(3);
  });
});

describe('undo', () => {
  it('brings back a deleted frame and its image after a look at another project', async () => {
    const { tab, id } = await withProject();
    const before = tab.state().project;
    tab.FRAMES.delete.run();
    await tab.open(smallBundle(1));
    expect(tab.notices()).toBe('');
    await tab.openStoredProject(id);
    tab.undoEdit();
    expect(await tab.stored(id)).toEqual(before);
    expect(await (await tab.loadProject(id)).value.images.get('f0-png').text()).toContain('f0.png');
  });

  it('takes back the edit that made a copy, and not the copy’s name', async () => {
    const { tab } = await withProject();
    const second = await openTab();
    note(tab, 'first');
    await tab.save();
    note(second, 'second');
    await second.save();
    second.undoEdit();
    expect([second.state().project.name, second.frames()[0].notes]).toEqual(['Test (copy)', '']);
  });

  it('is off in the Lab', async () => {
    const { tab } = await withProject();
    const { PROJECT } = await import('./commands');
    note(tab, 'kept');
    expect(PROJECT.undo.enabled()).toBe(true);
    tab.showView('lab');
    expect(PROJECT.undo.enabled()).toBe(false);
  });
});

it('names the frames that lose their positions with a deleted one', async () => {
  const { tab } = await withProject();
  tab.edit({ label: 'clear' }, ({ frames }) =>
    Object.assign(frames[1].attributes, { latDeg: null, lonDeg: null, altKm: null }),
  );
  tab.FRAMES.delete.run();
  expect(tab.notices()).toMatch(/took their positions from f0.*\nf1$/);
});
