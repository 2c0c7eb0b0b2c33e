export interface Size {
  width: number;
  height: number;
}

/** Four bytes a pixel, row by row, as a canvas gives them. */
export interface RgbaImage extends Size {
  data: Uint8ClampedArray;
}
