import { transfer } from 'comlink';
import { bitmapOf } from '../src/project/opening/bitmap';
import { serve } from './expose';

/** Longest side of the reduced copy that stands in for a large scan when zoomed out. */
const OVERVIEW_PX = 2400;

const api = {
  async decode(blob: Blob): Promise<{ full: ImageBitmap; overview: ImageBitmap | null }> {
    const full = await bitmapOf(blob);
    const scale = OVERVIEW_PX / Math.max(full.width, full.height);
    if (scale > 0.75) return transfer({ full, overview: null }, [full]);
    const overview = await createImageBitmap(full, {
      resizeWidth: Math.ceil(full.width * scale),
      resizeHeight: Math.ceil(full.height * scale),
      resizeQuality: 'medium',
    });
    return transfer({ full, overview }, [full, overview]);
  },
};

export type ImagesApi = typeof api;
serve(api);
