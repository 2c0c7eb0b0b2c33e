import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { imageNamed, smallBundle } from '../../test/projects';
import { mirrored, turned } from '../core/scaling/orientation';
import { entriesOf } from './derived/passes';
import { readPoints } from './derived/points';
import { isUnchecked } from './derived/proposals';
import { newFrame, newId } from './document';
import { addMarker, copyCalibration } from './edits/calibration';
import { addPoint, carryOver, moveItems, setMode, setReading } from './edits/points';
import { discard } from './edits/proposals';
import { applyEdit, redo, startHistory, undo } from './history';
import { mergeFiles } from './opening/merge';
import { projectSchema } from './schema';

const some = (frame, n) => new Set(frame.points.filter((_, i) => (n >> i) & 1).map(({ id }) => id));

/** Every kind of edit, on a draft frame, with the finished document before it. */
const EDITS = [
  (frame, n) => addPoint(frame, newId(), n % 2 ? 'X' : 'cutoffO', { x: n, y: n / 2 }),
  (frame, n) => moveItems(frame, some(frame, n), { dx: n / 10, dy: -1 }),
  (frame, n) => discard(frame, some(frame, n)),
  (frame, n) => setMode(frame, some(frame, n), 'O'),
  (frame, n) => setReading(frame, frame.points[0]?.id, { mhz: 1 + n / 100, km: n }),
  (frame, n) => addMarker(frame, 'frequency', { id: newId(), at: { x: n, y: 9 }, value: n / 50 }),
  (frame, n, before) => copyCalibration(frame, before.frames[n % before.frames.length]),
  (frame, n, before) => carryOver(frame, before.frames[n % before.frames.length]),
  (frame, n) =>
    (frame.orientation = n % 2 ? turned(frame.orientation, 1) : mirrored(frame.orientation)),
  (frame, n) => (frame.attributes.timeMs = n * 1000),
  (frame) => (frame.unusable = 'No echo'),
  (frame) => (frame.points = []),
  (frame, _n, _before, draft) =>
    draft.frames.length > 1 && draft.frames.splice(draft.frames.indexOf(frame), 1),
  (_frame, n, _before, draft) =>
    mergeFiles(draft, [{ kind: 'image', path: '', image: imageNamed(`${n}.png`) }]),
  (_frame, n, _before, draft) => (draft.settings.tones.gamma = 1 + n / 500),
];

describe('undo', () => {
  it('gives back the first document after any sequence of edits, and redo the last', () => {
    const step = fc.record({
      what: fc.oneof(
        fc.nat(EDITS.length - 1),
        fc.nat(EDITS.length - 1),
        fc.constantFrom('undo', 'redo'),
      ),
      which: fc.nat(9),
      n: fc.nat(500),
      gesture: fc.constantFrom(undefined, 'a', 'b'),
    });
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const { project } = smallBundle();
      const first = structuredClone(project);
      let history = startHistory(project);
      for (const { what, which, n, gesture } of steps) {
        const before = history.project;
        if (typeof what === 'string') history = { undo, redo }[what](history);
        else {
          history = applyEdit(history, { label: '', gesture }, (draft) =>
            EDITS[what](draft.frames[which % draft.frames.length], n, before, draft),
          );
        }
      }
      const last = structuredClone(history.project);
      expect(projectSchema.parse(last)).toEqual(last);

      const count = history.past.length;
      for (let i = 0; i < count; i++) history = undo(history);
      expect(history.project).toEqual(first);
      for (let i = 0; i < count; i++) history = redo(history);
      expect(history.project).toEqual(last);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  it('takes a whole drag as one step, and an edit that changes nothing as none', () => {
    let history = startHistory(smallBundle().project);
    const move = (gesture, dx) => {
      history = applyEdit(history, { label: 'move', gesture }, ({ frames }) =>
        moveItems(frames[0], new Set(['b0']), { dx, dy: 0 }),
      );
    };
    for (const gesture of ['one', 'one', 'one', 'two']) move(gesture, 5);
    history = applyEdit(history, { label: 'nothing' }, ({ frames }) =>
      discard(frames[0], new Set()),
    );
    expect(history.past).toHaveLength(2);
    expect(undo(history).project.frames[0].points[1].at.x).toBe(365);
  });
});

describe('points', () => {
  const [frame] = smallBundle().project.frames;
  const read = (change) => readPoints(produce(frame, (draft) => void change(draft))).points;

  it('are read through the calibration, a cut-off by its frequency alone', () => {
    expect(read(() => undefined)).toEqual([
      { mode: 'X', frequencyMhz: 1.5, depthKm: 0 },
      { mode: 'X', frequencyMhz: 3, depthKm: 500 },
    ]);
  });

  it('follow a corrected calibration and a shifted depth zero', () => {
    expect(read((draft) => (draft.markers.frequency[2].value = 6))[1].frequencyMhz).toBe(4);
    expect(read((draft) => (draft.depthZeroKm = 30))[1].depthKm).toBe(470);
  });

  it('read the same after the image is mirrored or turned over', () => {
    for (const change of [mirrored, (o) => turned(turned(o, 1), 1)]) {
      expect(read((draft) => (draft.orientation = change(draft.orientation)))).toEqual(
        read(() => undefined),
      );
    }
  });

  it('are carried over at the same MHz and km, and wait to be checked', () => {
    const next = produce(newFrame('next', imageNamed('next.png')), (draft) => {
      copyCalibration(draft, frame);
      moveItems(draft, new Set(draft.markers.frequency.map(({ id }) => id)), { dx: 12, dy: 0 });
      carryOver(draft, frame);
    });
    expect(next.points[1].at).toEqual({ x: 362, y: 150 });
    expect(isUnchecked(next)).toBe(true);
  });
});

describe('the pass', () => {
  it('is in time order, and an edit changes the inputs of one sounding only', () => {
    const project = produce(smallBundle(5).project, ({ frames }) => void frames.reverse());
    const before = entriesOf(project);
    expect(before.map(({ frame }) => frame.name)).toEqual(['f0', 'f1', 'f2', 'f3', 'f4']);
    const after = entriesOf(
      produce(project, ({ frames }) => moveItems(frames[1], new Set(['b3']), { dx: 1, dy: 0 })),
    );
    expect(after.map((entry, i) => entry === before[i])).toEqual([true, true, true, false, true]);
    expect(after[3].key).not.toBe(before[3].key);
  });

  it('interpolates positions between frames that have one, and never beyond them', () => {
    const project = produce(smallBundle(4).project, ({ frames }) => {
      for (const i of [1, 3])
        Object.assign(frames[i].attributes, { latDeg: null, lonDeg: null, altKm: null });
    });
    const pass = entriesOf(project);
    expect(pass.map((entry) => entry.positionSource)).toEqual([
      'given',
      'interpolated',
      'given',
      null,
    ]);
    expect(pass[1].place.latDeg).toBeCloseTo(42.454, 2);
  });
});
