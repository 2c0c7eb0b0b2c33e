import { densityM3 } from '../physics/plasma';
import type { WaveSample } from './types';

/** N goes as fN², so its relative error is twice as large. */
export function densityOf(fnMhz: number, sigmaMhz?: number): Pick<WaveSample, 'value' | 'sigma'> {
  const value = densityM3(fnMhz);
  return { value, sigma: sigmaMhz && (2 * value * sigmaMhz) / fnMhz };
}
