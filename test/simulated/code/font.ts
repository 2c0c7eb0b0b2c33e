// The simulated film's digits. They share no strokes with those that the reader compares them with.

export type Path = [x: number, y: number][];

/** Each stroke is a run of x and y from 0 to 9. The corners of one that begins with ~ are rounded. */
const TYPE = [
  '~50 90 99 09 00 50',
  '32 50 59',
  '~12 10 80 84 19, 19 89',
  '~11 30 80 84 44, ~44 94 99 39 18',
  '70 79, 70 06 96',
  '80 20 14, ~14 53 95 99 39 18',
  '~70 21 05 09 99 94 24 06',
  '00 90 39',
  '~54 14 10 80 84 54, ~54 04 09 99 94 54',
  '~29 78 94 90 00 05 75 93',
];

/** For each segment, its ends and the digits that light it. */
const SEGMENTS: [ends: Path, digits: string][] = [
  [
    [
      [1.5, 0],
      [7.5, 0],
    ],
    '02356789',
  ],
  [
    [
      [9, 1],
      [9, 3.8],
    ],
    '01234789',
  ],
  [
    [
      [9, 5.4],
      [9, 8],
    ],
    '013456789',
  ],
  [
    [
      [1.5, 9],
      [7.5, 9],
    ],
    '0235689',
  ],
  [
    [
      [0, 5.4],
      [0, 8],
    ],
    '0268',
  ],
  [
    [
      [0, 1],
      [0, 3.8],
    ],
    '045689',
  ],
  [
    [
      [1.5, 4.6],
      [7.5, 4.6],
    ],
    '2345689',
  ],
];

/** One step of Chaikin's corner cutting. */
const rounded = (path: Path): Path => [
  path[0],
  ...path
    .slice(1)
    .flatMap(([x, y], i) =>
      [0.25, 0.75].map((t): Path[0] => [
        path[i][0] + t * (x - path[i][0]),
        path[i][1] + t * (y - path[i][1]),
      ]),
    ),
  path[path.length - 1],
];

/** The strokes of a digit, with x and y from 0 to 9. */
export function strokesOf(digit: number, segments: boolean): Path[] {
  if (segments) return SEGMENTS.filter(([, lit]) => lit.includes(`${digit}`)).map(([ends]) => ends);
  return TYPE[digit].split(', ').map((stroke) => {
    const path = (stroke.match(/\d\d/g) ?? []).map((xy): Path[0] => [Number(xy[0]), Number(xy[1])]);
    return stroke.startsWith('~') ? rounded(rounded(path)) : path;
  });
}
