/** One byte a pixel, row by row; 0 is black. */
export interface GreyRaster {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** In pixel coordinates, which need not be whole. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const whiteRaster = (width: number, height: number): GreyRaster => ({
  width,
  height,
  pixels: new Uint8Array(width * height).fill(255),
});

export const overlap = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** Takes a share of the light out of a box. A pixel on its edge loses as much as is covered. */
export function darken({ width, height, pixels }: GreyRaster, box: Box, strength: number): void {
  const { left, top, right, bottom } = overlap(box, {
    left: 0,
    top: 0,
    right: width,
    bottom: height,
  });
  if (!(left < right && top < bottom)) return;
  for (let y = Math.floor(top); y < bottom; y++) {
    const inRow = Math.min(1, strength) * (Math.min(bottom, y + 1) - Math.max(top, y));
    for (let x = Math.floor(left); x < right; x++) {
      const share = inRow * (Math.min(right, x + 1) - Math.max(left, x));
      pixels[y * width + x] = Math.round(pixels[y * width + x] * (1 - share));
    }
  }
}
