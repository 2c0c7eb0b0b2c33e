// A seeded user who never waits, against a model that knows only what that user placed.
import { produce } from 'immer';
import { expect, it } from 'vitest';
import { foundMarkers, foundTraces, STRIPES } from '../../../test/findings';
import { imageNamed, smallBundle } from '../../../test/projects';
import { openTab, picture } from '../../../test/tab';
import { seededRandom } from '../../core/numerics/random';
import { entriesOf } from '../../project/derived/passes';
import { idsOf, itemsOf } from '../../project/derived/proposals';
import { sectionSoundings } from '../../project/derived/series';
import { addMarker } from '../../project/edits/calibration';
import { addPoint, moveItems, setMode } from '../../project/edits/points';
import { discard } from '../../project/edits/proposals';
import { isCountedFrame } from '../../project/export/snapshot';
import { restore, stamped } from '../../project/restore';
import { statusOf } from '../state/frameStatus';

const SEEDS = Number(process.env.IONOWAVE_SEEDS ?? 4);
const STEPS = 200;
const INVERTED = { status: 'ok', warnings: [], flags: [], quality: 'good', profile: [] };

/** Every frame and image of a project begins with its letter. */
function bundleOf(letter: string) {
  const project = produce(smallBundle(4).project, (draft) => {
    draft.name = letter;
    draft.frames.forEach((frame, i) => {
      Object.assign(frame, {
        name: letter + i,
        image: imageNamed(`${letter}${i}.png`),
        points: [],
      });
      for (const marker of itemsOf(frame)) marker.id = `user-${marker.id}`;
      if (i === 3) frame.markers = { frequency: [], depth: [] };
    });
  });
  return { project, images: new Map(project.frames.map(({ image }) => [image.id, new Blob()])) };
}

/** What the user placed, by frame: on show, or beside a proposal that would replace it. */
const placedIn = ({ frames }) =>
  Object.fromEntries(
    frames.flatMap((frame) =>
      [frame, ...(frame.proposals ?? []).map(({ replaces }) => replaces)]
        .flatMap(itemsOf)
        .filter(({ id }) => id.startsWith('user-'))
        .map((item) => [`${frame.name} ${item.id}`, item]),
    ),
  );

const without = (placed, test) =>
  Object.fromEntries(Object.entries(placed).filter(([key, item]) => !test(key, item)));

function expectOwnDataOnly({ project, images }) {
  const found = project.frames.flatMap(({ name, image, points }) => [
    name,
    image.fileName,
    ...points.flatMap(({ flags = [] }) => flags),
  ]);
  expect([...found, ...images.keys()].filter((name) => name[0] !== project.name)).toEqual([]);
  expect(restore(stamped(project), images).ok).toBe(true);
}

function expectScreenAgrees({ project }) {
  for (const entry of entriesOf(project).filter(({ frame }) => frame.points.length > 0)) {
    const status = statusOf(entry, INVERTED);
    // These have no profile to count.
    if (['todo', 'unusable'].includes(status) || !entry.place) continue;
    const counts = !['unchecked', 'doubtful', 'no_echo'].includes(status);
    const hasTrace = entry.frame.points.some(({ kind }) => kind.length === 1);
    const [{ inversion }] = sectionSoundings([{ entry, inversion: INVERTED }]);
    if (hasTrace)
      expect([isCountedFrame(entry.frame), inversion !== null]).toEqual([counts, counts]);
  }
}

it.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))('seed %i', async (seed) => {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random.uniform() * list.length)];
  const spot = () => ({ x: 100 + 300 * random.uniform(), y: 60 + 200 * random.uniform() });
  const tab = await openTab();
  tab.remote.calibrate = () => foundMarkers(pick([[], [STRIPES]]));
  tab.remote.scale = (_, { name }) => foundTraces(pick(['good', 'doubtful', 'no_echo']), [name]);
  const models = [];
  for (const letter of 'AB') {
    const id = await tab.open(bundleOf(letter));
    models.push({
      id,
      key: tab.state().key,
      placed: placedIn(tab.state().project),
      past: [],
      future: [],
    });
  }
  const model = () => models.find(({ key }) => key === tab.state().key);
  const frame = () => tab.state().current.frame;
  const some = () => new Set(idsOf(itemsOf(frame())).filter(() => random.uniform() < 0.4));
  const run = (command) => (command.enabled?.() ?? true) && command.run();
  let count = 0;

  /** An act that may change what `touches` names of the current frame's placed items, and no other. */
  const own = (act) => () => {
    const { name } = frame();
    const touches = act();
    const isTouched = (key, item) => key.startsWith(`${name} `) && touches(item);
    const touched = without(placedIn(tab.state().project), (...entry) => !isTouched(...entry));
    model().placed = { ...without(model().placed, isTouched), ...touched };
  };
  const editing = (recipe) =>
    own(() => {
      const ids = some();
      tab.editFrame('edit', (draft) => recipe(draft, ids));
      return ({ id }) => ids.has(id);
    });
  const placing = (place) =>
    own(() => {
      const [id, kind] = [`user-${count++}`, pick(['X', 'O', 'gyro'])];
      tab.editFrame('place', (draft) => place(draft, id, kind));
      return (item) => item.id === id;
    });
  const travel = (from, to, go) => () => {
    const step = tab.state()[from].at(-1);
    go();
    if (!step || step.run) return;
    model()[to].push(model().placed);
    model().placed = model()[from].pop();
  };
  const acts = {
    point: placing((draft, id, kind) => addPoint(draft, id, kind, spot())),
    marker: placing((draft, id) =>
      addMarker(draft, 'depth', { id, at: { x: 9, y: 300 + 5 * count }, value: 1500 + count }),
    ),
    move: editing((draft, ids) => moveItems(draft, ids, { dx: 0.1, dy: 0.1 })),
    mode: editing((draft, ids) => setMode(draft, ids, 'O')),
    remove: editing(discard),
    clear: own(() => (run(tab.FRAMES.clear), (item) => 'kind' in item)),
    accept: own(() => {
      const shown = new Set(idsOf(itemsOf(frame())));
      run(tab.AUTO.accept);
      return ({ id }) => !shown.has(id);
    }),
    reject: () => run(tab.AUTO.reject),
    carry: () => run(tab.FRAMES.carry),
    undo: travel('past', 'future', tab.undoEdit),
    redo: travel('future', 'past', tab.redoEdit),
    frame: () => tab.selectFrame(pick(tab.frames()).id),
    search: () => run(tab.AUTO[pick(['scalePass', 'scale', 'findMarkers', 'findAllMarkers'])]),
    drop: () => void tab.startDrop(picture(`${tab.state().project.name}-${count++}.png`)),
    cancel: () => tab.cancel(),
    switch: () => tab.openStoredProject(pick(models).id),
    read: () => tab.answer(1, 'file'),
    async result() {
      const before = [tab.state().key, frame().id, tab.useEditor.getState().tool];
      await tab.answer(pick([1, 2]), 'scaling');
      expect([tab.state().key, frame().id, tab.useEditor.getState().tool]).toEqual(before);
    },
  };
  const names = [...Object.keys(acts), 'result', 'result', 'search', 'frame', 'reject'];
  const ownSteps = ({ key }) => tab.heldProject(key).past.filter((step) => !step.run).length;

  for (let step = 0; step < STEPS; step++) {
    const name = pick(names);
    const before = models.map((each) => ({ placed: each.placed, steps: ownSteps(each) }));
    await acts[name]();
    await tab.save();
    models.forEach((each, i) => {
      if (name !== 'redo' && ownSteps(each) > before[i].steps) {
        each.past.push(before[i].placed);
        each.future = [];
      }
      const held = tab.heldProject(each.key);
      expect(placedIn(held.project), `step ${step}: ${name}`).toEqual(each.placed);
      expectOwnDataOnly(held);
      expectScreenAgrees(held);
    });
  }
  for (const { id, key } of models)
    expect(await tab.stored(id)).toEqual(tab.heldProject(key).project);
});
