import { darken, type GreyRaster } from '../raster/grey';

/** Seven rows of five dots, for the characters that the margins need. Others are left blank. */
const GLYPHS: Partial<Record<string, string>> = {
  '0': '.###. #...# #...# #...# #...# #...# .###.',
  '1': '..#.. .##.. ..#.. ..#.. ..#.. ..#.. .###.',
  '2': '.###. #...# ....# ...#. ..#.. .#... #####',
  '3': '.###. #...# ....# ..##. ....# #...# .###.',
  '4': '...#. ..##. .#.#. #..#. ##### ...#. ...#.',
  '5': '##### #.... ####. ....# ....# #...# .###.',
  '6': '..##. .#... #.... ####. #...# #...# .###.',
  '7': '##### ....# ...#. ..#.. .#... .#... .#...',
  '8': '.###. #...# #...# .###. #...# #...# .###.',
  '9': '.###. #...# #...# .#### ....# ...#. .##..',
  '.': '..... ..... ..... ..... ..... .##.. .##..',
  ':': '..... .##.. .##.. ..... .##.. .##.. .....',
  '-': '..... ..... ..... .###. ..... ..... .....',
  A: '.###. #...# #...# ##### #...# #...# #...#',
  D: '####. #...# #...# #...# #...# #...# ####.',
  E: '##### #.... #.... ####. #.... #.... #####',
  H: '#...# #...# #...# ##### #...# #...# #...#',
  I: '.###. ..#.. ..#.. ..#.. ..#.. ..#.. .###.',
  L: '#.... #.... #.... #.... #.... #.... #####',
  M: '#...# ##.## #.#.# #.#.# #...# #...# #...#',
  S: '.#### #.... #.... .###. ....# ....# ####.',
  T: '##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#..',
  U: '#...# #...# #...# #...# #...# #...# .###.',
  k: '#.... #.... #..#. #.#.. ##... #.#.. #..#.',
  m: '..... ..... ##.#. #.#.# #.#.# #.#.# #.#.#',
  z: '..... ..... ##### ...#. ..#.. .#... #####',
};

const ROWS = 7;
const ADVANCE = 6;
const DOT_PX = 2;

const SHARE_LEFT_OF_ANCHOR = { left: 0, centre: 0.5, right: 1 };

/** Writes one line whose middle is at the height `y`. */
export function drawText(
  raster: GreyRaster,
  text: string,
  x: number,
  y: number,
  align: keyof typeof SHARE_LEFT_OF_ANCHOR,
): void {
  const widthPx = (text.length * ADVANCE - 1) * DOT_PX;
  const startX = Math.round(x - widthPx * SHARE_LEFT_OF_ANCHOR[align]);
  const startY = Math.round(y - (ROWS * DOT_PX) / 2);
  for (let i = 0; i < text.length; i++) {
    GLYPHS[text[i]]?.split(' ').forEach((dots, row) => {
      for (const { index } of dots.matchAll(/#/g)) {
        const left = startX + (i * ADVANCE + index) * DOT_PX;
        const top = startY + row * DOT_PX;
        darken(raster, { left, top, right: left + DOT_PX, bottom: top + DOT_PX }, 0.8);
      }
    });
  }
}
