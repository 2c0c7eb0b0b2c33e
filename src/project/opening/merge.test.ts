import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { CALIBRATION, imageNamed, smallBundle } from '../../../test/projects';
import { hasMarkers } from '../derived/geometry';
import { readPoints } from '../derived/points';
import { flagsOf } from '../derived/proposals';
import { emptyProject } from '../document';
import { clearPoints } from '../edits/points';
import { mergeFiles } from './merge';

const image = (name) => ({ kind: 'image', path: name, image: imageNamed(name) });
const row = (id, more) => ({ id, timeMs: 0, latDeg: 1, lonDeg: 2, altKm: 900, ...more });
const soundings = (...rows) => ({ kind: 'soundings', path: 'soundings.csv', rows });
const traces = (id, mode = 'X') => ({
  kind: 'traces',
  path: 'traces.csv',
  rows: [{ id, mode, frequencyMhz: 3.25, depthKm: 640 }],
});
const calibration = (path) => ({ kind: 'calibration', path, calibration: CALIBRATION });

const merged = (drops, project = emptyProject()) =>
  drops.reduce(
    (before, files) => produce(before, (draft) => void mergeFiles(draft, files)),
    project,
  ).frames;

describe('dropped files', () => {
  const [picture, table, points] = [
    image('Scan.PNG'),
    soundings(row('s1', { file: 'images\\scan.png' })),
    traces('s1'),
  ];

  it.each([
    ['together', [[points, table, picture]]],
    ['image first', [[picture], [table], [points]]],
    ['image last', [[points], [table], [picture]]],
  ])('find each other when they come %s', (_, drops) => {
    const frames = merged(drops);
    expect(frames).toMatchObject([
      {
        name: 's1',
        image: { fileName: 'Scan.PNG' },
        awaitedFile: null,
        attributes: { altKm: 900 },
      },
    ]);
    expect(readPoints(frames[0]).points).toEqual([{ mode: 'X', frequencyMhz: 3.25, depthKm: 640 }]);
  });

  it('do not add an image twice, but do add another of the same name', () => {
    const other = { ...picture, image: { ...picture.image, id: 'other' } };
    expect(merged([[picture], [picture, other]]).map((frame) => frame.name)).toEqual([
      'Scan',
      'Scan (2)',
    ]);
  });

  it('give a calibration to the rows that name it, or else to all that have none', () => {
    const files = [image('a.png'), image('b.png'), calibration('one.json')];
    expect(merged([files]).map(hasMarkers)).toEqual([true, true]);
    expect(
      merged([[...files, soundings(row('b', { calibration: 'one.json' }))]]).map(hasMarkers),
    ).toEqual([false, true]);
  });

  it('follow a row’s paths where two folders have files of one name', () => {
    const folder = (name, mhz) => [
      {
        ...image('1.png'),
        path: `pass/${name}/1.png`,
        image: { ...imageNamed('1.png'), id: name },
      },
      {
        ...calibration(`pass/${name}/1.json`),
        calibration: {
          ...CALIBRATION,
          frequency: CALIBRATION.frequency.with(0, { px: 9, value: mhz }),
        },
      },
    ];
    const rows = ['b', 'a'].map((id) =>
      row(id, { file: `../${id}/1.png`, calibration: `../${id}/1.json` }),
    );
    const table = { ...soundings(...rows), path: 'pass/tables/soundings.csv' };
    expect(merged([[...folder('a', 0.5), ...folder('b', 0.7), table]])).toMatchObject([
      { name: 'a', image: { id: 'a' }, markers: { frequency: [{ value: 0.5 }, {}, {}] } },
      { name: 'b', image: { id: 'b' }, markers: { frequency: [{ value: 0.7 }, {}, {}] } },
    ]);
  });

  it('keep apart the frames of one file that share a name', () => {
    const frames = [0, 8000].map((timeMs) => ({
      name: 'Cosmos',
      picture: null,
      attributes: { timeMs },
      points: traces('').rows,
    }));
    expect(merged([[{ kind: 'frames', path: 'a.mat', frames }]])).toMatchObject([
      { name: 'Cosmos', attributes: { timeMs: 0 } },
      { name: 'Cosmos (2)', attributes: { timeMs: 8000 } },
    ]);
  });

  it('keep what a row doubts, until the work that it doubts is done again', () => {
    const flags = ['calibration_doubtful', 'spread_echoes'];
    const drop = [
      image('a.png'),
      calibration('a.json'),
      soundings(row('a', { flags })),
      traces('a'),
    ];
    expect(flagsOf(merged([drop, drop])[0])).toEqual(flags);
    expect(flagsOf(merged([drop, [calibration('a.json')]])[0])).toEqual(['spread_echoes']);
    expect(flagsOf(produce(merged([drop])[0], clearPoints))).toEqual(['calibration_doubtful']);
  });

  it('replace only the points of the modes that they hold', () => {
    const kinds = (mode) =>
      merged([[traces('f0', mode)]], smallBundle().project)[0].points.map((point) => point.kind);
    expect(kinds('O')).toEqual(['cutoffX', 'X', 'O']);
    expect(kinds('X')).toEqual(['cutoffX', 'X']);
  });
});
