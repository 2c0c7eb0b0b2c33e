import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { foundMarkers, foundTraces, SPREAD, STRIPES } from '../../../test/findings';
import { CALIBRATION, imageNamed, smallBundle } from '../../../test/projects';
import { entriesOf } from '../derived/passes';
import { flagsOf, idsOf, isAutomatic, isUnchecked, proposalsOf } from '../derived/proposals';
import { newFrame } from '../document';
import { proposeMarkers, proposeSpikes, proposeTraces } from './automatic';
import { addMarker, copyCalibration, setCalibration } from './calibration';
import { addPoint, carryOver, clearPoints, moveItems, setMode } from './points';
import { acceptFrame, discard, rejectFrame } from './proposals';

const { project } = smallBundle();
const [own, neighbour] = project.frames;
const after = (frame, ...edits) =>
  edits.reduce((state, edit) => produce(state, (draft) => void edit(draft)), frame);
const untraced = after(own, clearPoints);
const bare = newFrame('bare', imageNamed('bare.png'));

const find = (frame) => proposeMarkers(frame, foundMarkers([STRIPES]));
const spikes = (frame) => proposeSpikes(frame, [{ kind: 'gyro', frequencyMhz: 2 }]);
const scale = (verdict) => (frame) => proposeTraces(frame, foundTraces(verdict));
const carry = (frame) => carryOver(frame, neighbour);
const accept = (frame) => acceptFrame(frame, 'No echo');
const click = (frame) => addPoint(frame, 'click', 'X', { x: 200, y: 100 });
const all = (frame, kinds = /./) => new Set(idsOf(frame.points.filter((p) => kinds.test(p.kind))));
const nudge = (frame) => moveItems(frame, all(frame), { dx: 1, dy: 0 });
const kindsOf = ({ points }) => points.map(({ kind }) => kind);

describe('Reject restores exactly what was there', () => {
  it.each([
    ['found markers over the user’s', own, [find]],
    ['markers that were looked for twice', own, [find, find]],
    ['found markers with their spikes', bare, [find, spikes]],
    ['carried points over the user’s', own, [carry]],
    ['carried points that were moved', own, [carry, nudge]],
    ['carried points with their calibration', bare, [carry, carry]],
    ['a scaling over carried points', after(untraced, carry), [scale('doubtful')]],
    ['a scaling over an accepted one', after(untraced, scale('doubtful'), accept), [scale('good')]],
    ['markers found under a scaling', after(untraced, scale('good')), [find]],
    ['a copy of unaccepted markers', own, [(f) => copyCalibration(f, after(bare, find))]],
  ])('after %s', (_, before, edits) => {
    const proposed = after(before, ...edits);
    expect(proposed).not.toEqual(before);
    expect(after(proposed, rejectFrame)).toEqual(before);
  });

  it('and keeps what the user placed or corrected meanwhile', () => {
    const marker = (frame) =>
      addMarker(frame, 'depth', { id: 'm', at: { x: 1, y: 290 }, value: 1200 });
    expect(idsOf(after(own, find, marker, rejectFrame).markers.depth)).toEqual([
      ...idsOf(own.markers.depth),
      'm',
    ]);
    const correct = (frame) => moveItems(frame, all(frame, /O/), { dx: 0, dy: 1 });
    const rejected = after(untraced, scale('doubtful'), click, correct, rejectFrame);
    expect(kindsOf(rejected)).toEqual(['O', 'O', 'X']);
    expect(flagsOf(rejected)).toEqual([SPREAD.code]);
  });
});

it('never counts a neighbour’s points until they are accepted', () => {
  for (const verdict of ['good', 'doubtful', 'no_echo']) {
    expect(isUnchecked(after(untraced, carry, scale(verdict), rejectFrame))).toBe(true);
    expect(isUnchecked(after(untraced, carry, nudge, scale(verdict)))).toBe(true);
  }
  expect(isUnchecked(after(untraced, carry, accept))).toBe(false);
});

it('takes a copy of unaccepted markers for unaccepted, and a copy of accepted ones with their doubts', () => {
  const copyOf = (source) => after(neighbour, (frame) => copyCalibration(frame, source));
  const found = after(bare, find);
  expect([found, after(found, accept)].map(copyOf).map(isUnchecked)).toEqual([true, false]);
  expect(flagsOf(copyOf(after(found, accept)))).toEqual(['calibration_doubtful']);
});

describe('a corrected point', () => {
  it('keeps its origin, and is the user’s to a later run', () => {
    const nudged = after(untraced, scale('good'), nudge);
    expect(nudged.points.map((point) => [point.origin, isAutomatic(point)])).toEqual(
      Array(5).fill(['automatic', false]),
    );
    expect(after(nudged, scale('good')).points).toEqual(nudged.points);
  });

  it('keeps a changed mode, and is not found again under the old one', () => {
    const corrected = after(untraced, scale('good'), (frame) =>
      setMode(frame, all(frame, /O/), 'Z'),
    );
    expect(kindsOf(after(corrected, scale('good')))).toEqual(['Z', 'Z', 'X', 'X', 'gyro']);
  });
});

it('changes the mode of trace points alone', () => {
  const ground = (frame) => addPoint(frame, 'g', 'GX', { x: 450, y: 250 });
  const changed = after(own, spikes, ground, (frame) => setMode(frame, all(frame), 'O'));
  expect(kindsOf(changed)).toEqual(['cutoffX', 'O', 'gyro', 'GO']);
});

describe.each(['good', 'doubtful', 'no_echo'])('the verdict %s', (verdict) => {
  it.each([
    ['clearing the frame', clearPoints],
    ['deleting its traces', (frame) => discard(frame, all(frame, /[XO]/))],
  ])('says nothing of a trace clicked after %s', (_, clear) => {
    const traced = after(untraced, scale(verdict), clear, click);
    expect(proposalsOf(traced).flatMap((proposal) => proposal.verdict ?? [])).toEqual([]);
    expect([isUnchecked(traced), flagsOf(traced)]).toEqual([false, []]);
  });
});

describe('doubts', () => {
  const accepted = after(untraced, find, scale('doubtful'), accept);

  it('reach the inversion after Accept, with the points’ own flags', () => {
    const [{ sounding }] = entriesOf({ ...project, frames: [after(accepted, nudge)] });
    expect(isUnchecked(accepted)).toBe(false);
    expect(sounding.flags).toEqual(['calibration_doubtful', SPREAD.code]);
    expect(sounding.points.map(({ flags }) => flags)).toEqual(Array(4).fill(['automatic']));
  });

  it('last as long as the work that they are of', () => {
    expect(flagsOf(after(accepted, clearPoints, click))).toEqual(['calibration_doubtful']);
    expect(flagsOf(after(accepted, (frame) => setCalibration(frame, CALIBRATION)))).toEqual([
      SPREAD.code,
    ]);
    expect(flagsOf(after(accepted, scale('good')))).toEqual(['calibration_doubtful']);
  });

  it('of an axis that was not found are none of the markers then given to it', () => {
    const found = foundMarkers([{ code: 'no_range_lines' }]);
    const half = (frame) =>
      proposeMarkers(frame, { ...found, markers: { ...found.markers, depth: [] } });
    expect(flagsOf(after(own, half, accept))).toEqual([]);
  });
});
