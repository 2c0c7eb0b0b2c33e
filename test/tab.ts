// A browser tab without its screen: the app's stores and commands, over a storage that all tabs
// share, with workers that answer only when a test lets them.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, vi } from 'vitest';
import { writeProjectFile } from '../src/project/file';
import { foundMarkers, foundTraces } from './findings';
import { imageNamed } from './projects';

/** Lets promises and the storage, which works between timers, run on. */
async function pause(turns = 3) {
  for (let i = 0; i < turns; i++) await new Promise(setImmediate);
}

const remembered = new Map();
const channels = new Set();

function clearBrowser() {
  vi.stubGlobal('indexedDB', new IDBFactory());
  remembered.clear();
  channels.clear();
}
afterEach(clearBrowser);

class Channel extends EventTarget {
  constructor() {
    super();
    channels.add(this);
  }
  postMessage(data) {
    for (const other of channels)
      if (other !== this) other.dispatchEvent(new MessageEvent('message', { data }));
  }
}

function stubPage() {
  const page = new EventTarget();
  const storage = (items) => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  });
  vi.stubGlobal('window', {
    localStorage: storage(remembered),
    sessionStorage: storage(new Map()),
  });
  vi.stubGlobal('navigator', { userAgent: '', hardwareConcurrency: 1 });
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  vi.stubGlobal('BroadcastChannel', Channel);
  return page;
}

/** A dropped file stands for what reading it would give. */
export const picture = (path: string, image = imageNamed(path.split('/').at(-1))) => ({
  kind: 'image',
  path,
  image,
  blob: new Blob([path]),
});

export async function openTab() {
  vi.resetModules();
  const page = stubPage();
  const focus = vi.fn();
  vi.stubGlobal('document', { querySelector: () => ({ focus }) });
  const downloads = [];
  const waiting = [];
  const remote = {
    calibrate: () => foundMarkers(),
    scale: (_blob, frame) => foundTraces('good', [frame.name]),
    look: () => ({ code: { style: null } }),
    readFile: (opened) => [opened],
  };
  class Cancelled extends Error {}
  function workerClient(job) {
    const client = {
      call: (work) =>
        new Promise((resolve, reject) => {
          const answer = () => (async () => work(remote))().then(resolve, reject);
          waiting.push({ client, job, answer, reject });
        }),
      stop() {
        for (const call of waiting.filter((each) => each.client === client))
          waiting.splice(waiting.indexOf(call), 1)[0].reject(new Cancelled());
      },
    };
    return client;
  }
  remote.writeProject = writeProjectFile;
  vi.doMock('../src/ui/state/workers/client', () => ({ Cancelled, workerClient }));
  vi.doMock('../src/ui/state/download', () => ({ download: (blob) => downloads.push(blob) }));
  vi.doMock('lucide-react', () => new Proxy({}, { has: () => true, get: () => undefined }));
  const app = {
    ...(await import('../src/ui/state/project')),
    ...(await import('../src/ui/state/held')),
    ...(await import('../src/ui/state/library')),
    ...(await import('../src/ui/state/saving')),
    ...(await import('../src/ui/state/storedState')),
    ...(await import('../src/ui/state/notices')),
    ...(await import('../src/ui/state/tasks')),
    ...(await import('../src/ui/state/shell')),
    ...(await import('../src/ui/state/typing')),
    ...(await import('../src/ui/dialogs/opening/open')),
    ...(await import('../src/ui/views/digitize/editor')),
    ...(await import('../src/ui/views/digitize/auto/commands')),
    ...(await import('../src/ui/views/digitize/commands/frames')),
    ...(await import('../src/project/storage/projects')),
  };
  await app.reopenLastProject();
  app.startSaving();

  const tab = {
    ...app,
    page,
    focus,
    remote,
    downloads,
    state: () => app.useProject.getState(),
    frames: () => tab.state().project.frames,
    notices: () =>
      app.useNotices
        .getState()
        .notices.flatMap(({ text, details }) => [text, ...details])
        .join('\n'),
    cancel: () => app.useTasks.getState().tasks.at(0)?.cancel(),

    /** Lets the workers of a job, or of any, answer so many calls, or all that come. */
    async answer(count = Infinity, job = undefined) {
      for (let i = 0; i < count; i++) {
        await pause();
        const next = waiting.findIndex((call) => call.job === (job ?? call.job));
        if (next < 0) break;
        await waiting.splice(next, 1)[0].answer();
      }
      await pause();
      await app.save();
      await pause();
    },

    startDrop: (...files) =>
      app.openFiles(Promise.resolve(files.map((file) => ({ file, path: file.path })))),

    async drop(...files) {
      const opening = tab.startDrop(...files);
      await tab.answer(Infinity, 'file');
      if (!app.useShell.getState().question) await opening;
      await app.save();
    },

    /** Opens a bundle as a new project, and gives its id in storage. */
    async open(bundle) {
      await app.openAsNewProject(bundle);
      await app.save();
      return tab.state().id;
    },

    async stored(id) {
      await app.save();
      return (await app.loadProject(id)).value.project;
    },
  };
  return tab;
}
