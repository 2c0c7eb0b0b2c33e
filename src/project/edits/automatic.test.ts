import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { imageNamed } from '../../../test/projects';
import { hasNoDoubts, isUnchecked, reviewQueue } from '../derived/proposals';
import { emptyProject, newFrame } from '../document';
import { confirmSounder, proposeMarkers, proposeTraces, setFollowed } from './automatic';
import { addMarker, copyCalibration, setCalibration } from './calibration';
import { addPoint } from './points';
import { acceptFrame, rejectFrame } from './proposals';

const axis = (value) => [
  { px: 0, value: 0 },
  { px: 400, value },
];
const calibrated = (name = 'a') =>
  produce(newFrame(name, imageNamed(`${name}.png`)), (draft) =>
    setCalibration(draft, { frequency: axis(10), depth: axis(2000) }),
  );
const scaled = (verdict) => ({
  verdict,
  reasons: [],
  points:
    verdict === 'no_echo'
      ? []
      : ['X', 'O'].map((mode) => ({ mode, frequencyMhz: 5, depthKm: 700 })),
  resonances: [],
  guess: null,
});

describe('scaling a frame', () => {
  const traced = produce(calibrated(), (draft) => {
    addPoint(draft, 'click', 'X', { x: 100, y: 100 });
    setFollowed(draft, 'X', [{ x: 150, y: 110 }]);
  });
  const after = produce(traced, (draft) => proposeTraces(draft, scaled('doubtful')));

  it('keeps a trace that was followed from an operator’s clicks, and adds the other', () => {
    expect(after.points.slice(0, 2)).toEqual(traced.points);
    expect(after.points.slice(2)).toMatchObject([{ kind: 'O', origin: 'automatic' }]);
    expect(isUnchecked(after)).toBe(true);
  });

  it('leaves the frame as it was when rejected', () => {
    expect(produce(after, rejectFrame)).toEqual(traced);
  });

  it('marks a frame with no echo unusable when accepted, unless an operator has traced it', () => {
    const accepted = (frame) =>
      produce(frame, (draft) => {
        proposeTraces(draft, scaled('no_echo'));
        acceptFrame(draft, 'No echo');
      });
    expect([calibrated(), traced].map((frame) => accepted(frame).unusable)).toEqual([
      'No echo',
      null,
    ]);
  });
});

it('reviews doubtful frames first, then empty ones, then good ones', () => {
  const frames = ['good', 'no_echo', 'doubtful'].map((verdict) =>
    produce(calibrated(verdict), (draft) => proposeTraces(draft, scaled(verdict))),
  );
  expect(reviewQueue([calibrated(), ...frames]).map(({ name }) => name)).toEqual([
    'doubtful',
    'no_echo',
    'good',
  ]);
});

it('settles an assumed sounder on every frame at once, and no other doubt', () => {
  const assumed = { code: 'sounder_ambiguous', sounders: ['ISIS-2', 'ISIS-1'] };
  const frames = [[assumed], [assumed, { code: 'no_range_lines' }]].map((doubts) =>
    produce(calibrated(), (draft) => proposeMarkers(draft, { ...calibrated(), doubts })),
  );
  const project = produce({ ...emptyProject(), frames }, (draft) =>
    confirmSounder(draft, 'isis-2'),
  );
  expect(project.settings.sounder).toBe('isis-2');
  expect(project.frames.map(hasNoDoubts)).toEqual([true, false]);
});

describe('a frame in which no markers were found', () => {
  const searched = produce(newFrame('b', imageNamed('b.png')), (draft) =>
    proposeMarkers(draft, {
      orientation: draft.orientation,
      markers: { frequency: [], depth: [] },
      doubts: [{ code: 'no_frequency_markers' }],
    }),
  );

  it.each([
    ['a file', (draft) => setCalibration(draft, { frequency: axis(10), depth: axis(2000) })],
    ['another frame', (draft) => copyCalibration(draft, calibrated())],
    ['a click', (draft) => addMarker(draft, 'depth', { id: 'm', at: { x: 1, y: 1 }, value: 0 })],
  ])('is no longer in doubt once %s gives it markers', (_, give) => {
    expect(hasNoDoubts(searched)).toBe(false);
    expect(reviewQueue([produce(searched, give)])).toEqual([]);
  });
});
