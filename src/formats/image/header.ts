import type { Size } from '../../core/raster/image';

export type ImageFormat = 'PNG' | 'JPEG' | 'TIFF' | 'BMP' | 'GIF' | 'WebP';

/** The size as stored, and the EXIF orientation, 1 to 8, that says how to show it. */
export interface Header extends Size {
  exifOrientation: number;
  /** The file stops before its stated end. Only decoding shows whether any pixel is missing. */
  isUnended?: boolean;
}

export const hasText = (bytes: Uint8Array, at: number, text: string): boolean =>
  Array.from(text).every((letter, i) => bytes[at + i] === letter.charCodeAt(0));

/** What `read` returns, or null if it runs past the end of a view. */
export function withinBounds<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
